package org.inkfield.script.formcalc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** WordNum: an amount in English words, spelled as the specification spells it. XFA 3.3, "String Built-in Functions". */
final class NumberWords {
    private static final double LARGEST = 9.2e17;
    private static final List<String> UNITS = words("Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven "
            + "Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen");
    private static final List<String> TENS = words("Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety");
    private static final List<String> POWERS = words("Thousand Million Billion Trillion Quadrillion");

    private NumberWords() {}

    private static List<String> words(String all) {
        return List.of(all.split(" ", 0));
    }

    /** The style is 1 for dollars and 2 for dollars and cents. */
    static String of(double amount, int style) {
        if (!(amount >= 0 && amount <= LARGEST)) {
            return "*".repeat(14);
        }
        var rounded = Promotion.rounded(amount, 2);
        long whole = style == 2 ? rounded.longValue() : (long) amount;
        int cents = rounded.movePointRight(2).remainder(BigDecimal.valueOf(100)).intValue();
        String dollars = spelled(whole) + (style == 1 || style == 2 ? " Dollars" : "");
        return style == 2 ? dollars + " And " + spelled(cents) + " Cents" : dollars;
    }

    private static String spelled(long number) {
        List<String> groups = new ArrayList<>();
        long rest = number;
        for (int power = -1; rest > 0; power++, rest /= 1000) {
            if (rest % 1000 > 0) {
                groups.add(0, hundreds((int) (rest % 1000)) + (power < 0 ? "" : " " + POWERS.get(power)));
            }
        }
        return groups.isEmpty() ? UNITS.get(0) : String.join(" ", groups);
    }

    private static String hundreds(int number) {
        if (number >= 100) {
            return UNITS.get(number / 100) + " Hundred" + (number % 100 == 0 ? "" : " " + hundreds(number % 100));
        }
        if (number < UNITS.size()) {
            return UNITS.get(number);
        }
        String unit = number % 10 == 0 ? "" : "-" + UNITS.get(number % 10).toLowerCase(Locale.ROOT);
        return TENS.get(number / 10 - 2) + unit;
    }
}
