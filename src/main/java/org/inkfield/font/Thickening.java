package org.inkfield.font;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** Makes an outline bolder by moving each of its edges outwards. Control points move as if they were corners. */
final class Thickening implements Outline.Pen {
    /** How many times the distance a sharp corner may travel, so that it grows no spike. */
    private static final double MITRE_LIMIT = 1.8;

    private final List<List<Node>> contours = new ArrayList<>();

    private record Node(double x, double y, boolean control) {
        boolean coincides(Node other) {
            return Math.abs(x - other.x) + Math.abs(y - other.y) < 1e-6;
        }
    }

    private Thickening() {}

    static Outline apply(Outline outline, double distance) {
        var shape = new Thickening();
        outline.trace(Matrix.IDENTITY, shape);
        // TrueType fills to the right of a contour and PostScript to the left; the outer contours decide the sign.
        double outwards = Math.copySign(distance, shape.area());
        var pen = new Outline.Builder();
        for (List<Node> contour : shape.contours) {
            Point start = moved(contour, 0, outwards);
            pen.moveTo(start.x(), start.y());
            for (int i = 1; i < contour.size(); i++) {
                Point point = moved(contour, i, outwards);
                if (contour.get(i).control) {
                    Point second = moved(contour, ++i, outwards);
                    Point end = moved(contour, ++i, outwards);
                    pen.curveTo(point.x(), point.y(), second.x(), second.y(), end.x(), end.y());
                } else {
                    pen.lineTo(point.x(), point.y());
                }
            }
            pen.close();
        }
        return pen.build();
    }

    private static Point moved(List<Node> contour, int index, double distance) {
        Node node = contour.get(index);
        Point back = towardsNeighbour(contour, index, -1);
        Point ahead = towardsNeighbour(contour, index, 1);
        double normalX = ahead.y() - back.y();
        double normalY = back.x() - ahead.x();
        double length = Math.sqrt(normalX * normalX + normalY * normalY);
        if (length < 1e-6) {
            return new Point(node.x, node.y);
        }
        double reach = distance * Math.min(2 / length, MITRE_LIMIT) / length;
        return new Point(node.x + normalX * reach, node.y + normalY * reach);
    }

    /** Returns the unit vector to the nearest point along the contour that stands elsewhere. */
    private static Point towardsNeighbour(List<Node> contour, int index, int step) {
        Node node = contour.get(index);
        for (int i = 1; i < Math.min(contour.size(), 16); i++) {
            Node other = contour.get(Math.floorMod(index + i * step, contour.size()));
            if (!other.coincides(node)) {
                double dx = other.x - node.x;
                double dy = other.y - node.y;
                double length = Math.sqrt(dx * dx + dy * dy);
                return new Point(dx / length, dy / length);
            }
        }
        return new Point(0, 0);
    }

    private double area() {
        double area = 0;
        for (List<Node> contour : contours) {
            Node previous = contour.get(contour.size() - 1);
            for (Node node : contour) {
                area += previous.x * node.y - node.x * previous.y;
                previous = node;
            }
        }
        return area;
    }

    @Override
    public void moveTo(double x, double y) {
        contours.add(new ArrayList<>());
        lineTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        add(new Node(x, y, false));
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        add(new Node(x1, y1, true));
        add(new Node(x2, y2, true));
        lineTo(x, y);
    }

    @Override
    public void close() {
        // Every contour is taken as closed.
    }

    private void add(Node node) {
        if (!contours.isEmpty()) {
            contours.get(contours.size() - 1).add(node);
        }
    }
}
