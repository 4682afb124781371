package org.inkfield.typeset;

/**
 * The part of a text that makes a line.
 *
 * @param inkEnd the index before the spaces that hang at the end
 * @param end the index after them
 * @param isDivided whether it ends inside a word, with a hyphen that is no part of the text
 * @param mayShrink whether justification may narrow its spaces
 */
record LineRange(int start, int inkEnd, int end, boolean endsParagraph, boolean isDivided, boolean mayShrink) {
    LineRange(int start, int inkEnd, int end, boolean endsParagraph) {
        this(start, inkEnd, end, endsParagraph, false, false);
    }

    static LineRange of(int start, int end) {
        return new LineRange(start, end, end, true);
    }
}
