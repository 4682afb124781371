package org.inkfield.typeset;

/**
 * The part of a text that makes a line.
 *
 * @param inkEnd the index before the spaces that hang at the end
 * @param end the index after them
 */
record LineRange(int start, int inkEnd, int end, boolean endsParagraph) {
    static LineRange of(int start, int end) {
        return new LineRange(start, end, end, true);
    }
}
