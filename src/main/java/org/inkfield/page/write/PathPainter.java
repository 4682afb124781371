package org.inkfield.page.write;

import org.inkfield.object.Outline;

/** A pen that writes its segments as path operators, for the caller to fill or stroke. ISO 32000-2, 8.5.2. */
public record PathPainter(ContentWriter content) implements Outline.Pen {

    @Override
    public void moveTo(double x, double y) {
        content.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        content.lineTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        content.curveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        content.op("h");
    }
}
