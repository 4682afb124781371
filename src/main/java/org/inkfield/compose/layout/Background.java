package org.inkfield.compose.layout;

import org.inkfield.geometry.Box;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.style.Color;

/**
 * A panel or a bar behind a run of slices, painted in one piece on each page that the run reaches.
 * Two that look alike are not equal, since each has its own run.
 */
final class Background {
    private final double left;
    private final double width;
    final double padding;
    private final double cornerRadius;
    private final Color color;

    /** The padding is how far it reaches above the first slice and below the last. */
    Background(double left, double width, double padding, double cornerRadius, Color color) {
        this.left = left;
        this.width = width;
        this.padding = padding;
        this.cornerRadius = cornerRadius;
        this.color = color;
    }

    void paint(ContentWriter out, double top, double bottom) {
        var box = new Box(left, bottom - padding, width, top - bottom + 2 * padding);
        out.fillColor(color).rectangle(box, cornerRadius).fill();
    }
}
