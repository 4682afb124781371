package org.inkfield.io;

import java.util.function.BooleanSupplier;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** A caller's wish to stop, which long work asks about between its steps. Any thread may ask. */
public record Cancellation(BooleanSupplier isWanted) {
    public static final Cancellation NEVER = new Cancellation(() -> false);

    /** Ends the work with a refusal if the caller wants that. */
    public void check() {
        if (isWanted.getAsBoolean()) {
            throw refusal();
        }
    }

    public static PdfException refusal() {
        return new PdfException(PdfException.Kind.CANCELLED, Message.of("io.cancelled"));
    }
}
