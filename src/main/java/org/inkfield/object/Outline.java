package org.inkfield.object;

import java.util.Arrays;
import org.inkfield.geometry.Box;

/** A shape of lines and cubic curves, filled by the non-zero rule. ISO 32000-2, 8.5.2. */
public final class Outline {
    public static final Outline EMPTY = new Builder().build();

    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte CURVE = 2;
    private static final byte CLOSE = 3;

    private final byte[] verbs;
    private final float[] points;

    private Outline(byte[] verbs, float[] points) {
        this.verbs = verbs;
        this.points = points;
    }

    /** Receives an outline, one segment after another. */
    public interface Pen {
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        void curveTo(double x1, double y1, double x2, double y2, double x, double y);

        void close();
    }

    public boolean isEmpty() {
        return verbs.length == 0;
    }

    /** Hands the transformed segments to a pen. */
    public void trace(Matrix m, Pen pen) {
        int at = 0;
        for (byte verb : verbs) {
            switch (verb) {
                case MOVE -> pen.moveTo(x(m, at), y(m, at));
                case LINE -> pen.lineTo(x(m, at), y(m, at));
                case CURVE -> pen.curveTo(x(m, at), y(m, at), x(m, at + 2), y(m, at + 2), x(m, at + 4), y(m, at + 4));
                default -> pen.close();
            }
            at += verb == CURVE ? 6 : verb == CLOSE ? 0 : 2;
        }
    }

    public Outline transformed(Matrix matrix) {
        var builder = new Builder();
        trace(matrix, builder);
        return builder.build();
    }

    /** Returns the box around all points, the curves' control points included. */
    public Box bounds() {
        if (points.length == 0) {
            return new Box(0, 0, 0, 0);
        }
        float left = points[0];
        float right = left;
        float bottom = points[1];
        float top = bottom;
        for (int i = 2; i < points.length; i += 2) {
            left = Math.min(left, points[i]);
            right = Math.max(right, points[i]);
            bottom = Math.min(bottom, points[i + 1]);
            top = Math.max(top, points[i + 1]);
        }
        return Box.between(left, bottom, right, top);
    }

    private double x(Matrix m, int at) {
        return m.a() * points[at] + m.c() * points[at + 1] + m.e();
    }

    private double y(Matrix m, int at) {
        return m.b() * points[at] + m.d() * points[at + 1] + m.f();
    }

    /** A pen that keeps what it is given. */
    public static final class Builder implements Pen {
        private byte[] verbs = new byte[32];
        private float[] points = new float[128];
        private int verbCount;
        private int pointCount;

        @Override
        public void moveTo(double x, double y) {
            add(MOVE);
            add(x, y);
        }

        @Override
        public void lineTo(double x, double y) {
            add(LINE);
            add(x, y);
        }

        @Override
        public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
            add(CURVE);
            add(x1, y1);
            add(x2, y2);
            add(x, y);
        }

        /** Adds a quadratic curve from the last point. */
        public void quadTo(double controlX, double controlY, double x, double y) {
            double fromX = pointCount == 0 ? 0 : points[pointCount - 2];
            double fromY = pointCount == 0 ? 0 : points[pointCount - 1];
            curveTo(
                    (fromX + 2 * controlX) / 3,
                    (fromY + 2 * controlY) / 3,
                    (x + 2 * controlX) / 3,
                    (y + 2 * controlY) / 3,
                    x,
                    y);
        }

        @Override
        public void close() {
            add(CLOSE);
        }

        public Outline build() {
            return new Outline(Arrays.copyOf(verbs, verbCount), Arrays.copyOf(points, pointCount));
        }

        private void add(byte verb) {
            if (verbCount == verbs.length) {
                verbs = Arrays.copyOf(verbs, verbCount * 2);
            }
            verbs[verbCount++] = verb;
        }

        private void add(double x, double y) {
            if (pointCount == points.length) {
                points = Arrays.copyOf(points, pointCount * 2);
            }
            points[pointCount++] = (float) x;
            points[pointCount++] = (float) y;
        }
    }
}
