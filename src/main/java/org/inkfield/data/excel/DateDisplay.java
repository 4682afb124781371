package org.inkfield.data.excel;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import org.inkfield.field.FieldValue;

/** Shows a count of days as a date or a time. ECMA-376, part 1, 18.17.4. */
final class DateDisplay {
    private static final int LAST_DAY = 2_958_465;
    private static final int MILLIS_PER_DAY = 86_400_000;

    /** Spreadsheets count a 29 February 1900, which never was. */
    private static final int FIRST_TRUE_DAY = 61;

    private final List<String> parts;
    private final Locale locale;
    private final long millis;
    private final LocalDateTime moment;

    private DateDisplay(FormatSection section, BigDecimal days, boolean from1904) {
        parts = section.parts();
        locale = section.locale();
        long exact = Math.round(days.doubleValue() * MILLIS_PER_DAY);
        millis = parts.contains("0") ? exact : (exact + 500) / 1000 * 1000;
        LocalDate epoch = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days.intValue() < FIRST_TRUE_DAY ? 31 : 30);
        moment = epoch.atStartOfDay().plus(Duration.ofMillis(millis));
    }

    static FieldValue show(FormatSection section, BigDecimal days, boolean from1904) {
        if (days.signum() < 0 || days.doubleValue() > LAST_DAY) {
            return FieldValue.of(days.toPlainString());
        }
        var display = new DateDisplay(section, days, from1904);
        var text = new StringBuilder();
        for (int i = 0; i < section.parts().size(); i++) {
            text.append(display.part(i));
        }
        LocalDateTime moment = display.moment.withNano(0);
        Temporal behind = days.intValue() == 0 ? moment.toLocalTime() : moment;
        boolean elapsed = section.parts().stream().anyMatch(part -> part.startsWith("["));
        String shown = text.toString().strip();
        return elapsed ? FieldValue.of(shown) : FieldValue.of(shown, behind);
    }

    private String part(int index) {
        String part = parts.get(index);
        int width = part.length();
        boolean halves = parts.contains("am/pm") || parts.contains("a/p");
        return switch (part.charAt(0)) {
            case 'y' -> width > 2 ? padded(moment.getYear(), 4) : padded(moment.getYear() % 100, 2);
            case 'm' ->
                width > 2
                        ? moment.getMonth().getDisplayName(style(width), locale)
                        : padded(isMinute(index) ? moment.getMinute() : moment.getMonthValue(), width);
            case 'd' ->
                width > 2
                        ? moment.getDayOfWeek().getDisplayName(style(Math.min(width, 4)), locale)
                        : padded(moment.getDayOfMonth(), width);
            case 'h' -> padded(halves ? (moment.getHour() + 11) % 12 + 1 : moment.getHour(), width);
            case 's' -> padded(moment.getSecond(), width);
            case 'a' -> (moment.getHour() < 12 ? "AM" : "PM").substring(0, width / 2);
            case '[' ->
                padded(millis / (part.charAt(1) == 'h' ? 3_600_000 : part.charAt(1) == 'm' ? 60_000 : 1000), width - 1);
            case '0' ->
                String.valueOf(padded(millis % 1000, 3).concat("0").charAt(Math.min(3, index - parts.indexOf("0"))));
            default -> FormatSection.literal(part);
        };
    }

    private static TextStyle style(int width) {
        return width == 3 ? TextStyle.SHORT : width == 5 ? TextStyle.NARROW : TextStyle.FULL;
    }

    /** An m is the minute after an hour or before a second, and otherwise the month. */
    private boolean isMinute(int index) {
        return neighbour(index, -1) == 'h' || neighbour(index, 1) == 's';
    }

    private char neighbour(int index, int direction) {
        for (int i = index + direction; i >= 0 && i < parts.size(); i += direction) {
            char code = parts.get(i).charAt(parts.get(i).startsWith("[") ? 1 : 0);
            if ("ymdhs".indexOf(code) >= 0) {
                return code;
            }
        }
        return ' ';
    }

    private static String padded(long value, int width) {
        return NumberDisplay.padded(Long.toString(value), width);
    }
}
