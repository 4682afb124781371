package org.inkfield.detect;

import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;

/**
 * A place to write in, before it has a name.
 *
 * @param cells a comb's cells, and otherwise 0
 * @param frame the cell that it shares with its caption, its own box, or the line that it stands on
 */
record Blank(Box box, FieldDesign.Type type, int cells, Box frame) {
    private static final double TWO_LINES = 30;

    static Blank text(Box box, Box frame) {
        return new Blank(box, box.height() > TWO_LINES ? FieldDesign.Type.MULTILINE : FieldDesign.Type.TEXT, 0, frame);
    }

    static Blank onLine(Blank blank) {
        return new Blank(
                blank.box, blank.type, blank.cells, new Box(blank.box.x(), blank.box.y(), blank.box.width(), 0));
    }

    /** Returns where its first line of writing stands. */
    Box line() {
        double height = Math.min(box.height(), 13);
        double y = isOnLine()
                ? box.y()
                : box.height() > TWO_LINES ? box.top() - 16 : box.center().y() - height / 2;
        return new Box(box.x(), y, box.width(), height);
    }

    boolean isOnLine() {
        return frame.height() == 0;
    }

    boolean isTick() {
        return type == FieldDesign.Type.CHECK_BOX || type == FieldDesign.Type.RADIO;
    }

    /** Returns whether it is only the room after some words, which may as well be a heading. */
    boolean isGuessed() {
        return hasCaption() && frame.width() - box.width() > 25;
    }

    static Blank ring(Box box) {
        return new Blank(box, FieldDesign.Type.RADIO, 0, box);
    }

    boolean hasCaption() {
        return !isOnLine() && !frame.equals(box);
    }

    /** A tick runs over the sides of a very small box. */
    static Blank tick(Box printed) {
        Box box = printed.inset(Math.min(0, (printed.height() - 9) / 2));
        return new Blank(box, FieldDesign.Type.CHECK_BOX, 0, box);
    }

    static Blank comb(Box box, int cells) {
        return new Blank(box, FieldDesign.Type.COMB, cells, box);
    }
}
