package org.inkfield.ui.controls.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.typeset.Cluster;
import org.inkfield.typeset.Line;

/**
 * One line of text as the caret sees it. Its gaps are numbered from 0, left of the leftmost cell, to the cell count.
 *
 * @param start where it starts in the text
 * @param origin where the caret stands while it has no cells
 */
public record CaretRow(
        int start, double origin, double bottom, double top, boolean rightToLeft, List<CaretCell> cells) {
    // The same for every font, so the caret keeps its height when the script changes.
    private static final double ASCENT = 0.93;
    private static final double DESCENT = 0.23;

    public CaretRow {
        cells = cells.stream()
                .sorted(Comparator.comparingDouble(CaretCell::left))
                .toList();
    }

    /** Returns the row of a typeset line whose origin is at a point. */
    public static CaretRow of(Line line, double x, double y, double size) {
        List<CaretCell> cells = line.clusters().stream()
                .map(c -> new CaretCell(c.start(), c.end(), x + c.x(), x + c.x() + c.advance(), c.rightToLeft()))
                .toList();
        return new CaretRow(line.start(), x, y - DESCENT * size, y + ASCENT * size, line.rightToLeft(), cells);
    }

    /**
     * Returns the row of a comb, whose clusters are lines of their own.
     *
     * @param first the cell of the leftmost cluster, or the one that the next character will take
     * @param baseline the clusters' baseline
     */
    public static CaretRow ofComb(List<Line> clusters, int first, double pitch, double baseline, double size) {
        List<CaretCell> cells = new ArrayList<>();
        for (Line line : clusters) {
            double left = (first + cells.size()) * pitch;
            boolean rightToLeft = line.clusters().stream().anyMatch(Cluster::rightToLeft);
            cells.add(new CaretCell(line.start(), line.end(), left, left + pitch, rightToLeft));
        }
        return new CaretRow(0, first * pitch, baseline - DESCENT * size, baseline + ASCENT * size, false, cells);
    }

    /** Returns where its last cluster ends in the text. */
    int end() {
        return cells.stream().mapToInt(CaretCell::end).max().orElse(start);
    }

    double x(int gap) {
        if (cells.isEmpty()) {
            return origin;
        }
        return gap < cells.size() ? cells.get(gap).left() : cells.get(gap - 1).right();
    }

    Caret leftmost() {
        return cells.isEmpty() ? Caret.before(start) : cells.get(0).leftEdge();
    }

    Caret rightmost() {
        return cells.isEmpty()
                ? Caret.before(start)
                : cells.get(cells.size() - 1).rightEdge();
    }

    Caret nearest(double x) {
        for (CaretCell cell : cells) {
            if (x < cell.right()) {
                return x < (cell.left() + cell.right()) / 2 ? cell.leftEdge() : cell.rightEdge();
            }
        }
        return rightmost();
    }
}
