package org.inkfield.detect;

import org.inkfield.geometry.Box;

/** How boxes lie to one another. */
final class Boxes {
    static Box grown(Box box, double sideways, double upAndDown) {
        return Box.between(box.x() - sideways, box.y() - upAndDown, box.right() + sideways, box.top() + upAndDown);
    }

    /** Returns the width that both cover, or the gap between them as a negative number. */
    static double sharedWidth(Box a, Box b) {
        return Math.min(a.right(), b.right()) - Math.max(a.x(), b.x());
    }

    /** Returns the height that both cover, or the gap between them as a negative number. */
    static double sharedHeight(Box a, Box b) {
        return Math.min(a.top(), b.top()) - Math.max(a.y(), b.y());
    }

    static double area(Box box) {
        return box.width() * box.height();
    }

    /** Returns how much of the smaller box the other covers, from 0 to 1. */
    static double overlap(Box a, Box b) {
        if (sharedWidth(a, b) <= 0 || sharedHeight(a, b) <= 0) {
            return 0;
        }
        return sharedWidth(a, b) * sharedHeight(a, b) / Math.min(area(a), area(b));
    }

    static boolean holds(Box outer, Box inner) {
        return inner.x() >= outer.x() - Rule.TOUCH
                && inner.right() <= outer.right() + Rule.TOUCH
                && inner.y() >= outer.y() - Rule.TOUCH
                && inner.top() <= outer.top() + Rule.TOUCH;
    }

    /** Returns whether two boxes start and end at the same heights. */
    static boolean sameRow(Box a, Box b) {
        return Math.abs(a.y() - b.y()) < Rule.TOUCH && Math.abs(a.top() - b.top()) < Rule.TOUCH;
    }

    /** Returns whether two boxes have the same left and right sides. */
    static boolean sameColumn(Box a, Box b) {
        return Math.abs(a.x() - b.x()) < Rule.TOUCH && Math.abs(a.right() - b.right()) < Rule.TOUCH;
    }
}
