package org.inkfield.detect;

import org.inkfield.geometry.Box;

/**
 * An empty box on a page, or a row of them that takes one character each.
 *
 * @param cells the number of boxes in the row, 1 for a lone square, or 0 for a box that takes running text
 * @param isAmount whether a decimal point is printed after the row, so that its digits must end in the last box
 */
public record PrintedBox(Box box, int cells, boolean isAmount) {
    /** Returns the cell at a distance from the page's left, or the whole box if it has no cells. */
    public Box cellAt(double x) {
        double pitch = box.width() / Math.max(1, cells);
        double index = Math.max(0, Math.min(Math.floor((x - box.x()) / pitch), cells - 1));
        return new Box(box.x() + index * pitch, box.y(), pitch, box.height());
    }

    /** Returns whether the other box goes on from this one, as the month's boxes do from the day's. */
    public boolean leadsTo(PrintedBox other) {
        double gap = other.box.x() - box.right();
        return cells > 1
                && other.cells > 0
                && Math.abs(other.box.center().y() - box.center().y()) < box.height() / 4
                && gap > -1
                && gap < 1.6 * box.width() / cells;
    }
}
