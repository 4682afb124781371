package org.inkfield.format.picture;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The spellings that values have inside a form, whatever its locale. XFA 3.3, "Canonical Format Reference". */
public final class Canonical {
    /** Longer numbers and larger exponents are no amounts, and would take long to spell out. */
    private static final int LONGEST = 400;

    private Canonical() {}

    /** A time of day, with the zone if it names one. */
    public record Time(LocalTime local, @Nullable ZoneOffset zone) {
        @Override
        public String toString() {
            int millis = local.getNano() / 1_000_000;
            return padded(local.getHour(), 2) + ":" + padded(local.getMinute(), 2) + ":" + padded(local.getSecond(), 2)
                    + (millis == 0 ? "" : "." + padded(millis, 3))
                    + (zone == null ? "" : zone.getId());
        }
    }

    /** Returns the number that a text is, or null. */
    public static @Nullable BigDecimal number(String value) {
        String text = value.strip();
        if (text.isEmpty() || text.length() > LONGEST || "+-.0123456789".indexOf(text.charAt(0)) < 0) {
            return null;
        }
        try {
            var number = new BigDecimal(text);
            return Math.abs((long) number.scale()) > LONGEST ? null : number;
        } catch (NumberFormatException other) {
            return null;
        }
    }

    /** Spells a number without an exponent and without needless zeros. */
    public static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Reads YYYY[-MM[-DD]], with or without the hyphens and whatever time follows, or returns null. */
    public static @Nullable LocalDate date(String value) {
        int end = value.indexOf('T');
        String date = end < 0 ? value.strip() : value.substring(0, end);
        String digits = digits(date, "0000-00-00");
        if (digits == null || digits.length() < 4) {
            return null;
        }
        try {
            int year = Integer.parseInt(digits.substring(0, 4));
            return year == 0 ? null : LocalDate.of(year, pair(digits, 4, 1), pair(digits, 6, 1));
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    /** Reads HH[:MM[:SS[.FFF]]][zone], with or without the colons and after any date, or returns null. */
    public static @Nullable Time time(String value) {
        String text = value.substring(value.indexOf('T') + 1).strip();
        int zone = Math.max(text.indexOf('Z'), Math.max(text.indexOf('+'), text.indexOf('-')));
        String clock = zone < 0 ? text : text.substring(0, zone);
        int point = clock.indexOf('.');
        String digits = digits(point < 0 ? clock : clock.substring(0, point), "00:00:00");
        String fraction = point < 0 ? "0000" : digits(clock.substring(point + 1) + "0", "0000");
        if (digits == null || digits.isEmpty() || fraction == null || fraction.length() < 4) {
            return null;
        }
        try {
            int nanos = Integer.parseInt(fraction) * 100_000;
            return new Time(
                    LocalTime.of(pair(digits, 0, 0), pair(digits, 2, 0), pair(digits, 4, 0), nanos),
                    zone < 0 ? null : ZoneOffset.of(text.substring(zone)));
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    /** Returns the pairs of digits of a text that starts like a shape, with all of its separators or none. */
    private static @Nullable String digits(String text, String shape) {
        var digits = new StringBuilder();
        var own = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isDigit = c >= '0' && c <= '9';
            digits.append(isDigit ? String.valueOf(c) : "");
            own.append(isDigit ? '0' : c);
        }
        boolean fits = shape.startsWith(own.toString())
                || shape.replace("-", "").replace(":", "").startsWith(own.toString());
        return fits && digits.length() % 2 == 0 && own.toString().endsWith("0") ? digits.toString() : null;
    }

    private static int pair(String digits, int start, int otherwise) {
        return start < digits.length() ? Integer.parseInt(digits.substring(start, start + 2)) : otherwise;
    }

    static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
