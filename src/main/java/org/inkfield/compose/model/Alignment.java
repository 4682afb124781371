package org.inkfield.compose.model;

import org.inkfield.style.Align;

/** Where a passage's lines stand, in terms that may depend on the direction of reading. */
public enum Alignment {
    /** As the document's paragraphs do. */
    NATURAL,
    START,
    END,
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY;

    /** Returns the side for a direction, or justification, whose last line the caller puts at the start. */
    public Align side(boolean rightToLeft) {
        return switch (this) {
            case NATURAL, START -> rightToLeft ? Align.RIGHT : Align.LEFT;
            case END -> rightToLeft ? Align.LEFT : Align.RIGHT;
            case LEFT, CENTER, RIGHT, JUSTIFY -> Align.valueOf(name());
        };
    }

    /** Returns the alignment of a table's column, which is mirrored with the table. */
    public static Alignment ofColumn(Align align) {
        return align == Align.LEFT ? START : align == Align.RIGHT ? END : valueOf(align.name());
    }
}
