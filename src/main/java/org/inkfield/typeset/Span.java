package org.inkfield.typeset;

import org.inkfield.font.FontChain;

/**
 * A stretch of text in one style.
 *
 * @param size the font size, which the size given to {@link ShapedText#lines} multiplies
 * @param isGap whether it is empty room, as wide as its size
 */
public record Span(String text, FontChain chain, double size, boolean isGap) {
    public Span(String text, FontChain chain, double size) {
        this(text, chain, size, false);
    }

    /** Returns room for something else in a line: one cluster and a run of its own, with no glyph and no height. */
    public static Span gap(double width, FontChain chain) {
        return new Span(String.valueOf(CharacterKinds.OBJECT), chain, width, true);
    }
}
