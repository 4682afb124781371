package org.inkfield.inspection;

import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/**
 * Something in a file that deviates from ISO 32000 or cannot be read. Its {@code toString} gives the place, the message
 * and the clause. Only Inkfield implements this interface, and later releases may add methods.
 */
public interface Finding {
    /** How much a finding matters. */
    enum Severity {
        /** The file deviates from the standard, and its content is not in doubt. */
        HARMLESS,
        /** The damage was repaired in a way that may change content. */
        REPAIRED,
        /** The part cannot be read. */
        ERROR
    }

    /** Returns how much the finding matters. */
    Severity severity();

    /** Returns the number of the object concerned, or 0 where there is none. */
    int object();

    /** Returns the byte offset in the file, or -1. For a compressed object it is that of its object stream. */
    long offset();

    /** Returns the clause of ISO 32000-2 that the file breaks, such as {@code 7.5.4}, or an empty string. */
    String clause();

    /** Returns exactly what is wrong, as a code such as {@code syntax.wrong-length} that later releases keep. */
    default String code() {
        return details().code();
    }

    /** Returns the code with its arguments. Its text is the {@link #message}. */
    Message details();

    /** Returns the object and the offset, as far as they are known, step by step. */
    Place location();

    /** Returns what is wrong and what was done about it, in sentences. */
    String message();

    /** Returns the object and the offset in words, such as {@code object 7, byte 512}, or an empty string. */
    String place();
}
