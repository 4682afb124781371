package org.inkfield.ui.markup;

import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.controls.drag.Guides;
import org.inkfield.ui.controls.drag.Snap;
import org.inkfield.ui.markup.model.ItemSnap;
import org.jspecify.annotations.Nullable;

/** Moves or resizes the selected item with the mouse, as one undo step. */
final class Dragging {
    final Guides guides;
    private final MarkupTab markup;
    private final PageSlot page;
    private @Nullable Item start;
    private Point2D pressed = Point2D.ZERO;
    private Object step = new Object();
    private boolean moved;

    Dragging(MarkupTab markup, PageSlot page) {
        this.markup = markup;
        this.page = page;
        guides = new Guides(page);
    }

    void start(MouseEvent event) {
        start = markup.items.selected().orElse(null);
        pressed = position(event);
        step = new Object();
        event.consume();
    }

    /** Alt, held, turns snapping off. */
    void move(MouseEvent event) {
        Point2D shift = shift(event);
        if (start == null || !moved) {
            return;
        }
        Item item = start.movedBy(shift.getX(), shift.getY());
        Snap snap = event.isAltDown()
                ? Snap.none(item.box())
                : ItemSnap.of(
                        item,
                        markup.items,
                        markup.printed.on(page.number()),
                        Grip.SLACK / page.scale().get());
        markup.items.moveTo(snap.box(), step);
        guides.show(snap);
    }

    /** Drags the edges that a grip holds. A corner keeps the proportions unless Shift is held. */
    void resize(MouseEvent event, Grip grip) {
        Point2D shift = shift(event);
        if (start == null || !moved) {
            return;
        }
        Box box = start.box();
        double least = start.content() instanceof Content.Text text ? text.size() : Grip.SLACK;
        Box dragged = grip.drag(box, shift.getX(), shift.getY(), least);
        if (grip.upwards() != 0 && !event.isShiftDown()) {
            double factor = Math.max(dragged.width() / box.width(), dragged.height() / box.height());
            dragged = grip.sized(box, box.width() * factor, box.height() * factor);
        }
        markup.items.resize(dragged, step);
    }

    /** Returns whether the mouse was dragged since it was pressed. */
    boolean finish() {
        boolean wasMoved = moved;
        start = null;
        moved = false;
        guides.hide();
        return wasMoved;
    }

    private Point2D shift(MouseEvent event) {
        event.consume();
        Point2D pixels = position(event).subtract(pressed);
        moved |= start != null && pixels.magnitude() > Grip.SLACK;
        return new Point2D(pixels.getX(), -pixels.getY())
                .multiply(1 / page.scale().get());
    }

    private Point2D position(MouseEvent event) {
        return page.node().sceneToLocal(event.getSceneX(), event.getSceneY());
    }
}
