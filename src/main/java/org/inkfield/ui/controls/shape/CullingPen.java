package org.inkfield.ui.controls.shape;

import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Outline;

/** A pen that drops the glyphs which lie out of sight, since a field can hold far more text than it shows. */
public final class CullingPen implements Outline.Pen {
    /** No glyph's contours start further than this, in em, from any of its ink. */
    private static final double LARGEST_GLYPH = 4;

    private final Outline.Pen pen;
    private final Box near;
    private boolean keeps;

    public CullingPen(Outline.Pen pen, Box visible, double fontSize) {
        this.pen = pen;
        this.near = visible.inset(-LARGEST_GLYPH * fontSize);
    }

    @Override
    public void moveTo(double x, double y) {
        keeps = near.contains(new Point(x, y));
        if (keeps) {
            pen.moveTo(x, y);
        }
    }

    @Override
    public void lineTo(double x, double y) {
        if (keeps) {
            pen.lineTo(x, y);
        }
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        if (keeps) {
            pen.curveTo(x1, y1, x2, y2, x, y);
        }
    }

    @Override
    public void close() {
        if (keeps) {
            pen.close();
        }
    }
}
