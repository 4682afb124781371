package org.inkfield.ui.controls.editor;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Converts between places in a text and places in its layout, whose y runs upwards. */
public final class CaretMap {
    private final List<CaretRow> rows;

    private record Gap(int row, int index) {}

    /** Takes at least one row, from the top down. */
    public CaretMap(List<CaretRow> rows) {
        this.rows = List.copyOf(rows);
    }

    /** Returns the caret as a box without width. */
    public Box box(Caret caret) {
        Gap gap = locate(caret);
        CaretRow row = rows.get(gap.row);
        return Box.between(row.x(gap.index), row.bottom(), row.x(gap.index), row.top());
    }

    /** Returns the boxes that cover a range, which mixed directions may split even within a line. */
    public List<Box> boxes(int start, int end) {
        List<Box> boxes = new ArrayList<>();
        for (CaretRow row : rows) {
            boolean joins = false;
            for (CaretCell cell : row.cells()) {
                boolean inside = cell.start() < end && cell.end() > start;
                if (inside) {
                    Box box = Box.between(cell.left(), row.bottom(), cell.right(), row.top());
                    boxes.add(joins ? boxes.remove(boxes.size() - 1).union(box) : box);
                }
                joins = inside;
            }
        }
        return boxes;
    }

    public Caret nearest(Point point) {
        CaretRow nearest = rows.get(0);
        for (CaretRow row : rows) {
            if (distance(row, point) < distance(nearest, point)) {
                nearest = row;
            }
        }
        return nearest.nearest(point.x());
    }

    private static double distance(CaretRow row, Point point) {
        return Math.abs((row.bottom() + row.top()) / 2 - point.y());
    }

    /** Returns the place one cluster to the right or left on screen, going on to the next line at a line's end. */
    Caret beside(Caret caret, boolean right) {
        Gap gap = locate(caret);
        CaretRow row = rows.get(gap.row);
        if (right && gap.index < row.cells().size()) {
            return row.cells().get(gap.index).rightEdge();
        }
        if (!right && gap.index > 0) {
            return row.cells().get(gap.index - 1).leftEdge();
        }
        boolean onwards = right != row.rightToLeft();
        int next = gap.row + (onwards ? 1 : -1);
        if (next < 0 || next == rows.size()) {
            return caret;
        }
        CaretRow other = rows.get(next);
        return onwards == other.rightToLeft() ? other.rightmost() : other.leftmost();
    }

    /** Returns the place nearest to x in the line below or above, or null where there is none. */
    @Nullable
    Caret across(Caret caret, boolean down, double x) {
        int next = locate(caret).row + (down ? 1 : -1);
        return next < 0 || next == rows.size() ? null : rows.get(next).nearest(x);
    }

    CaretRow row(Caret caret) {
        return rows.get(locate(caret).row);
    }

    private Gap locate(Caret caret) {
        Gap gap = touching(caret);
        if (gap == null) {
            gap = touching(new Caret(caret.offset(), !caret.trailing()));
        }
        if (gap != null) {
            return gap;
        }
        // An empty line, or a character that the layout left out.
        int index = 0;
        while (index + 1 < rows.size() && rows.get(index + 1).start() <= caret.offset()) {
            index++;
        }
        CaretRow row = rows.get(index);
        for (int i = 0; i < row.cells().size(); i++) {
            CaretCell cell = row.cells().get(i);
            if (cell.start() < caret.offset() && caret.offset() < cell.end()) {
                return new Gap(index, cell.rightToLeft() ? i : i + 1);
            }
        }
        return new Gap(index, row.rightToLeft() ? 0 : row.cells().size());
    }

    private @Nullable Gap touching(Caret caret) {
        for (int r = 0; r < rows.size(); r++) {
            List<CaretCell> cells = rows.get(r).cells();
            for (int i = 0; i < cells.size(); i++) {
                CaretCell cell = cells.get(i);
                if (cell.touches(caret)) {
                    return new Gap(r, caret.trailing() == cell.rightToLeft() ? i : i + 1);
                }
            }
        }
        return null;
    }
}
