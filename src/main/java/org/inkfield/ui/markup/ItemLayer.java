package org.inkfield.ui.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.drag.Guides;
import org.inkfield.ui.controls.editor.CaretView;
import org.inkfield.ui.controls.editor.EditorMenu;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.markup.model.Items;

/** A page's items, with the selection's frame and the caret. */
final class ItemLayer extends Pane {
    private final MarkupTab markup;
    private final PageSlot page;
    private final Group drawn = new Group();
    private final CaretView caret;
    private final Dragging dragging;
    private final SelectionFrame frame;
    private Map<String, ItemView> views = new HashMap<>();
    private boolean pressedInEditor;

    ItemLayer(MarkupTab markup, PageSlot page) {
        this.markup = markup;
        this.page = page;
        caret = new CaretView(page.scale());
        dragging = new Dragging(markup, page);
        frame = new SelectionFrame(page, dragging);
        Group inPoints = SceneShapes.groupOn(page);
        inPoints.getChildren().addAll(drawn, caret);
        getChildren()
                .addAll(new PageGestures(markup, page).outline, frame.border, inPoints, frame.handles, dragging.guides);
        Views.style(this, ItemLayer.class, "items");
        Guides.style(this);

        ObservableValue<Items.Selection> selection = markup.items.selectionProperty();
        page.watch(markup.tab.session().fonts(), fonts -> {
            views.clear();
            refresh();
        });
        page.watch(markup.tab.session().stateProperty(), state -> refresh());
        page.watch(selection, selected -> refresh());
        page.watch(
                selection.map(Items.Selection::editor).flatMap(TextEditor::revisionProperty),
                revision -> showSelection());
        page.watch(page.scale(), scale -> showSelection());
        page.onDiscard(caret::hide);
    }

    private void refresh() {
        Map<String, ItemView> kept = new HashMap<>();
        List<ItemView> order = new ArrayList<>();
        for (Item item : markup.items.on(page.number())) {
            ItemView view = views.containsKey(item.id()) ? views.get(item.id()) : create(item);
            view.show(item, markup.items.fonts());
            kept.put(item.id(), view);
            order.add(view);
        }
        views = kept;
        if (!order.equals(drawn.getChildren())) {
            drawn.getChildren().setAll(order);
        }
        showSelection();
    }

    private void showSelection() {
        Item item = markup.items
                .selected()
                .filter(selected -> selected.page() == page.number())
                .orElse(null);
        TextEditor editor = markup.items.editor().orElse(null);
        frame.show(item, item != null && editor != null && editor.shown().isEmpty() ? waitingIn(item) : null);
        views.values()
                .forEach(view -> view.setCursor(editor != null && view.item().equals(item) ? Cursor.TEXT : null));
        if (item == null || editor == null) {
            caret.hide();
        } else {
            caret.setTranslateX(item.box().x());
            caret.setTranslateY(item.box().y());
            caret.show(editor);
        }
    }

    /** Until its first letter, a text is no more than a caret in the printed box that will take it. */
    private Box waitingIn(Item item) {
        boolean isRunning = item.content() instanceof Content.Text text && text.cells() == 0;
        return markup.printed
                .at(page.number(), item.box().center())
                .filter(printed -> isRunning)
                .map(printed -> printed.box().inset(1))
                .orElse(item.box());
    }

    private ItemView create(Item item) {
        var view = new ItemView(item, page.size(), markup.items.fonts());
        view.setOnMousePressed(event -> pressed(view, event));
        view.setOnMouseDragged(event -> {
            if (pressedInEditor) {
                markup.items.editor().ifPresent(editor -> caret.point(editor, event));
            } else {
                dragging.move(event);
            }
            event.consume();
        });
        view.setOnMouseReleased(event -> {
            if (!dragging.finish() && !pressedInEditor && markup.isOpen() && event.getButton() == MouseButton.PRIMARY) {
                markup.items.edit(view.item());
                markup.items.editor().ifPresent(editor -> caret.point(editor, event));
            }
            event.consume();
        });
        view.setOnMouseClicked(Event::consume);
        view.setOnContextMenuRequested(
                event -> markup.items.editor().ifPresent(editor -> EditorMenu.show(editor, view, event)));
        return view;
    }

    private void pressed(ItemView view, MouseEvent event) {
        event.consume();
        if (!markup.isOpen()) {
            return;
        }
        TextEditor editor = markup.items.editor().orElse(null);
        pressedInEditor = editor != null && markup.items.selected().equals(Optional.of(view.item()));
        if (editor != null && pressedInEditor) {
            caret.point(editor, event);
        } else {
            markup.items.select(view.item());
            dragging.start(event);
        }
        FocusNode.refocus(markup.tab.viewport());
    }
}
