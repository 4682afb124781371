package org.inkfield.annotation.item;

import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.page.canvas.PenMark;
import org.inkfield.style.Color;

/** A mark or a drawn signature as a path to stroke with a round pen, from the bottom left of the item's box. */
public record PenStrokes(Outline path, double width, Color color) {
    public static PenStrokes of(Content.Mark mark, Box box) {
        double side = Math.min(box.width(), box.height());
        if (mark.shape() == Content.Shape.DOT) {
            var dot = new Outline.Builder();
            begin(dot, List.of(new Point(0.5, 0.5)), box);
            return new PenStrokes(dot.build(), side * 0.6, mark.color());
        }
        Outline path = (mark.shape() == Content.Shape.TICK ? PenMark.TICK : PenMark.CROSS).path();
        return new PenStrokes(path.transformed(Matrix.scaling(box.width(), box.height())), side * 0.13, mark.color());
    }

    /** Rounds the corners between sampled points, so that a signature drawn with a mouse looks written. */
    public static PenStrokes of(Content.Ink ink, Box box) {
        var path = new Outline.Builder();
        for (List<Point> stroke : ink.strokes()) {
            if (!stroke.isEmpty()) {
                begin(path, stroke, box);
            }
            for (int i = 1; i < stroke.size(); i++) {
                Point point = stroke.get(i);
                Point next = stroke.get(Math.min(i + 1, stroke.size() - 1));
                path.quadTo(
                        point.x() * box.width(),
                        point.y() * box.height(),
                        (point.x() + next.x()) / 2 * box.width(),
                        (point.y() + next.y()) / 2 * box.height());
            }
        }
        return new PenStrokes(path.build(), Math.max(0.6, Math.max(box.width(), box.height()) / 110), ink.color());
    }

    private static void begin(Outline.Builder path, List<Point> stroke, Box box) {
        double x = stroke.get(0).x() * box.width();
        double y = stroke.get(0).y() * box.height();
        path.moveTo(x, y);
        if (stroke.size() == 1) {
            // Readers disagree on whether a line without length leaves a dot.
            path.lineTo(x + 0.01, y);
        }
    }
}
