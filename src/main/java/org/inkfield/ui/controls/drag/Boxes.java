package org.inkfield.ui.controls.drag;

import java.util.List;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;

/** Sums with the boxes of fields and items. */
public final class Boxes {
    /** The least width and height of a field, in points. */
    public static final double SMALLEST = 4;

    private Boxes() {}

    public static Box moved(Box box, double right, double up) {
        return new Box(box.x() + right, box.y() + up, box.width(), box.height());
    }

    public static Box around(List<Widget> widgets) {
        return widgets.stream().map(Widget::box).reduce(Box::union).orElseThrow();
    }

    /** Returns the box moved as little as brings it onto the page. */
    public static Box onto(Box page, Box box) {
        double x = Math.max(0, Math.min(box.x(), page.width() - box.width()));
        double y = Math.max(0, Math.min(box.y(), page.height() - box.height()));
        return new Box(x, y, box.width(), box.height());
    }

    public static boolean overlap(Box one, Box other) {
        Box both = one.intersection(other);
        return both.width() > 0 && both.height() > 0;
    }

    /** Returns whether two boxes would be written as the same rectangle. */
    public static boolean same(Box one, Box other) {
        return Math.abs(one.x() - other.x())
                        + Math.abs(one.y() - other.y())
                        + Math.abs(one.right() - other.right())
                        + Math.abs(one.top() - other.top())
                < 0.004;
    }
}
