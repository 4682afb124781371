package org.inkfield.file.syntax;

import org.inkfield.object.Int;
import org.inkfield.object.Numeric;
import org.inkfield.object.Real;
import org.jspecify.annotations.Nullable;

/** The value of a number's characters. ISO 32000-2, 7.3.3. */
final class Numbers {
    /** A double holds this many digits exactly, so that one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONG_DIGITS = 18;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    static boolean isNumberCharacter(int c) {
        return CharacterClass.isDigit(c) || c == '.' || c == '-' || c == '+';
    }

    /** Returns null for anything but a sign, digits and at most one point. */
    static @Nullable Numeric parse(TokenBytes token) {
        boolean negative = token.at(0) == '-';
        long mantissa = 0;
        int digits = 0;
        int digitsBeforePoint = -1;
        for (int i = negative || token.at(0) == '+' ? 1 : 0; i < token.size(); i++) {
            int c = token.at(i);
            if (CharacterClass.isDigit(c)) {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && digitsBeforePoint < 0) {
                digitsBeforePoint = digits;
            } else {
                return null;
            }
        }
        if (digits == 0) {
            return null;
        }
        long signed = negative ? -mantissa : mantissa;
        if (digitsBeforePoint < 0) {
            return digits <= LONG_DIGITS ? new Int(signed) : longInteger(token.toString());
        }
        return digits <= EXACT_DIGITS ? new Real(signed / POWERS[digits - digitsBeforePoint]) : real(token.toString());
    }

    private static Numeric longInteger(String text) {
        try {
            return new Int(Long.parseLong(text));
        } catch (NumberFormatException tooLarge) {
            return real(text);
        }
    }

    /** Readers keep reals within a float's range, which also keeps their products finite. ISO 32000-2, annex C.2. */
    static Real real(String text) {
        return new Real(Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, Double.parseDouble(text))) + 0.0);
    }
}
