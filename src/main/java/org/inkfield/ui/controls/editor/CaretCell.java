package org.inkfield.ui.controls.editor;

/** The stretch of a line that one grapheme cluster takes, with its range in the text. */
public record CaretCell(int start, int end, double left, double right, boolean rightToLeft) {
    Caret leftEdge() {
        return rightToLeft ? Caret.after(end) : Caret.before(start);
    }

    Caret rightEdge() {
        return rightToLeft ? Caret.before(start) : Caret.after(end);
    }

    boolean touches(Caret caret) {
        return caret.trailing() ? caret.offset() == end : caret.offset() == start;
    }
}
