package org.inkfield.page.barcode;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import uk.org.okapibarcode.backend.OkapiException;

/** Check digits, and element strings such as (01)09506000134352(10)A7. GS1 General Specifications, 7.8.5 and 7.9. */
final class Gs1 {
    private static final Pattern IDENTIFIER = Pattern.compile("\\((\\d{2,4})\\)");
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

    static boolean endsInCheckDigit(String digits) {
        return checkDigit(digits.substring(0, digits.length() - 1)) == digits.charAt(digits.length() - 1);
    }

    static void requireCheckDigit(String digits) {
        if (!endsInCheckDigit(digits)) {
            throw Refusals.invalidValue(Message.of("barcode.wrong-check-digit")
                    .with("value", digits)
                    .with("digit", String.valueOf(checkDigit(digits.substring(0, digits.length() - 1)))));
        }
    }

    /** Returns the elements without their brackets, and with a separator after each whose length is not predefined. */
    static String joined(String content, String separator) {
        var elements = new StringBuilder();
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
            String element = "[" + identifier + "]" + value;
            if (value.isEmpty()
                    || value.contains("[")
                    || !isDefined(element)
                    || (DATED.matcher(identifier).matches()
                            && !DATE.matcher(value).matches())) {
                throw malformed("(" + identifier + ")" + value);
            }
            if (CHECKED.matcher(identifier).matches()) {
                requireCheckDigit(value);
            }
            elements.append(element);
        }
        return uk.org.okapibarcode.util.Gs1.verify(elements.toString(), separator);
    }

    /** Okapi knows each identifier's length and characters, but checks neither dates nor check digits. */
    private static boolean isDefined(String element) {
        try {
            uk.org.okapibarcode.util.Gs1.verify(element, "");
            return true;
        } catch (OkapiException malformed) {
            return false;
        }
    }

    private static PdfException malformed(String part) {
        return Refusals.invalidValue(Message.of("barcode.not-gs1").with("value", part));
    }
}
