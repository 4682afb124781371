package org.inkfield.format;

import java.math.BigDecimal;
import org.inkfield.field.FieldFormat;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: grouped, with a decimal comma, a currency sign or brackets, in any digits. */
public final class TypedNumber {
    /** Longer numbers and larger exponents are no amounts, and would take long to spell out. */
    private static final int LONGEST = 400;

    private TypedNumber() {}

    /** Returns the number with a decimal point and no grouping, or refuses the text. */
    public static String read(String typed) {
        return read(trim(typed), NumberFormat.PLAIN);
    }

    static String read(String typed, NumberFormat format) {
        String text = withAsciiSigns(typed);
        boolean negative = text.length() > 2 && text.startsWith("(") && text.endsWith(")");
        text = negative ? text.substring(1, text.length() - 1) : text;
        boolean percent = format.kind() == FieldFormat.Kind.PERCENT && text.contains("%");
        text = withoutSymbol(text, format.symbol());
        if (!negative && (text.startsWith("-") || text.endsWith("-"))) {
            negative = true;
            text = trim(text.startsWith("-") ? text.substring(1) : text.substring(0, text.length() - 1));
        } else if (text.startsWith("+")) {
            text = text.substring(1);
        }
        String plain = unsigned(typed, text, format);
        if (plain == null) {
            throw Refusals.invalidValue(
                    Message.of("format.not-a-number").with("value", typed).with("expected", format.description()));
        }
        plain = percent ? new BigDecimal(plain).movePointLeft(2).toPlainString() : plain;
        return negative ? "-" + plain : plain;
    }

    /** Reads a stored value that is a number and nothing else, or returns null. */
    static @Nullable BigDecimal raw(String value) {
        String text = value.strip().replace(',', '.');
        if (text.isEmpty() || text.length() > LONGEST || "+-.0123456789".indexOf(text.charAt(0)) < 0) {
            return null;
        }
        try {
            var number = new BigDecimal(text);
            return Math.abs((long) number.scale()) > LONGEST ? null : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Reads a stored value as AFMakeNumber does in a calculation: the number that it starts with, or else zero. */
    static BigDecimal rawOrZero(String value) {
        BigDecimal number = leading(value);
        return number == null ? BigDecimal.ZERO : number;
    }

    static @Nullable BigDecimal leading(String value) {
        BigDecimal number = raw(value);
        if (number == null && !value.isEmpty()) {
            String text = trim(value);
            number = raw(text.substring(0, numberLength(text)));
        }
        return number;
    }

    /** Returns how much of a text is the number that it starts with. ECMA-262, 19.2.4. */
    private static int numberLength(String text) {
        int end = afterDigits(text, afterOneOf("+-", text, 0));
        end = afterDigits(text, afterOneOf(".,", text, end));
        int exponent = afterOneOf("eE", text, end);
        int digits = afterOneOf("+-", text, exponent);
        return exponent > end && afterDigits(text, digits) > digits ? afterDigits(text, digits) : end;
    }

    private static int afterOneOf(String signs, String text, int at) {
        return at < text.length() && signs.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (afterOneOf("0123456789", text, at) > at) {
            at++;
        }
        return at;
    }

    /** Returns whether a number's only mark may as well group thousands, as in 1.234 and not in 0.125 or 1234.567. */
    static boolean mayGroup(String number) {
        int start = afterOneOf("+-", number, 0);
        int mark = afterDigits(number, start);
        return mark > start
                && mark <= start + 3
                && number.charAt(start) != '0'
                && number.length() == mark + 4
                && afterDigits(number, afterOneOf(".,", number, mark)) == mark + 4;
    }

    /** Strips spaces of every kind, and the direction marks that come with text copied from right-to-left pages. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Returns the text with the digits, spaces, dashes and marks of other scripts as their ASCII equals. */
    static String withAsciiSigns(String typed) {
        var text = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            int other = c < 0x80 ? -1 : "−–‐‑－’٫．，٬％／：（）".indexOf(c);
            if (other >= 0) {
                text.append("-----'..,'%/:()".charAt(other));
            } else if (Character.isDigit(c)) {
                text.append((char) ('0' + Character.digit(c, 10)));
            } else {
                text.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return text.toString();
    }

    /** Another currency than the field's own stays, so that the number is refused. */
    private static String withoutSymbol(String text, String symbol) {
        int at = symbol.isEmpty() ? -1 : text.indexOf(symbol);
        int length = symbol.length();
        for (int i = 0; symbol.isEmpty() && i < text.length(); i++) {
            if (Character.getType(text.charAt(i)) == Character.CURRENCY_SYMBOL) {
                at = i;
                length = 1;
            }
        }
        if (at < 0 || (hasDigit(text.substring(0, at)) && hasDigit(text.substring(at + length)))) {
            return trim(text);
        }
        return trim(text.substring(0, at) + text.substring(at + length));
    }

    private static @Nullable String unsigned(String typed, String text, NumberFormat format) {
        if (text.length() > LONGEST || !hasDigit(text)) {
            return null;
        }
        if (text.indexOf('e') > 0 || text.indexOf('E') > 0) {
            BigDecimal number = raw(text);
            return number == null || number.signum() < 0 ? null : number.toPlainString();
        }
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark < 0 || text.indexOf(text.charAt(mark)) < mark) {
            return ungrouped(text);
        }
        String whole = mark == 0 ? "0" : ungrouped(text.substring(0, mark));
        String fraction = text.substring(mark + 1);
        if (whole == null || !isDigits(fraction)) {
            return null;
        }
        if (fraction.length() == 3 && mark <= 3 && whole.charAt(0) != '0') {
            NumberFormat.Reading reading = format.readingOf(text.charAt(mark));
            if (reading == NumberFormat.Reading.EITHER) {
                throw Refusals.invalidValue(Message.of("format.ambiguous-number")
                        .with("value", typed)
                        .with("thousands", whole + fraction)
                        .with("decimal", text + "0"));
            }
            if (reading == NumberFormat.Reading.THOUSANDS) {
                return whole + fraction;
            }
        }
        if (fraction.length() == 4 && text.equals(format.asInput(text.substring(0, text.length() - 1)))) {
            // The zero only said that these are decimals, and the field may have no room for it.
            return whole + "." + fraction.substring(0, 3);
        }
        return fraction.isEmpty() ? whole : whole + "." + fraction;
    }

    /** Joins groups of three digits, or of two before the last as in India, that one kind of mark separates. */
    private static @Nullable String ungrouped(String text) {
        var digits = new StringBuilder();
        char separator = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits.append(c);
                run++;
                continue;
            }
            boolean fits = separator == 0 ? run >= 1 && ".,' ".indexOf(c) >= 0 : run >= 2 && c == separator;
            if (!fits || run > 3) {
                return null;
            }
            separator = c;
            run = 0;
        }
        return separator == 0 || run == 3 ? digits.toString() : null;
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
