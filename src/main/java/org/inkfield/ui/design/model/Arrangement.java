package org.inkfield.ui.design.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.drag.Grip;

/** A way of lining up several boxes. */
public enum Arrangement {
    LEFT,
    CENTER,
    RIGHT,
    TOP,
    MIDDLE,
    BOTTOM,
    SPREAD_ACROSS,
    SPREAD_DOWN,
    SAME_WIDTH,
    SAME_HEIGHT;

    public String title() {
        return Words.of(Arrangement.class).get("arrange." + this);
    }

    /** Returns how many boxes it takes to make a difference. */
    public int fewest() {
        return this == SPREAD_ACROSS || this == SPREAD_DOWN ? 3 : 2;
    }

    /** Edges go to the outermost one, and sizes to that of the first box. */
    List<Box> apply(List<Box> boxes) {
        Box whole = boxes.stream().reduce(Box::union).orElseThrow();
        Box first = boxes.get(0);
        return switch (this) {
            case LEFT -> each(boxes, box -> Boxes.moved(box, whole.x() - box.x(), 0));
            case CENTER ->
                each(
                        boxes,
                        box -> Boxes.moved(
                                box, whole.center().x() - box.center().x(), 0));
            case RIGHT -> each(boxes, box -> Boxes.moved(box, whole.right() - box.right(), 0));
            case TOP -> each(boxes, box -> Boxes.moved(box, 0, whole.top() - box.top()));
            case MIDDLE ->
                each(
                        boxes,
                        box -> Boxes.moved(
                                box, 0, whole.center().y() - box.center().y()));
            case BOTTOM -> each(boxes, box -> Boxes.moved(box, 0, whole.y() - box.y()));
            case SPREAD_ACROSS -> spread(boxes, whole);
            case SPREAD_DOWN ->
                each(spread(each(boxes, Arrangement::mirrored), mirrored(whole)), Arrangement::mirrored);
            case SAME_WIDTH -> each(boxes, box -> Grip.BOTTOM_RIGHT.sized(box, first.width(), box.height()));
            case SAME_HEIGHT -> each(boxes, box -> Grip.BOTTOM_RIGHT.sized(box, box.width(), first.height()));
        };
    }

    private static List<Box> each(List<Box> boxes, UnaryOperator<Box> change) {
        return boxes.stream().map(change).toList();
    }

    private static Box mirrored(Box box) {
        return new Box(box.y(), box.x(), box.height(), box.width());
    }

    private static List<Box> spread(List<Box> boxes, Box whole) {
        double gap = (whole.width() - boxes.stream().mapToDouble(Box::width).sum()) / (boxes.size() - 1);
        List<Integer> fromLeft = IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> boxes.get(index).center().x()))
                .toList();
        List<Box> spread = new ArrayList<>(boxes);
        double x = whole.x();
        for (int index : fromLeft) {
            Box box = boxes.get(index);
            spread.set(index, Boxes.moved(box, x - box.x(), 0));
            x += box.width() + gap;
        }
        return spread;
    }
}
