package org.inkfield.ui.design;

import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.field.FieldDesign;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.design.model.Gesture;
import org.inkfield.ui.design.model.Gesture.Pointer;
import org.inkfield.ui.design.review.Review;
import org.inkfield.ui.document.feature.Tool;

/**
 * A clear pane over all pages that takes the mouse while a tab is not filling. A page's own layers could not: they are
 * replaced by every change, which may come in the middle of a drag.
 */
final class DesignMouse {
    private final DesignerTab designer;
    private final Viewport viewport;
    private final Gesture gesture;
    private final Region pane = new Region();

    private DesignMouse(DesignerTab designer) {
        this.designer = designer;
        viewport = designer.tab.viewport();
        gesture = designer.gesture;
    }

    static void install(DesignerTab designer) {
        var mouse = new DesignMouse(designer);
        Pane overlay = mouse.viewport.overlay();
        mouse.pane.setManaged(false);
        overlay.layoutBoundsProperty().subscribe(bounds -> mouse.pane.resize(bounds.getWidth(), bounds.getHeight()));
        mouse.pane.visibleProperty().bind(designer.modes.active);
        mouse.pane.addEventHandler(MouseEvent.ANY, mouse::mouse);
        mouse.pane.setOnContextMenuRequested(event -> FieldMenu.show(designer, event));
        overlay.getChildren().add(0, mouse.pane);
    }

    private void mouse(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            // This commits what was typed into the panel, before the selection that it is meant for changes.
            viewport.node().requestFocus();
        }
        int page = gesture.pageFor(viewport.pageAt(event.getY()));
        var at = new Pointer(
                page,
                viewport.toPage(page, event.getX(), event.getY()),
                1 / viewport.scale().get(),
                event.isAltDown());
        if (designer.review.isOpen()) {
            review(event, at);
        } else {
            design(event, at);
        }
        if (event.getButton() == MouseButton.PRIMARY) {
            event.consume();
        }
    }

    private void review(MouseEvent event, Pointer at) {
        Review review = designer.review;
        int index = review.at(at.page(), at.point());
        pane.setCursor(index < 0 ? null : Cursor.HAND);
        if (event.getEventType() == MouseEvent.MOUSE_CLICKED && event.getButton() == MouseButton.PRIMARY) {
            if (event.getClickCount() % 2 == 1) {
                review.chosenProperty().set(index);
            } else {
                // The first click may have scrolled its proposal from under the pointer.
                review.toggleChosen();
            }
        }
    }

    private void design(MouseEvent event, Pointer at) {
        var type = event.getEventType();
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        if (type == MouseEvent.MOUSE_MOVED) {
            hover(at);
        } else if (type == MouseEvent.MOUSE_EXITED && !gesture.isUnderWay()) {
            gesture.cancel();
        } else if (type == MouseEvent.MOUSE_PRESSED && primary) {
            press(event, at);
        } else if (type == MouseEvent.MOUSE_PRESSED && event.getButton() == MouseButton.SECONDARY) {
            gesture.cancel();
            gesture.fieldAt(at)
                    .filter(field -> !designer.designing.selected().contains(field))
                    .ifPresent(field -> designer.designing.select(List.of(field)));
        } else if (type == MouseEvent.MOUSE_DRAGGED && gesture.isUnderWay()) {
            gesture.drag(at);
        } else if (type == MouseEvent.MOUSE_RELEASED && primary && gesture.isUnderWay()) {
            release(event, at);
        }
    }

    private void hover(Pointer at) {
        designer.printed.prepare(at.page());
        designer.tool().ifPresent(type -> gesture.hover(at, type));
        Cursor onField = designer.tabOrder.pickingProperty().get() ? Cursor.HAND : Cursor.MOVE;
        pane.setCursor(
                designer.tool().isPresent()
                        ? Cursor.CROSSHAIR
                        : gesture.gripAt(at)
                                .map(Grip::cursor)
                                .or(() -> gesture.fieldAt(at).map(field -> onField))
                                .orElse(null));
    }

    private void press(MouseEvent event, Pointer at) {
        if (designer.tabOrder.pickingProperty().get()) {
            gesture.fieldAt(at).ifPresent(field -> designer.attempt(() -> designer.tabOrder.pick(field)));
        } else {
            designer.tool()
                    .ifPresentOrElse(
                            type -> gesture.pressToDraw(at, type),
                            () -> gesture.press(at, event.isShiftDown() || event.isShortcutDown()));
        }
    }

    private void release(MouseEvent event, Pointer at) {
        Optional<FieldDesign.Type> tool = designer.tool();
        designer.attempt(gesture::release);
        if (tool.isPresent() && !FieldTools.repeats(tool.get())) {
            designer.tab.toolProperty().set(Tool.SELECT);
        } else if (tool.isEmpty()
                && event.getClickCount() == 2
                && event.isStillSincePress()
                && gesture.fieldAt(at).isPresent()) {
            designer.rename();
        }
        hover(at);
    }
}
