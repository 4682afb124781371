package org.inkfield.script.formcalc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.inkfield.format.picture.Canonical;
import org.jspecify.annotations.Nullable;

/** How a value is promoted to a number, a text or a truth. XFA 3.3, "Simple Expressions". */
public final class Promotion {
    private static final int MOST_DECIMALS = 11;

    /** The digits that a double holds for certain. Beyond them lies only the error of binary fractions. */
    private static final MathContext CERTAIN = new MathContext(15);

    private Promotion() {}

    /** Returns null, a text or a number. */
    static @Nullable Object plain(@Nullable Object given) {
        Object value = given instanceof FormObject object ? object.value() : given;
        if (value instanceof Boolean truth) {
            return of(truth);
        }
        return value instanceof FormObject ? null : value;
    }

    static Double of(boolean truth) {
        return truth ? 1.0 : 0.0;
    }

    /** Returns a value as a number. A text that is not wholly one counts as zero. */
    public static double number(@Nullable Object given) {
        Object value = plain(given);
        if (value instanceof String text) {
            BigDecimal number = Canonical.number(text);
            return number == null ? 0 : number.doubleValue();
        }
        return value instanceof Number number ? number.doubleValue() : 0;
    }

    /** Returns a value as a text, which is empty for null. */
    public static String text(@Nullable Object given) {
        Object value = plain(given);
        if (value instanceof Double number && Double.isFinite(number)) {
            return Canonical.plain(rounded(number, MOST_DECIMALS));
        }
        return value == null ? "" : value.toString();
    }

    static BigDecimal rounded(double number, int decimals) {
        return BigDecimal.valueOf(finite(number)).round(CERTAIN).setScale(decimals, RoundingMode.HALF_UP);
    }

    static double finite(double result) {
        if (!Double.isFinite(result)) {
            throw FormCalcException.failed("arithmetic overflow, or division by zero");
        }
        return result;
    }

    static boolean isTrue(@Nullable Object value) {
        return number(value) != 0;
    }
}
