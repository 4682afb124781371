package org.inkfield.compose.layout;

import org.inkfield.geometry.Box;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/**
 * A panel or a bar behind a run of slices, painted in one piece on each page that the run reaches.
 * Two that look alike are not equal, since each has its own run.
 */
final class Background {
    private final double left;
    private final double width;
    final double padding;
    private final double cornerRadius;
    private final @Nullable Color color;
    private double border;
    private Color borderColor = Color.BLACK;

    /** The padding is how far it reaches above the first slice and below the last. */
    Background(double left, double width, double padding, double cornerRadius, @Nullable Color color) {
        this.left = left;
        this.width = width;
        this.padding = padding;
        this.cornerRadius = cornerRadius;
        this.color = color;
    }

    Background bordered(double thickness, Color ink) {
        border = thickness;
        borderColor = ink;
        return this;
    }

    void paint(ContentWriter out, double top, double bottom) {
        var box = new Box(left, bottom - padding, width, top - bottom + 2 * padding);
        if (color != null) {
            out.fillColor(color).rectangle(box, cornerRadius).fill();
        }
        if (border > 0) {
            out.strokeColor(borderColor)
                    .lineWidth(border)
                    .rectangle(box, cornerRadius)
                    .stroke();
        }
    }
}
