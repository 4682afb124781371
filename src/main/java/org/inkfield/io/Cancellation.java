package org.inkfield.io;

import java.util.function.BooleanSupplier;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** A caller's wish to stop, which long work asks about between its steps. Any thread may ask. */
public final class Cancellation {
    public static final Cancellation NEVER = new Cancellation(null);

    private final @Nullable BooleanSupplier isWanted;

    public Cancellation(@Nullable BooleanSupplier isWanted) {
        this.isWanted = isWanted;
    }

    public boolean isWanted() {
        return isWanted != null && isWanted.getAsBoolean();
    }

    /** Ends the work with a refusal if the caller wants that. */
    public void check() {
        if (isWanted()) {
            throw refusal();
        }
    }

    public static PdfException refusal() {
        return new PdfException(PdfException.Kind.CANCELLED, Message.of("io.cancelled"));
    }
}
