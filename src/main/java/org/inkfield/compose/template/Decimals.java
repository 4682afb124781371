package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Exact numbers: how they are read from text, divided and rounded. */
final class Decimals {
    private static final int MOST_DIGITS = 200;

    /** A quotient keeps more digits than a result has decimals, so that a third times three is one again. */
    private static final MathContext QUOTIENT = new MathContext(60);

    private static final int RESULT_DECIMALS = 40;
    private static final int ENDLESS_DECIMALS = 6;

    private static final Pattern EXPONENT = Pattern.compile("\\d+(\\.\\d+)?[eE][-+]?\\d{1,2}");
    private static final Pattern UNGROUPED = Pattern.compile("\\d+|\\d*[.,]\\d+");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    /** Groups of three, or India's of two before the last; then decimals after another sign. */
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([.,' ])(?:(?:\\d{3}\\2)*|(?:\\d\\d\\2)*)\\d{3})(?:(?!\\2)[.,](\\d+))?");

    private Decimals() {}

    /** Tells whether a text, such as 1,234 or 1.234, could be a whole number or have three decimals. */
    static boolean isAmbiguous(String text) {
        return EITHER.matcher(figures(text)).matches() && text.indexOf('٫') < 0;
    }

    /** Returns the only notation in which a text is a number, or null. */
    static @Nullable Notation provenBy(String text) {
        String figures = figures(text);
        int last = Math.max(figures.lastIndexOf('.'), figures.lastIndexOf(','));
        if (last < 0 || isAmbiguous(text)) {
            return null;
        }
        boolean isPoint = figures.charAt(last) == '.';
        if (!UNGROUPED.matcher(figures).matches()) {
            Matcher grouped = GROUPED.matcher(figures);
            if (!grouped.matches()) {
                return null;
            }
            isPoint ^= grouped.group(3) == null;
        }
        return isPoint ? Notation.DECIMAL_POINT : Notation.DECIMAL_COMMA;
    }

    /**
     * Reads a number in any digits, with a point or a comma before its decimals, or refuses it.
     *
     * @param notation decides an ambiguous text, which is refused without one
     */
    static BigDecimal parse(String text, @Nullable Notation notation) {
        String figures = figures(text);
        if (isAmbiguous(text)) {
            if (notation == null) {
                String sign = latin(text).startsWith("-") ? "-" : "";
                throw Refusals.invalidValue(Message.of("template.ambiguous-number")
                        .with("value", text)
                        .with("whole", sign + figures.replaceAll("\\D", ""))
                        .with("fraction", sign + figures + "0"));
            }
            figures = figures.replace(notation == Notation.DECIMAL_POINT ? "," : ".", "");
        }
        String latin = latin(text);
        BigDecimal number = unsigned(figures, text).movePointLeft(latin.endsWith("%") ? 2 : 0);
        return latin.startsWith("-") ? number.negate() : number;
    }

    /** Returns what stands between a number's sign and its percent sign. */
    private static String figures(String text) {
        String latin = text.length() > MOST_DIGITS ? "" : latin(text);
        latin = latin.substring(latin.startsWith("-") || latin.startsWith("+") ? 1 : 0);
        return (latin.endsWith("%") ? latin.substring(0, latin.length() - 1) : latin).strip();
    }

    private static BigDecimal unsigned(String digits, String text) {
        if (UNGROUPED.matcher(digits).matches() || EXPONENT.matcher(digits).matches()) {
            return new BigDecimal(digits.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            throw Refusals.invalidValue(Message.of("template.not-a-number").with("value", text));
        }
        String whole = grouped.group(1).replace(grouped.group(2), "");
        return new BigDecimal(grouped.group(3) == null ? whole : whole + "." + grouped.group(3));
    }

    /** Returns a text with the digits, signs and spaces of ASCII, and without direction marks. */
    static String latin(String text) {
        var latin = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> latin.appendCodePoint(
                        switch (c) {
                            case '−', '－' -> '-';
                            case '٫', '．' -> '.';
                            case '，' -> ',';
                            case '٬', '’' -> '\'';
                            case '٪', '％' -> '%';
                            default ->
                                Character.isDigit(c)
                                        ? '0' + Character.digit(c, 10)
                                        : Character.isSpaceChar(c) ? ' ' : c;
                        }));
        return latin.toString().strip();
    }

    static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, QUOTIENT);
    }

    /** Refuses a number beyond any use, which further steps could let grow without end. */
    static BigDecimal bounded(BigDecimal number) {
        if (number.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs((long) number.precision() - number.scale()) > MOST_DIGITS) {
            throw Refusals.overLimit(Message.of("template.number-too-long").with("limit", MOST_DIGITS));
        }
        return number.round(QUOTIENT);
    }

    /** Returns a number without the last digits of its quotients, to be compared or rounded. */
    static BigDecimal settled(BigDecimal number) {
        return number.scale() > RESULT_DECIMALS ? number.setScale(RESULT_DECIMALS, RoundingMode.HALF_UP) : number;
    }

    static BigDecimal round(BigDecimal number, int decimals) {
        return settled(number).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Returns a number with all its decimals, or with a few where they never end. */
    static BigDecimal shown(BigDecimal number) {
        BigDecimal settled = settled(number).stripTrailingZeros();
        return settled.scale() > RESULT_DECIMALS - 10
                ? round(settled, ENDLESS_DECIMALS).stripTrailingZeros()
                : settled;
    }
}
