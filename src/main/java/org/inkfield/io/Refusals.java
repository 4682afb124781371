package org.inkfield.io;

import java.util.function.Supplier;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Makes the refusals of the commonest kinds, and gives a task's refusal its place. */
public final class Refusals {
    private Refusals() {}

    public static PdfException invalidValue(Message details) {
        return new PdfException(PdfException.Kind.INVALID_VALUE, details);
    }

    public static PdfException badData(Message details) {
        return new PdfException(PdfException.Kind.BAD_DATA, details);
    }

    public static PdfException overLimit(Message details) {
        return new PdfException(PdfException.Kind.LIMIT, details);
    }

    public static PdfException unsupported(Message details) {
        return new PdfException(PdfException.Kind.UNSUPPORTED, details);
    }

    /** Returns a task's result, or throws its refusal inside a wider place. */
    public static <T> T callAt(Place place, Supplier<T> task) {
        try {
            return task.get();
        } catch (PdfException e) {
            throw e.at(place);
        }
    }

    /** Does the same for a task without a result. */
    public static void runAt(Place place, Runnable task) {
        try {
            task.run();
        } catch (PdfException e) {
            throw e.at(place);
        }
    }
}
