package org.inkfield.compose.layout;

import java.util.List;

/**
 * A strip across the page that is never divided: a line of text, or a row of a table.
 *
 * @param baseline the distance from its top down to where a list's marker stands beside it
 * @param notes the footnotes that are first marked in it
 */
record Slice(double height, double baseline, Painter painter, List<Footnotes.Mark> notes) {
    /** Paints a strip with its top at a height on a page. */
    interface Painter {
        void paint(FlowPage page, double top);
    }

    Slice(double height, double baseline, Painter painter) {
        this(height, baseline, painter, List.of());
    }

    void paint(FlowPage page, double top) {
        painter.paint(page, top);
    }

    /** Returns this slice with something painted before it. */
    Slice after(Painter earlier) {
        Painter both = (page, top) -> {
            earlier.paint(page, top);
            paint(page, top);
        };
        return new Slice(height, baseline, both, notes);
    }

    Slice noting(List<Footnotes.Mark> marks) {
        return marks.isEmpty() ? this : new Slice(height, baseline, painter, marks);
    }

    static double height(List<Slice> slices) {
        double height = 0;
        for (Slice slice : slices) {
            height += slice.height;
        }
        return height;
    }

    static List<Footnotes.Mark> notes(List<Slice> slices) {
        return slices.stream().flatMap(slice -> slice.notes.stream()).toList();
    }

    /** Paints slices one below another. */
    static void paint(List<Slice> slices, FlowPage page, double top) {
        double y = top;
        for (Slice slice : slices) {
            slice.paint(page, y);
            y -= slice.height;
        }
    }
}
