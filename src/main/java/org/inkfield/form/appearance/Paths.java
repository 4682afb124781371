package org.inkfield.form.appearance;

import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Outline;

/** The few figures that borders and marks are made of. */
final class Paths {
    /** How far a cubic curve's handles reach to draw a quarter of a unit circle. */
    private static final double KAPPA = 0.5522847498;

    static Outline rectangle(Box box) {
        return polygon(box.x(), box.y(), box.right(), box.y(), box.right(), box.top(), box.x(), box.top());
    }

    /** Returns a mitred band that runs upright from one point and then level to another, reaching inwards by an inset. */
    static Outline corner(double x1, double y1, double x2, double y2, double inset) {
        return polygon(x1, y1, x1, y2, x2, y2, x2 - inset, y2 - inset, x1 + inset, y2 - inset, x1 + inset, y1 + inset);
    }

    static Outline polygon(double... xy) {
        var path = new Outline.Builder();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        path.close();
        return path.build();
    }

    static Outline circle(Point centre, double radius) {
        return arc(centre, radius, 0, 4);
    }

    /** Returns some quarters of a circle, counter-clockwise from an angle in degrees. */
    static Outline arc(Point centre, double radius, double from, int quarters) {
        var path = new Outline.Builder();
        double dx = radius * Math.cos(Math.toRadians(from));
        double dy = radius * Math.sin(Math.toRadians(from));
        path.moveTo(centre.x() + dx, centre.y() + dy);
        for (int i = 0; i < quarters; i++) {
            double nextX = -dy;
            double nextY = dx;
            path.curveTo(
                    centre.x() + dx + KAPPA * nextX,
                    centre.y() + dy + KAPPA * nextY,
                    centre.x() + nextX + KAPPA * dx,
                    centre.y() + nextY + KAPPA * dy,
                    centre.x() + nextX,
                    centre.y() + nextY);
            dx = nextX;
            dy = nextY;
        }
        if (quarters == 4) {
            path.close();
        }
        return path.build();
    }
}
