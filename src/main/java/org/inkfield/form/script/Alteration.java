package org.inkfield.form.script;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges whether what a script made of a text still says the same, or is worth a warning. */
public final class Alteration {
    /** Zeros in front belong to a code, whose loss matters. */
    private static final Pattern AMOUNT =
            Pattern.compile("-?\\p{Sc}? ?(0|[1-9]\\d{0,2}(,\\d{3}){1,9}|[1-9]\\d{0,30})?(\\.\\d{0,30})?");

    private Alteration() {}

    /**
     * Returns whether the result differs only in case, in blanks at its ends, in punctuation that was added, in the
     * spelling of the same amount, or by rounding to the nearest.
     */
    public static boolean isHarmless(String given, String result) {
        String before = folded(given);
        String after = folded(result);
        if (before.equals(after)) {
            return true;
        }
        BigDecimal amount = amount(before);
        BigDecimal kept = amount(after);
        if (amount != null && kept != null) {
            int decimals = Math.max(0, kept.stripTrailingZeros().scale());
            return amount.setScale(decimals, RoundingMode.HALF_UP).compareTo(kept) == 0;
        }
        return onlyAddsPunctuation(before, after);
    }

    private static String folded(String text) {
        return text.strip().replace("\r\n", "\n").replace('\r', '\n').toUpperCase(Locale.ROOT);
    }

    private static @Nullable BigDecimal amount(String text) {
        return AMOUNT.matcher(text).matches() && text.chars().anyMatch(Character::isDigit)
                ? new BigDecimal(text.replaceAll("[^-.\\d]", ""))
                : null;
    }

    private static boolean onlyAddsPunctuation(String before, String after) {
        int matched = 0;
        for (int i = 0; i < after.length(); i++) {
            if (matched < before.length() && before.charAt(matched) == after.charAt(i)) {
                matched++;
            } else if (Character.isLetterOrDigit(after.charAt(i))) {
                return false;
            }
        }
        return matched == before.length();
    }
}
