package org.inkfield.compose;

import org.inkfield.compose.model.LabelGrid;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * The grid of a sheet of labels, for {@link Flow#labels}. It starts at the flow's top and left margins, and without
 * margins lies in the middle of the page. Each method changes this grid and returns it. Lengths are in points.
 *
 * <pre>{@code
 * new Flow().labels(Labels.grid(3, 7).size(180, 108).gaps(7.2, 0)).paragraph("First").pageBreak().paragraph("Second")
 * }</pre>
 */
public final class Labels {
    private final int columns;
    private final int rows;
    private LabelGrid.@Nullable Pair size;
    private LabelGrid.Pair gap = LabelGrid.Pair.NONE;
    private @Nullable Double padding;
    private int first = 1;
    private VerticalAlign verticalAlign = VerticalAlign.MIDDLE;
    private boolean isOutlined;

    private Labels(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Starts a grid whose labels share the room between the margins, or the whole page. */
    public static Labels grid(int columns, int rows) {
        return new Labels(columns, rows);
    }

    /** Sets the size of one label. */
    public Labels size(double width, double height) {
        size = new LabelGrid.Pair(width, height);
        return this;
    }

    /** Sets the room between columns and between rows. */
    public Labels gaps(double across, double down) {
        gap = new LabelGrid.Pair(across, down);
        return this;
    }

    /** Sets the room inside each label's edges. */
    public Labels padding(double distance) {
        padding = PanelFormat.distance(distance);
        return this;
    }

    /** Passes over the used labels of the first sheet. They count from 1 at the top left, along the rows. */
    public Labels startAt(int label) {
        first = label;
        return this;
    }

    /** Says where text stands in a label, which is otherwise in the middle of its height. */
    public Labels verticalAlign(VerticalAlign align) {
        verticalAlign = align;
        return this;
    }

    /** Draws the edge of each label that is used, for cutting or for a trial on plain paper. */
    public Labels outlined() {
        isOutlined = true;
        return this;
    }

    LabelGrid toGrid() {
        return new LabelGrid(columns, rows, size, gap, padding, first, verticalAlign, isOutlined, 0);
    }
}
