package org.inkfield.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Acrobat's util.printf, whose conversions read {@code %[,separators][flags][width][.precision]} and d, f, s or x. */
public final class Printf {
    private static final int WIDEST = 1000;
    private static final int USUAL_DECIMALS = 6;
    private static final int UNGROUPED = 1;

    private final String pattern;
    private int at;

    private Printf(String pattern) {
        this.pattern = pattern;
    }

    /** Prints arguments that are given as texts. It stops once the result is longer than {@code longest}. */
    public static String print(String pattern, List<String> arguments, int longest) {
        var reader = new Printf(pattern);
        var printed = new StringBuilder();
        int used = 0;
        while (reader.at < pattern.length() && printed.length() <= longest) {
            int start = reader.at;
            if (!reader.take('%') || reader.take('%')) {
                printed.append(pattern.charAt(start));
                reader.at = Math.max(reader.at, start + 1);
                continue;
            }
            String converted = reader.convert(used < arguments.size() ? arguments.get(used) : "");
            printed.append(converted == null ? pattern.substring(start, reader.at) : converted);
            used += converted == null ? 0 : 1;
        }
        return printed.toString();
    }

    private @Nullable String convert(String argument) {
        int separators = take(',') && at < pattern.length() ? pattern.charAt(at++) - '0' : UNGROUPED;
        int start = at;
        while (at < pattern.length() && "+ 0#-".indexOf(pattern.charAt(at)) >= 0) {
            at++;
        }
        String flags = pattern.substring(start, at);
        int width = number();
        int precision = take('.') ? number() : -1;
        if (take('s')) {
            return padded(
                    "",
                    precision >= 0 && precision < argument.length() ? argument.substring(0, precision) : argument,
                    width,
                    flags.replace("0", ""));
        }
        BigDecimal value = TypedNumber.rawOrZero(argument);
        String digits;
        if (take('f')) {
            var format = new NumberFormat(precision < 0 ? USUAL_DECIMALS : precision, separators, 0, "", true, false);
            digits = format.show(value.toPlainString()).text() + (precision == 0 && flags.contains("#") ? "." : "");
        } else if (take('d')) {
            digits = new NumberFormat(0, separators, 0, "", true, false)
                    .show(value.toBigInteger().toString())
                    .text();
        } else if (take('x')) {
            digits = (flags.contains("#") ? "0x" : "")
                    + Integer.toHexString(value.intValue()).toUpperCase(Locale.ROOT);
        } else {
            return null;
        }
        if (digits.startsWith("-")) {
            return padded("-", digits.substring(1), width, flags);
        }
        return padded(flags.contains("+") ? "+" : flags.contains(" ") ? " " : "", digits, width, flags);
    }

    private static String padded(String sign, String text, int width, String flags) {
        int missing = Math.max(0, width - sign.length() - text.length());
        if (flags.contains("-")) {
            return sign + text + " ".repeat(missing);
        }
        return flags.contains("0") ? sign + "0".repeat(missing) + text : " ".repeat(missing) + sign + text;
    }

    private boolean take(char wanted) {
        boolean isThere = at < pattern.length() && pattern.charAt(at) == wanted;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private int number() {
        int number = 0;
        while (at < pattern.length() && pattern.charAt(at) >= '0' && pattern.charAt(at) <= '9') {
            number = Math.min(WIDEST, number * 10 + pattern.charAt(at++) - '0');
        }
        return number;
    }
}
