package org.inkfield.form.script.xfa;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.inkfield.format.picture.Canonical;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** Holds a typed number to the digits that the template states for its field. XFA 3.3, "The decimal element". */
final class DigitLimits {
    private static final Property LEADING = Property.of("value/decimal/@leadDigits");
    private static final Property DECIMALS = Property.of("value/decimal/@fracDigits");

    private DigitLimits() {}

    /** Returns a canonical value rounded, or null if it needs no rounding. One that is too large is refused. */
    static @Nullable String apply(FormNode field, String value) {
        int decimals = limit(field, DECIMALS);
        int leading = limit(field, LEADING);
        BigDecimal number = decimals < 0 && leading < 0 ? null : Canonical.number(value);
        if (number == null) {
            return null;
        }
        boolean isRounded = decimals >= 0 && number.stripTrailingZeros().scale() > decimals;
        BigDecimal kept = isRounded ? number.setScale(decimals, RoundingMode.HALF_UP) : number;
        if (leading >= 0 && kept.signum() != 0 && kept.precision() - kept.scale() > leading) {
            throw Refusals.invalidValue(
                    Message.of("xfa.too-many-digits").with("value", value).with("limit", leading));
        }
        return isRounded ? Canonical.plain(kept) : null;
    }

    /** Returns a negative number where there is no limit. */
    private static int limit(FormNode field, Property property) {
        String text = property.in(field.element());
        BigDecimal number = text == null ? null : Canonical.number(text.strip());
        return number == null ? -1 : number.intValue();
    }
}
