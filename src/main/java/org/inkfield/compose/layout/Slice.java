package org.inkfield.compose.layout;

/**
 * A strip across the page that is never divided: a line of text, or a row of a table.
 *
 * @param baseline the distance from its top down to where a list's marker stands beside it
 */
record Slice(double height, double baseline, Painter painter) {
    /** Paints a strip with its top at a height on a page. */
    interface Painter {
        void paint(FlowPage page, double top);
    }

    void paint(FlowPage page, double top) {
        painter.paint(page, top);
    }

    /** Returns this slice with something painted before it. */
    Slice after(Painter earlier) {
        return new Slice(height, baseline, (page, top) -> {
            earlier.paint(page, top);
            paint(page, top);
        });
    }
}
