package org.inkfield.font.program;

import org.inkfield.object.Outline;

/** Builds an outline from steps, as charstrings give them. A move that nothing follows leaves no trace. */
final class RelativePen {
    private final Outline.Builder path = new Outline.Builder();
    private double x;
    private double y;
    private boolean open;

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    /** Closes the contour, if one is open, and goes to where the next will start. */
    void restartAt(double newX, double newY) {
        if (open) {
            path.close();
        }
        open = false;
        x = newX;
        y = newY;
    }

    void move(double dx, double dy) {
        restartAt(x + dx, y + dy);
    }

    void line(double dx, double dy) {
        begin();
        x += dx;
        y += dy;
        path.lineTo(x, y);
    }

    void curve(double dx1, double dy1, double dx2, double dy2, double dx3, double dy3) {
        begin();
        double x1 = x + dx1;
        double y1 = y + dy1;
        x = x1 + dx2 + dx3;
        y = y1 + dy2 + dy3;
        path.curveTo(x1, y1, x1 + dx2, y1 + dy2, x, y);
    }

    Outline finish() {
        move(0, 0);
        return path.build();
    }

    private void begin() {
        if (!open) {
            path.moveTo(x, y);
            open = true;
        }
    }
}
