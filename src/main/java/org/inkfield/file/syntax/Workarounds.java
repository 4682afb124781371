package org.inkfield.file.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.object.Int;
import org.inkfield.object.Numeric;

/** What to make of tokens that the standard does not allow. The caller has reported the deviation. */
final class Workarounds {
    private static final Pattern LEADING_NUMBER = Pattern.compile("([+-]*)(\\d*\\.?\\d*)([eE][+-]?\\d+)?");

    /** Acrobat reads --5 as -5, 1.2.3 as 1.2, 0.0-7 as 0 and a lone sign as 0. C's printf writes 1e-05. */
    static Numeric number(String text) {
        Matcher parts = LEADING_NUMBER.matcher(text);
        if (!parts.lookingAt() || parts.group(2).isEmpty() || parts.group(2).equals(".")) {
            return new Int(0);
        }
        String sign = parts.group(1).contains("-") ? "-" : "";
        String exponent = parts.group(3) == null ? "" : parts.group(3);
        return Numeric.of(Numbers.real(sign + parts.group(2) + exponent).doubleValue());
    }

    /** Reads a string with one opening parenthesis too many as far as the first closing one. */
    static void readUnclosedString(Cursor cursor, long start, TokenBytes out) {
        cursor.seek(start);
        cursor.find("endobj");
        long objectEnd = cursor.position();
        cursor.seek(start);
        long stop = objectEnd;
        while (cursor.position() < objectEnd) {
            int c = cursor.read();
            if (c == '\\') {
                cursor.read();
            } else if (c == ')') {
                stop = cursor.position() - 1;
                break;
            }
        }
        cursor.seek(start);
        Strings.readLiteral(cursor, stop, out);
        cursor.take(')');
    }

    /** Acrobat skips other words inside a TJ array, where some producers put operators. */
    static boolean endsOperands(String keyword) {
        return switch (keyword) {
            case "TJ", "ET", "BDC", "DP", "d", "ID" -> true;
            default -> false;
        };
    }

    /** Returns whether a keyword can only come after an object, so that open brackets must have been left unclosed. */
    static boolean endsObject(String keyword) {
        return keyword.startsWith("endobj")
                || switch (keyword) {
                    case "stream", "endstream", "obj", "xref", "trailer", "startxref" -> true;
                    default -> false;
                };
    }
}
