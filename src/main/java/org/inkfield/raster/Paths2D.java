package org.inkfield.raster;

import java.awt.geom.GeneralPath;
import org.inkfield.object.Outline;

/** A pen that collects outlines into a Java 2D path. */
public final class Paths2D implements Outline.Pen {
    private final GeneralPath path = new GeneralPath();

    public GeneralPath path() {
        return path;
    }

    @Override
    public void moveTo(double x, double y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        path.curveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        path.closePath();
    }
}
