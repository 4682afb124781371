package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** One connected part of a path, with its curves reduced to a few points on them. */
final class Contour {
    private static final double STRAIGHT = 0.6;
    private static final int CURVE_STEPS = 4;
    private static final int MOST_SIDES = 40;

    private final List<Point> points = new ArrayList<>();
    private final List<Box> lines = new ArrayList<>();
    private int curves;

    static List<Contour> of(Outline shape, Matrix matrix) {
        List<Contour> contours = new ArrayList<>();
        shape.trace(matrix, new Outline.Pen() {
            private Contour current = new Contour();

            @Override
            public void moveTo(double x, double y) {
                current = new Contour();
                current.points.add(new Point(x, y));
                contours.add(current);
            }

            @Override
            public void lineTo(double x, double y) {
                current.lineTo(new Point(x, y));
            }

            @Override
            public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                current.curveTo(new Point(x1, y1), new Point(x2, y2), new Point(x, y));
            }

            @Override
            public void close() {
                if (!current.points.isEmpty()) {
                    current.lineTo(current.points.get(0));
                }
            }
        });
        contours.removeIf(contour -> contour.points.size() < 2);
        return contours;
    }

    private void lineTo(Point to) {
        Point from = points.isEmpty() ? to : points.get(points.size() - 1);
        lines.add(Box.between(from.x(), from.y(), to.x(), to.y()));
        points.add(to);
    }

    private void curveTo(Point first, Point second, Point to) {
        Point from = points.isEmpty() ? to : points.get(points.size() - 1);
        curves++;
        for (int step = 1; step <= CURVE_STEPS; step++) {
            double t = (double) step / CURVE_STEPS;
            points.add(new Point(
                    cubic(from.x(), first.x(), second.x(), to.x(), t),
                    cubic(from.y(), first.y(), second.y(), to.y(), t)));
        }
    }

    private static double cubic(double a, double b, double c, double d, double t) {
        double u = 1 - t;
        return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
    }

    /** Returns the box around each straight segment. */
    List<Box> lines() {
        return lines;
    }

    boolean isCurved() {
        return curves > 0;
    }

    static boolean isUpright(Box line) {
        return Math.min(line.width(), line.height()) <= STRAIGHT;
    }

    Box bounds() {
        return points.stream()
                .map(at -> new Box(at.x(), at.y(), 0, 0))
                .reduce(Box::union)
                .orElseThrow();
    }

    /** Returns the share of its bounds that it encloses: 1 for a rectangle, and 0.785 for an ellipse. */
    double fullness() {
        double twiceArea = 0;
        for (int i = 0; i < points.size(); i++) {
            Point a = points.get(i);
            Point b = points.get((i + 1) % points.size());
            twiceArea += a.x() * b.y() - b.x() * a.y();
        }
        Box bounds = bounds();
        return Math.abs(twiceArea) / 2 / Math.max(1e-9, bounds.width() * bounds.height());
    }

    /** Returns whether it is a rectangle, with square or round corners. */
    boolean isBox() {
        Box bounds = bounds();
        boolean sides =
                lines.stream().filter(line -> line.width() + line.height() > 2).count() >= 3;
        return sides
                && fullness() > (isCurved() ? 0.88 : 0.97)
                && lines.stream().allMatch(line -> isUpright(line) || isShort(line, bounds));
    }

    private static boolean isShort(Box line, Box bounds) {
        return line.width() + line.height() < 0.4 * Math.min(bounds.width(), bounds.height());
    }

    /** Cuts a shape with only upright sides, such as an L, into rectangles, and gives none for any other. */
    List<Box> bands() {
        List<Box> bands = new ArrayList<>();
        if (isCurved() || lines.size() > MOST_SIDES || !lines.stream().allMatch(Contour::isUpright)) {
            return bands;
        }
        double[] levels =
                points.stream().mapToDouble(Point::y).sorted().distinct().toArray();
        for (int i = 0; i + 1 < levels.length; i++) {
            double middle = (levels[i] + levels[i + 1]) / 2;
            double[] walls = lines.stream()
                    .filter(line -> line.height() > line.width() && line.y() < middle && line.top() > middle)
                    .mapToDouble(Box::x)
                    .sorted()
                    .toArray();
            for (int j = 0; j + 1 < walls.length; j += 2) {
                bands.add(Box.between(walls[j], levels[i], walls[j + 1], levels[i + 1]));
            }
        }
        return bands;
    }

    boolean isEllipse() {
        return curves >= 2 && Math.abs(fullness() - 0.785) < 0.1;
    }
}
