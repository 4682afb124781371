package org.inkfield.ui.markup;

import java.util.Objects;
import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Nudge;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.HintView;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.controls.editor.TextInput;
import org.inkfield.ui.markup.model.Items;
import org.jspecify.annotations.Nullable;

/** The keyboard on a tab's items: it follows the selection, and places items without the mouse. */
final class ItemFocus {
    private final MarkupTab markup;
    private final Items items;
    private final Viewport viewport;
    private final HintView hint;
    private @Nullable FocusNode node;
    private boolean skipsTypedKey;

    private ItemFocus(MarkupTab markup) {
        this.markup = markup;
        items = markup.items;
        viewport = markup.tab.viewport();
        hint = new HintView(viewport);
    }

    static void install(MarkupTab markup) {
        var focus = new ItemFocus(markup);
        markup.items.selectionProperty().addListener((selection, before, now) -> focus.follow(before, now));
        markup.items.rowFullProperty().addListener((full, before, now) -> focus.advise());
        focus.viewport.node().addEventFilter(KeyEvent.ANY, focus::filter);
        focus.viewport.node().addEventHandler(KeyEvent.KEY_PRESSED, focus::pressedOnPages);
    }

    private void follow(Items.@Nullable Selection before, Items.@Nullable Selection now) {
        if (now == null) {
            hint.hide();
            if (node != null) {
                node.close();
                node = null;
            }
            return;
        }
        Item item = now.item();
        if (node == null
                || before == null
                || !before.item().id().equals(item.id())
                || !Objects.equals(before.editor(), now.editor())) {
            open(item, now.editor());
        } else {
            node.follow();
        }
        advise();
    }

    private void advise() {
        hint.hide();
        items.selected().ifPresent(item -> {
            Optional<Hint> advice = items.rowFullProperty().get()
                    ? Optional.of(
                            Hint.of(Hint.Tone.WARNING, Words.of(ItemFocus.class).get("row-full")))
                    : items.problem(item);
            advice.ifPresent(shown -> hint.show(shown, item.page(), item.box()));
        });
    }

    private void open(Item item, @Nullable TextEditor editor) {
        var opened = new FocusNode(viewport, item.page(), () -> box(item), displaced -> {
            if (displaced.equals(node)) {
                items.deselect();
            }
        });
        opened.setId("item-focus");
        opened.describe(editor == null ? AccessibleRole.IMAGE_VIEW : AccessibleRole.TEXT_AREA, ItemView.name(item));
        opened.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (editor == null ? pressedOnSelection(event) : pressedInText(event, editor)) {
                event.consume();
            }
        });
        if (editor != null) {
            TextInput.connect(
                    opened,
                    editor,
                    caret -> Matrix.translation(box(item).x(), box(item).y()).apply(caret));
        }
        node = opened;
        opened.open();
    }

    private Box box(Item item) {
        return items.selected().orElse(item).box();
    }

    private boolean pressedOnSelection(KeyEvent event) {
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> items.delete();
            case ENTER, F2 -> items.selected().ifPresent(items::edit);
            case ESCAPE -> items.deselect();
            default -> {
                return nudge(event);
            }
        }
        return true;
    }

    private boolean pressedInText(KeyEvent event, TextEditor editor) {
        switch (event.getCode()) {
            case ESCAPE -> items.selected().ifPresent(items::select);
            case SPACE -> {
                skipsTypedKey = markup.placing.markSquare();
                return skipsTypedKey;
            }
            case ENTER -> {
                return !editor.isMultiline() && step(true);
            }
            default -> {
                // An empty caret can be steered to its place before the first letter.
                return editor.shown().isEmpty() && nudge(event);
            }
        }
        return true;
    }

    private boolean nudge(KeyEvent event) {
        Optional<Nudge> nudge = Nudge.of(event);
        nudge.ifPresent(step -> items.nudge(step.right(), step.up()));
        return nudge.isPresent();
    }

    /** Keys that are typed while Tab waits for the next page's boxes belong to the box that it will find. */
    private void filter(KeyEvent event) {
        if (markup.tabOrder.isLooking()) {
            markup.tabOrder.afterwards(() -> {
                Node target = node != null ? node : viewport.node();
                Event.fireEvent(target, event.copyFor(target, target));
            });
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_TYPED && skipsTypedKey) {
            skipsTypedKey = false;
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            skipsTypedKey = false;
        }
    }

    private void pressedOnPages(KeyEvent event) {
        if (event.isConsumed()
                || !markup.isOpen()
                || event.isControlDown()
                || event.isAltDown()
                || event.isMetaDown()) {
            return;
        }
        Optional<ItemTool> tool = ItemTool.of(markup.tab.toolProperty().get());
        if (event.getCode() == KeyCode.TAB && (node != null || !event.isShiftDown()) && step(!event.isShiftDown())) {
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER && tool.isPresent() && event.getTarget() == viewport.node()) {
            event.consume();
            int page = viewport.currentPageProperty().get();
            markup.use(tool.get(), page, middleOfView(page));
        }
    }

    private boolean step(boolean forwards) {
        if (markup.isFlat()) {
            markup.tabOrder.step(viewport.currentPageProperty().get(), forwards);
            markup.tabOrder.afterwards(
                    () -> items.selected().ifPresent(item -> viewport.reveal(item.page(), item.box())));
        }
        return markup.isFlat();
    }

    private Point middleOfView(int page) {
        Box size = items.pageSize(page);
        Rectangle2D place = viewport.toOverlay(page, size);
        double x = (Math.max(0, place.getMinX()) + Math.min(viewport.overlay().getWidth(), place.getMaxX())) / 2;
        double y = (Math.max(0, place.getMinY()) + Math.min(viewport.overlay().getHeight(), place.getMaxY())) / 2;
        double scale = viewport.scale().get();
        return new Point((x - place.getMinX()) / scale, (place.getMaxY() - y) / scale);
    }
}
