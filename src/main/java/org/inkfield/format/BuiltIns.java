package org.inkfield.format;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Acrobat's functions on numbers and dates, for scripts that call them. Their formats are in {@link FieldScripts#ofCall}. */
public final class BuiltIns {
    private BuiltIns() {}

    /** Returns whether a script holds only comments and space. */
    public static boolean isBlank(String source) {
        return Call.isBlank(source);
    }

    /** Returns the function's name if a script is one call with literal arguments, and otherwise an empty string. */
    public static String soleFunction(String source) {
        Call call = Call.parse(source);
        return call == null ? "" : call.function();
    }

    /** Returns a value as a number if it is nothing else, which is how a script sees a field's value. */
    public static @Nullable Double wholeNumber(String value) {
        BigDecimal number = TypedNumber.raw(value);
        return number == null || Double.isInfinite(number.doubleValue()) ? null : number.doubleValue();
    }

    /** AFMakeNumber: the number that a text starts with. */
    public static @Nullable Double leadingNumber(String text) {
        BigDecimal number = TypedNumber.leading(text);
        return number == null ? null : number.doubleValue();
    }

    /** AFExtractNums: the runs of digits. A leading decimal mark stands behind a zero. */
    public static List<String> digitRuns(String given) {
        String text = given.startsWith(".") || given.startsWith(",") ? "0" + given : given;
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) < '0' || text.charAt(i) > '9') {
                if (i > start) {
                    runs.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    /** AFSimple_Calculate. Returns null for an unknown operation. One name may list several, with commas between them. */
    public static @Nullable Calculation simple(String operation, List<String> names, boolean isArray) {
        var arguments = List.of(new Call.Argument(List.of(operation), false), new Call.Argument(names, isArray));
        return SimpleCalculation.of(new Call("AFSimple_Calculate", arguments));
    }

    /** util.printd */
    public static String printDate(String pattern, LocalDateTime time) {
        var moment = new Moment();
        moment.set('y', Math.max(0, time.getYear()));
        moment.set('m', time.getMonthValue());
        moment.set('d', time.getDayOfMonth());
        moment.set('H', time.getHour());
        moment.set('M', time.getMinute());
        moment.set('s', time.getSecond());
        return DateFormat.any(pattern).spell(moment);
    }

    /** util.scand and AFParseDateEx. Unlike a field they take a year without its century, and a date without its time. */
    public static @Nullable LocalDateTime scanDate(String pattern, String text, LocalDate today) {
        LocalDateTime time = scanExactly(pattern, text, today);
        if (time == null) {
            time = scanExactly(pattern.replace("yyyy", "yy"), text, today);
        }
        int clock = pattern.toLowerCase(Locale.ROOT).indexOf(" h");
        return time == null && clock > 0 ? scanExactly(pattern.substring(0, clock), text, today) : time;
    }

    private static @Nullable LocalDateTime scanExactly(String pattern, String text, LocalDate today) {
        DateFormat format = DateFormat.of(pattern);
        if (format == null) {
            return null;
        }
        try {
            Moment moment = new TypedMoment(TypedNumber.trim(text), format).read();
            LocalDate date = format.dateOrder().isEmpty()
                    ? today
                    : LocalDate.of(moment.has('y') ? moment.get('y') : today.getYear(), Math.max(1, moment.get('m')), 1)
                            .plusDays(Math.max(1, moment.get('d')) - 1L);
            return date.atTime(
                    Math.max(0, moment.get('H')), Math.max(0, moment.get('M')), Math.max(0, moment.get('s')));
        } catch (PdfException unreadable) {
            return null;
        }
    }

    /** util.printx. Unlike a field's mask it skips what does not fit, and ends with the text. */
    public static String printMasked(String mask, String text) {
        var printed = new StringBuilder();
        char letterCase = '=';
        int at = 0;
        int next = 0;
        while (next < mask.length() && at < text.length()) {
            char wanted = mask.charAt(next++);
            if ("<>=".indexOf(wanted) >= 0) {
                letterCase = wanted;
            } else if ("?XA9*".indexOf(wanted) < 0) {
                printed.append(wanted == '\\' && next < mask.length() ? mask.charAt(next++) : wanted);
            } else {
                boolean isOpen = true;
                while (isOpen && at < text.length()) {
                    String letter = Character.toString(text.codePointAt(at));
                    at += letter.length();
                    // Here X is what O is in a field's mask.
                    if (Mask.fits(wanted == 'X' ? 'O' : wanted, letter.codePointAt(0))) {
                        printed.append(inCase(letter, letterCase));
                        isOpen = wanted == '*';
                    }
                }
            }
        }
        return printed.toString();
    }

    private static String inCase(String letter, char letterCase) {
        return switch (letterCase) {
            case '>' -> letter.toUpperCase(Locale.ROOT);
            case '<' -> letter.toLowerCase(Locale.ROOT);
            default -> letter;
        };
    }
}
