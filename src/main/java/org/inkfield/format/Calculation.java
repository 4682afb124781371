package org.inkfield.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field's value as a function of other fields. The arithmetic is decimal, so 0.1 + 0.2 is 0.3. */
public abstract class Calculation {
    /** The digits that Acrobat's binary arithmetic gets right. */
    private static final MathContext RESULT_PRECISION = new MathContext(15);

    Calculation() {}

    static @Nullable Calculation parse(String source) {
        int start = source.indexOf("BVCALC");
        int end = source.indexOf("EVCALC");
        return start >= 0 && end >= start + "BVCALC".length()
                ? FieldNotation.of(source.substring(start + "BVCALC".length(), end))
                : SimpleCalculation.of(Call.parse(source));
    }

    /** Returns a script's finite result without the noise in its last digits. */
    public static double rounded(double result) {
        return BigDecimal.valueOf(result).round(RESULT_PRECISION).doubleValue();
    }

    /** Returns the names that the calculation reads. */
    public abstract List<String> inputs();

    /** Returns a script that calculates the same, after each of its inputs was given other names. */
    public abstract String script(Function<String, List<String>> newNames);

    /**
     * Returns what a calculation takes a text for, if its writer may have meant something else, and otherwise null.
     *
     * @param isFormatted whether a number format wrote the text, so that a comma in it is a decimal one
     */
    public static @Nullable String surprisingReading(String text, boolean isFormatted) {
        boolean surprises = TypedNumber.raw(text) == null
                ? hasWord(text)
                : !isFormatted && text.indexOf(',') > 0 && TypedNumber.mayGroup(text.strip());
        return surprises ? TypedNumber.rawOrZero(text).toPlainString() : null;
    }

    private static boolean hasWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the raw result, which is empty after a division by zero.
     *
     * @param values gives the raw value of a named field, those of all fields below it, or none if it does not exist
     */
    public final String evaluate(Function<String, List<String>> values) {
        BigDecimal result = compute(values);
        if (result == null || Math.abs((long) result.precision() - result.scale()) > Double.MAX_EXPONENT) {
            return "";
        }
        return result.round(RESULT_PRECISION).stripTrailingZeros().toPlainString();
    }

    abstract @Nullable BigDecimal compute(Function<String, List<String>> values);
}
