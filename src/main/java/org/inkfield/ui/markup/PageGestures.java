package org.inkfield.ui.markup;

import java.util.Optional;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.document.feature.Tool;
import org.jspecify.annotations.Nullable;

/** What the mouse does on a page where there is no item: it places one, and outlines the printed box that would take it. */
final class PageGestures {
    /** A drag narrower than this many points was meant as a click. */
    private static final double NARROWEST_ROW = 8;

    final Region outline = new Region();
    private final MarkupTab markup;
    private final PageSlot page;
    private @Nullable Point pressed;
    private boolean onlyDeselects;

    PageGestures(MarkupTab markup, PageSlot page) {
        this.markup = markup;
        this.page = page;
        outline.getStyleClass().add("printed-box");
        outline.setMouseTransparent(true);
        outline.setVisible(false);
        // A tool comes before the fields and the page's text; a plain click comes after them.
        EventHandler<MouseEvent> first = this::filter;
        EventHandler<MouseEvent> last = this::clicked;
        page.node().addEventFilter(MouseEvent.ANY, first);
        page.node().addEventHandler(MouseEvent.MOUSE_CLICKED, last);
        page.watch(markup.tab.toolProperty(), tool -> page.node().setCursor(cursor(tool)));
        page.watch(page.scale(), scale -> outline.setVisible(false));
        page.onDiscard(() -> {
            page.node().removeEventFilter(MouseEvent.ANY, first);
            page.node().removeEventHandler(MouseEvent.MOUSE_CLICKED, last);
        });
    }

    private void filter(MouseEvent event) {
        var type = event.getEventType();
        Point point = point(event);
        Optional<ItemTool> tool = ItemTool.of(markup.tab.toolProperty().get());
        if (type == MouseEvent.MOUSE_EXITED) {
            markup.pointer.set(null);
            outline.setVisible(false);
        } else if (type == MouseEvent.MOUSE_MOVED) {
            markup.pointer.set(point);
            hover(point, !isOnItem(event) && (tool.isPresent() || typesOnClick()));
        } else if (type == MouseEvent.MOUSE_PRESSED) {
            outline.setVisible(false);
            onlyDeselects =
                    markup.items.selected().isPresent() && markup.items.editor().isEmpty();
            pressed = tool.isPresent() && event.getButton() == MouseButton.PRIMARY && !isOnItem(event) ? point : null;
        } else if (type == MouseEvent.MOUSE_DRAGGED) {
            markup.pointer.set(point);
        }
        if (pressed != null && type != MouseEvent.MOUSE_MOVED) {
            apply(event, tool.orElse(null), pressed, point);
        }
    }

    private void apply(MouseEvent event, @Nullable ItemTool tool, Point from, Point to) {
        var type = event.getEventType();
        Box area = Box.between(from.x(), from.y(), to.x(), to.y());
        boolean isRow = tool == ItemTool.SPREAD && area.width() >= NARROWEST_ROW;
        if (type == MouseEvent.MOUSE_DRAGGED && isRow) {
            show(area);
        } else if (type == MouseEvent.MOUSE_CLICKED && tool != null) {
            pressed = null;
            outline.setVisible(false);
            if (isRow) {
                markup.tab.toolProperty().set(Tool.SELECT);
                markup.placing.spread(page.number(), area);
            } else {
                markup.use(tool, page.number(), from);
            }
        }
        if (event.getButton() == MouseButton.PRIMARY) {
            event.consume();
        }
    }

    private void clicked(MouseEvent event) {
        boolean plain =
                event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && event.getClickCount() == 1;
        if (plain && !event.isConsumed() && typesOnClick()) {
            Point point = point(event);
            if (!onlyDeselects || markup.printed.at(page.number(), point).isPresent()) {
                markup.placing.text(page.number(), point);
            }
        }
    }

    private boolean typesOnClick() {
        return markup.isOpen() && markup.isFlat() && markup.tab.isSelecting();
    }

    private void hover(Point point, boolean wanted) {
        outline.setVisible(false);
        if (wanted) {
            markup.printed.at(page.number(), point).ifPresent(printed -> show(printed.box()));
        }
    }

    private void show(Box box) {
        Views.surround(outline, page.toLayer(box), 1);
        outline.setVisible(true);
    }

    private Point point(MouseEvent event) {
        Point2D local = page.node().sceneToLocal(event.getSceneX(), event.getSceneY());
        return page.toPage(local.getX(), local.getY());
    }

    private static boolean isOnItem(MouseEvent event) {
        return Views.under(event, ItemLayer.class).isPresent();
    }

    private static @Nullable Cursor cursor(Tool tool) {
        return ItemTool.of(tool)
                .map(own -> own == ItemTool.TEXT || own == ItemTool.DATE ? Cursor.TEXT : Cursor.CROSSHAIR)
                .orElse(null);
    }
}
