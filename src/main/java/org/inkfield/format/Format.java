package org.inkfield.format;

import org.inkfield.field.FieldFormat;
import org.inkfield.problem.Message;

/** One kind of formatted value, from what is typed to what is stored to what is shown. */
interface Format {
    /** Returns the raw value of a trimmed text that is not empty, or refuses it. */
    String accept(String typed);

    Shown show(String raw);

    boolean allowsWhileTyping(String partial);

    FieldFormat.Kind kind();

    /** Returns the date pattern or the mask, or an empty string. */
    default String pattern() {
        return "";
    }

    /** Returns a phrase for what is taken, such as "a date as dd/mm/yyyy". */
    Message description();

    default String asInput(String raw) {
        return raw;
    }
}
