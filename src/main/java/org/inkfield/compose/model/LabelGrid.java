package org.inkfield.compose.model;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * The labels on a sheet. Lengths are in points.
 *
 * @param size that of one label, or null where they share the room between the margins
 * @param gap the room between labels
 * @param padding the room inside a label's edges, or null for the usual
 * @param first the first label to use on the first sheet, counted from 1 along the rows
 * @param isOutlined whether each label's edge is drawn, for a trial on plain paper
 * @param line where its Markdown file sets it, or 0
 */
public record LabelGrid(
        int columns,
        int rows,
        @Nullable Pair size,
        Pair gap,
        @Nullable Double padding,
        int first,
        VerticalAlign verticalAlign,
        boolean isOutlined,
        int line) {
    private static final int MOST_IN_A_LINE = 100;

    /** A length across the sheet and one down it. */
    public record Pair(double across, double down) {
        public static final Pair NONE = new Pair(0, 0);

        public Pair {
            PanelFormat.distance(across);
            PanelFormat.distance(down);
        }
    }

    public LabelGrid {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MOST_IN_A_LINE) {
            throw Refusals.invalidValue(Message.of("compose.bad-label-grid").with("limit", MOST_IN_A_LINE));
        }
        if (first < 1 || first > columns * rows) {
            throw Refusals.invalidValue(
                    Message.of("compose.no-such-label").with("label", first).with("count", columns * rows));
        }
    }

    public int count() {
        return columns * rows;
    }
}
