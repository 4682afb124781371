package org.inkfield.format;

import org.inkfield.problem.PdfException;

/** One kind of formatted value, from what is typed to what is stored to what is shown. */
interface Format {
    /** Returns the raw value of a trimmed text that is not empty, or refuses it. */
    String accept(String typed);

    Shown show(String raw);

    boolean allowsWhileTyping(String partial);

    String description();

    default String asInput(String raw) {
        return raw;
    }

    static PdfException refusal(String typed, String fault, String remedy) {
        return new PdfException(PdfException.Kind.INVALID_VALUE, "\"" + typed + "\" " + fault + ".", remedy);
    }
}
