package org.inkfield.field;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The kind of value that a field takes, as its calls of Acrobat's built-in format, keystroke and range functions state it.
 *
 * @param kind what is typed
 * @param pattern a date's or time's pattern in Acrobat's letters, such as {@code dd/mm/yyyy}; a mask, in which 9 is a
 *     digit, A a letter, O either and X any character; or an empty string for a number or a percentage
 * @param numberStyle how a number or a percentage is shown, unless it is shown as it is stored
 * @param minimum the least value that is taken, where a percentage counts as a fraction of 1
 * @param maximum the greatest value that is taken
 */
public record FieldFormat(
        Kind kind,
        String pattern,
        Optional<NumberStyle> numberStyle,
        Optional<BigDecimal> minimum,
        Optional<BigDecimal> maximum) {
    /** What is typed into a field. Later releases may add kinds. */
    public enum Kind {
        /** A number or an amount of money. */
        NUMBER,
        /** A percentage, which is stored as a fraction of 1. */
        PERCENT,
        /** A date, or a part of one such as a month and a year. */
        DATE,
        /** A time of day. */
        TIME,
        /** A date with a time of day. */
        DATE_TIME,
        /** A United States postal code of 5 digits. */
        ZIP_CODE,
        /** A United States postal code of 9 digits. */
        ZIP_PLUS_FOUR,
        /** A United States telephone number, whose area code may be left out. */
        PHONE_NUMBER,
        /** A United States social security number. */
        SOCIAL_SECURITY_NUMBER,
        /** Text that fits a mask of the form's own. */
        MASK
    }

    /**
     * How a number is shown. A negative one has a minus sign unless it is red or in brackets.
     *
     * @param decimals the digits after the decimal mark
     * @param hasDecimalComma whether that mark is a comma instead of a point
     * @param groupMark what stands between thousands, or an empty string
     * @param symbol the currency or percent sign with any space beside it, or an empty string
     * @param isSymbolFirst whether the symbol stands before the digits
     * @param hasRedNegatives whether a negative number is red
     * @param hasBracketedNegatives whether a negative number stands in round brackets
     */
    public record NumberStyle(
            int decimals,
            boolean hasDecimalComma,
            String groupMark,
            String symbol,
            boolean isSymbolFirst,
            boolean hasRedNegatives,
            boolean hasBracketedNegatives) {}

    /** Drops the zeros that end a bound's decimals, so that 1.0 and 1 make equal formats. */
    public FieldFormat {
        minimum = minimum.map(FieldFormat::plain);
        maximum = maximum.map(FieldFormat::plain);
    }

    private static BigDecimal plain(BigDecimal bound) {
        return bound.setScale(Math.max(0, bound.stripTrailingZeros().scale()));
    }
}
