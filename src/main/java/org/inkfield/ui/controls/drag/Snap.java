package org.inkfield.ui.controls.drag;

import java.util.List;
import java.util.OptionalDouble;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;

/**
 * Where a dragged box comes to rest: in line with another.
 *
 * @param vertical the x of the line that it snapped to
 * @param horizontal the y of the line that it snapped to
 */
public record Snap(Box box, OptionalDouble vertical, OptionalDouble horizontal) {
    /** The lines of a box that attract. Like meets like: left with left, middle with middle, base with base. */
    public record Lines(List<Double> xs, List<Double> ys) {
        public static Lines through(Point middle) {
            return new Lines(List.of(Double.NaN, middle.x(), Double.NaN), List.of(Double.NaN, middle.y(), Double.NaN));
        }

        public static Lines of(Box box) {
            return of(box, box.y());
        }

        /** Takes a baseline in place of the bottom edge, or NaN for neither. */
        public static Lines of(Box box, double base) {
            return new Lines(
                    List.of(box.x(), box.center().x(), box.right()),
                    List.of(base, box.center().y(), box.top()));
        }
    }

    private record Pull(double distance, OptionalDouble line) {}

    public static Snap none(Box box) {
        return new Snap(box, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Moves a box so that its own lines meet the nearest of the targets' within a reach, in points. */
    public static Snap moving(Box box, Lines own, List<Lines> targets, double reach) {
        Pull across = pull(own.xs, targets.stream().map(Lines::xs).toList(), reach);
        Pull upwards = pull(own.ys, targets.stream().map(Lines::ys).toList(), reach);
        var moved = Boxes.moved(box, across.distance, upwards.distance);
        return new Snap(moved, across.line, upwards.line);
    }

    /** Brings the edges that a grip holds to the nearest edges of the targets, and leaves the others where they are. */
    public static Snap resizing(Box box, Grip grip, List<Box> targets, double reach) {
        double x = grip.across() == 0 ? Double.NaN : grip.on(box).x();
        double y = grip.upwards() == 0 ? Double.NaN : grip.on(box).y();
        Pull across = pull(
                List.of(x, x),
                targets.stream().map(other -> List.of(other.x(), other.right())).toList(),
                reach);
        Pull upwards = pull(
                List.of(y, y),
                targets.stream().map(other -> List.of(other.y(), other.top())).toList(),
                reach);
        return new Snap(grip.drag(box, across.distance, upwards.distance, 0), across.line, upwards.line);
    }

    private static Pull pull(List<Double> own, List<List<Double>> targets, double reach) {
        Pull best = new Pull(0, OptionalDouble.empty());
        double nearest = reach;
        for (List<Double> target : targets) {
            for (int i = 0; i < own.size(); i++) {
                double distance = target.get(i) - own.get(i);
                if (Math.abs(distance) < nearest) {
                    nearest = Math.abs(distance);
                    best = new Pull(distance, OptionalDouble.of(target.get(i)));
                }
            }
        }
        return best;
    }
}
