package org.inkfield.page.canvas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.inkfield.geometry.Point;
import org.inkfield.object.Outline;

/** The tick and the cross as a pen writes them: the one geometry of stamped marks, placed marks and check boxes. */
public enum PenMark {
    TICK,
    CROSS;

    /** Returns each stroke's points in the unit square. */
    private List<List<Point>> strokes() {
        return this == TICK
                ? List.of(List.of(new Point(0.12, 0.48), new Point(0.38, 0.19), new Point(0.88, 0.83)))
                : List.of(
                        List.of(new Point(0.17, 0.17), new Point(0.83, 0.83)),
                        List.of(new Point(0.17, 0.83), new Point(0.83, 0.17)));
    }

    /** Returns the pen's path in the unit square, to be stroked. */
    public Outline path() {
        var path = new Outline.Builder();
        for (List<Point> stroke : strokes()) {
            trace(stroke, path);
        }
        return path.build();
    }

    /** Returns the edge of the strokes at some width, with flat ends and sharp corners, to be filled. */
    public Outline edge(double width) {
        var path = new Outline.Builder();
        for (List<Point> stroke : strokes()) {
            Deque<Point> edge = new ArrayDeque<>();
            for (int i = 0; i < stroke.size(); i++) {
                double in = direction(stroke, Math.max(0, i - 1));
                double out = direction(stroke, Math.min(i, stroke.size() - 2));
                double reach = width / 2 / Math.cos((out - in) / 2);
                double dx = -reach * Math.sin((in + out) / 2);
                double dy = reach * Math.cos((in + out) / 2);
                edge.addFirst(new Point(stroke.get(i).x() + dx, stroke.get(i).y() + dy));
                edge.addLast(new Point(stroke.get(i).x() - dx, stroke.get(i).y() - dy));
            }
            trace(List.copyOf(edge), path);
            path.close();
        }
        return path.build();
    }

    private static double direction(List<Point> stroke, int segment) {
        Point from = stroke.get(segment);
        Point to = stroke.get(segment + 1);
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }

    private static void trace(List<Point> points, Outline.Pen pen) {
        pen.moveTo(points.get(0).x(), points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            pen.lineTo(point.x(), point.y());
        }
    }
}
