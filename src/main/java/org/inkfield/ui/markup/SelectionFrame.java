package org.inkfield.ui.markup;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.drag.Grip;
import org.jspecify.annotations.Nullable;

/** The border around the selected item, which drags it, and the handles that resize it. */
final class SelectionFrame {
    final Region border = new Region();
    final Group handles = new Group();
    private final PageSlot page;
    private final Group dividers = new Group();
    private final Map<Grip, Region> all = new EnumMap<>(Grip.class);

    SelectionFrame(PageSlot page, Dragging dragging) {
        this.page = page;
        border.getStyleClass().add("item-frame");
        border.setOnMouseDragged(dragging::move);
        grab(border, dragging);
        handles.setManaged(false);
        dividers.setMouseTransparent(true);
        handles.getChildren().add(dividers);
        Stream.of(Grip.values()).filter(grip -> grip.across() != 0).forEach(grip -> add(grip, dragging));
    }

    /** Takes the item, and for a text that is still empty the box to frame in place of its own. */
    void show(@Nullable Item item, @Nullable Box waiting) {
        border.setVisible(item != null);
        handles.setVisible(item != null);
        if (item == null) {
            return;
        }
        Rectangle2D place = page.toLayer(waiting == null ? item.box() : waiting);
        Views.surround(border, place, Grip.MARGIN + 1);
        boolean isText = item.content() instanceof Content.Text;
        int cells = item.content() instanceof Content.Text text ? text.cells() : 0;
        all.forEach((grip, handle) -> {
            // A text's height follows from its lines, so it has handles only at its sides.
            handle.setVisible(isText == (grip.upwards() == 0) && (waiting == null || cells > 1));
            grip.put(handle, place);
        });
        dividers.getChildren().clear();
        for (int i = 1; i < cells; i++) {
            var divider = new Region();
            divider.getStyleClass().add("item-divider");
            double x = Math.floor(place.getMinX() + i * place.getWidth() / cells);
            Views.surround(divider, new Rectangle2D(x, place.getMinY(), 1, place.getHeight()), 0);
            dividers.getChildren().add(divider);
        }
    }

    private void add(Grip grip, Dragging dragging) {
        Region node = grip.handle();
        node.setOnMouseDragged(event -> dragging.resize(event, grip));
        grab(node, dragging);
        handles.getChildren().add(node);
        all.put(grip, node);
    }

    private static void grab(Region node, Dragging dragging) {
        node.setOnMousePressed(dragging::start);
        node.setOnMouseReleased(event -> {
            dragging.finish();
            event.consume();
        });
        node.setOnMouseClicked(Event::consume);
    }
}
