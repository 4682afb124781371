package org.inkfield.ui.controls.shape;

import org.inkfield.object.Outline;

/**
 * A pen that writes SVG path data. JavaFX's Path keeps a property object for every coordinate, and a field full of
 * small print then takes more than 512 MB.
 */
final class PathData implements Outline.Pen {
    private final StringBuilder data = new StringBuilder();

    @Override
    public void moveTo(double x, double y) {
        data.append('M');
        point(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        data.append('L');
        point(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        data.append('C');
        point(x1, y1);
        point(x2, y2);
        point(x, y);
    }

    @Override
    public void close() {
        data.append('Z');
    }

    @Override
    public String toString() {
        return data.toString();
    }

    /** Whole thousandths are much quicker to print than doubles. */
    private void point(double x, double y) {
        data.append(Math.round(x * 1000))
                .append("e-3 ")
                .append(Math.round(y * 1000))
                .append("e-3 ");
    }
}
