package org.inkfield.object;

import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;

/** An affine transformation: x' = ax + cy + e, y' = bx + dy + f. ISO 32000-2, 8.3.4. */
public record Matrix(double a, double b, double c, double d, double e, double f) {
    public static final Matrix IDENTITY = new Matrix(1, 0, 0, 1, 0, 0);

    public static Matrix translation(double x, double y) {
        return new Matrix(1, 0, 0, 1, x, y);
    }

    public static Matrix scaling(double x, double y) {
        return new Matrix(x, 0, 0, y, 0, 0);
    }

    /** Returns a counter-clockwise rotation, exact at the quarter turns. */
    public static Matrix rotation(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        if (degrees % 90 == 0) {
            cos = (double) Math.round(cos);
            sin = (double) Math.round(sin);
        }
        return new Matrix(cos, sin, 0 - sin, cos, 0, 0);
    }

    /** Returns what stretches one box over another, as an appearance over its annotation. ISO 32000-2, 12.5.5. */
    public static Matrix fitting(Box from, Box to) {
        return translation(-from.x(), -from.y())
                .then(scaling(to.width() / from.width(), to.height() / from.height()))
                .then(translation(to.x(), to.y()));
    }

    /** Returns the transformation that applies this one first and then the other. */
    public Matrix then(Matrix next) {
        return new Matrix(
                a * next.a + b * next.c,
                a * next.b + b * next.d,
                c * next.a + d * next.c,
                c * next.b + d * next.d,
                e * next.a + f * next.c + next.e,
                e * next.b + f * next.d + next.f);
    }

    /** Returns the inverse, whose numbers are not finite where this one collapses the plane. */
    public Matrix inverse() {
        double det = a * d - b * c;
        return new Matrix(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
    }

    public Point apply(double x, double y) {
        return new Point(a * x + c * y + e, b * x + d * y + f);
    }

    /** Returns the upright box around the transformed corners. */
    public Box apply(Box box) {
        Point corner = apply(box.x(), box.y());
        return new Box(
                corner.x() + Math.min(0, a * box.width()) + Math.min(0, c * box.height()),
                corner.y() + Math.min(0, b * box.width()) + Math.min(0, d * box.height()),
                Math.abs(a * box.width()) + Math.abs(c * box.height()),
                Math.abs(b * box.width()) + Math.abs(d * box.height()));
    }

    public Array toArray() {
        return Array.ofNumbers(a, b, c, d, e, f);
    }
}
