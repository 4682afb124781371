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

    boolean isOnLine() {
        return frame.height() == 0;
    }

    boolean hasCaption() {
        return !isOnLine() && !frame.equals(box);
    }

    static Blank tick(Box box) {
        return new Blank(box, FieldDesign.Type.CHECK_BOX, 0, box);
    }

    static Blank comb(Box box, int cells) {
        return new Blank(box, FieldDesign.Type.COMB, cells, box);
    }
}
