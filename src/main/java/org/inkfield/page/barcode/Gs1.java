package org.inkfield.page.barcode;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Check digits, and element strings such as (01)09506000134352(10)A7. GS1 General Specifications, 7.8.5 and 7.9. */
final class Gs1 {
    private static final Pattern IDENTIFIER = Pattern.compile("\\((\\d{2,4})\\)");
    private static final Pattern VALUE = Pattern.compile("[!\"%-?A-Z_a-z]{1,90}");
    private static final Pattern CHECKED = Pattern.compile("0[0-3]|41\\d");
    private static final Pattern DATED = Pattern.compile("1[1-7]");
    private static final Pattern DATE = Pattern.compile("\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])");

    private Gs1() {}

    /** Returns the digit that follows these. */
    static char checkDigit(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 3 : 1);
        }
        return (char) ('0' + (10 - sum % 10) % 10);
    }

    static void requireCheckDigit(String digits) {
        char right = checkDigit(digits.substring(0, digits.length() - 1));
        if (right != digits.charAt(digits.length() - 1)) {
            throw Refusals.invalidValue(Message.of("barcode.wrong-check-digit")
                    .with("value", digits)
                    .with("digit", String.valueOf(right)));
        }
    }

    /** Returns the elements without their brackets, and with a separator after each whose length is not predefined. */
    static String joined(String content, char separator) {
        var joined = new StringBuilder();
        Matcher next = IDENTIFIER.matcher(content);
        boolean hasMore = next.find() && next.start() == 0;
        if (!hasMore) {
            throw malformed(content);
        }
        while (hasMore) {
            String identifier = next.group(1);
            int start = next.end();
            hasMore = next.find();
            String value = content.substring(start, hasMore ? next.start() : content.length());
            int length = predefinedLength(identifier);
            boolean fits =
                    length == 0 ? VALUE.matcher(value).matches() : (identifier + value).matches("\\d{" + length + "}");
            if (!fits
                    || (DATED.matcher(identifier).matches()
                            && !DATE.matcher(value).matches())) {
                throw malformed("(" + identifier + ")" + value);
            }
            if (CHECKED.matcher(identifier).matches()) {
                requireCheckDigit(value);
            }
            joined.append(identifier).append(value).append(hasMore && length == 0 ? String.valueOf(separator) : "");
        }
        return joined.toString();
    }

    /** Returns the length with the identifier, or 0 where it varies. */
    private static int predefinedLength(String identifier) {
        return switch (Integer.parseInt(identifier.substring(0, 2))) {
            case 0 -> 20;
            case 1, 2, 3, 41 -> 16;
            case 4 -> 18;
            case 11, 12, 13, 14, 15, 16, 17, 18, 19 -> 8;
            case 20 -> 4;
            case 31, 32, 33, 34, 35, 36 -> 10;
            default -> 0;
        };
    }

    private static PdfException malformed(String part) {
        return Refusals.invalidValue(Message.of("barcode.not-gs1").with("value", part));
    }
}
