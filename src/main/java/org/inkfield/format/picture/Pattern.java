package org.inkfield.format.picture;

import org.jspecify.annotations.Nullable;

/** One alternative of a picture clause, which converts between a canonical value and a text. */
interface Pattern {
    /** Returns the text for a canonical value, or null if the value does not suit. */
    @Nullable
    String format(String value);

    /**
     * Returns the canonical value of a text, or null if it does not fit.
     *
     * @param leniently whether to pardon what leaves no doubt, such as a day without its zero
     */
    @Nullable
    String parse(String text, boolean leniently);
}
