package org.inkfield.detect;

import org.inkfield.geometry.Box;

/**
 * A visible glyph.
 *
 * @param box its advance, from the baseline to the height of a capital
 * @param faint whether it is pale enough to be a hint that one writes over
 */
record Letter(String text, Box box, double size, boolean bold, boolean faint) {
    /** The text of a scan's letter. */
    static final String UNREAD = "ǂ";
}
