package org.inkfield.format;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The bounds of Acrobat's AFRange_Validate, both inclusive. */
record Range(@Nullable BigDecimal least, @Nullable BigDecimal most) {
    static @Nullable Range of(@Nullable Call call) {
        if (call == null || !call.function().equals("AFRange_Validate")) {
            return null;
        }
        return new Range(
                call.isTrue(0) ? TypedNumber.rawOrZero(call.text(1)) : null,
                call.isTrue(2) ? TypedNumber.rawOrZero(call.text(3)) : null);
    }

    void check(String raw) {
        BigDecimal value = TypedNumber.raw(raw);
        if (value != null
                && ((least != null && value.compareTo(least) < 0) || (most != null && value.compareTo(most) > 0))) {
            throw Format.refusal(raw, "is out of range", "Give a number that is " + description() + ".");
        }
    }

    String description() {
        if (least == null) {
            return most == null ? "of any size" : "at most " + most.toPlainString();
        }
        return most == null
                ? "at least " + least.toPlainString()
                : "from " + least.toPlainString() + " to " + most.toPlainString();
    }
}
