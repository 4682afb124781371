package org.inkfield.style;

import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Refuses the numbers that a style cannot take. */
final class Ranges {
    static void require(double value, double least, double most, Message refusal) {
        if (!(value >= least && value <= most)) {
            throw new PdfException(PdfException.Kind.INVALID_VALUE, refusal);
        }
    }

    static double opacity(double value) {
        require(value, 0, 1, Message.of("style.bad-opacity").with("value", value));
        return value;
    }
}
