package org.inkfield.ui.viewer.text;

import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.reading.PageText;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Workbench;
import org.jspecify.annotations.Nullable;

/** Selects page text with the mouse, and copies it. It gets only the clicks and commands that no field wanted. */
final class TextSelector {
    private static final Words WORDS = Words.of(TextSelector.class);

    /** The pixels that the pointer must travel before a click becomes a selection. */
    private static final double SLOP = 3;

    private final DocumentTab tab;
    private final Viewport viewport;
    private final ObservableValue<PageTexts> texts;
    private final ObjectProperty<@Nullable TextSelection> selection = new SimpleObjectProperty<>();
    private @Nullable TextSelection begun;
    private Point2D pressed = Point2D.ZERO;

    TextSelector(DocumentTab tab, ObservableValue<PageTexts> texts) {
        this.tab = tab;
        this.viewport = tab.viewport();
        this.texts = texts;
        Region view = viewport.node();
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            begun = null;
            if (press.isPrimaryButtonDown()
                    && !press.isShiftDown()
                    && Views.under(press, ScrollBar.class).isEmpty()) {
                selection.set(null);
            }
        });
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventHandler(EditEvent.COPY, event -> copy());
        view.addEventHandler(
                EditEvent.SELECT_ALL,
                event -> selection.set(TextSelection.everything(texts.getValue().count())));
        view.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::offerCopy);
        view.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.TAB) {
                selection.set(null);
            }
        });
        texts.addListener((value, before, now) -> selection.set(null));
    }

    /** Returns the layer that shows the selection on a page, and gives the pointer a text cursor over words. */
    @SuppressWarnings("FutureReturnValueIgnored") // A page whose text cannot be read has none to mark.
    Node layer(PageSlot page) {
        var marks = SceneShapes.groupOn(page);
        page.watch(selection, now -> {
            if (now == null || page.number() < now.firstPage() || page.number() > now.lastPage()) {
                marks.getChildren().clear();
            } else {
                texts.getValue()
                        .soon(page.number())
                        .thenAcceptAsync(
                                text -> {
                                    if (now.equals(selection.get())) {
                                        SceneShapes.mark(marks, now.on(text).boxes(), "selected-text");
                                    }
                                },
                                Platform::runLater);
            }
        });
        EventHandler<MouseEvent> hover = move -> {
            boolean overText = tab.isSelecting()
                    && move.getTarget() == page.node()
                    && hasTextAt(page.number(), page.toPage(move.getX(), move.getY()));
            page.node().setCursor(overText ? Cursor.TEXT : null);
        };
        page.node().addEventFilter(MouseEvent.MOUSE_MOVED, hover);
        page.onDiscard(() -> page.node().removeEventFilter(MouseEvent.MOUSE_MOVED, hover));
        return marks;
    }

    private boolean hasTextAt(int page, Point point) {
        CompletableFuture<PageText> text = texts.getValue().soon(page);
        return text.isDone()
                && !text.isCompletedExceptionally()
                && text.join().words().stream()
                        .anyMatch(word -> word.box().inset(-2).contains(point));
    }

    private void press(MouseEvent press) {
        if (!tab.isSelecting() || !press.isPrimaryButtonDown()) {
            return;
        }
        TextSelection.Spot spot = spot(press);
        TextSelection present = selection.get();
        TextSelection.Grain grain = switch (press.getClickCount()) {
            case 0, 1 -> TextSelection.Grain.CHARACTER;
            case 2 -> TextSelection.Grain.WORD;
            default -> TextSelection.Grain.LINE;
        };
        pressed = new Point2D(press.getX(), press.getY());
        begun = press.isShiftDown() && present != null ? present.to(spot) : new TextSelection(spot, spot, grain);
        if (present != null || grain != TextSelection.Grain.CHARACTER) {
            selection.set(begun);
        }
    }

    private void drag(MouseEvent drag) {
        if (begun != null && (selection.get() != null || pressed.distance(drag.getX(), drag.getY()) > SLOP)) {
            TextSelection.Spot spot = spot(drag);
            selection.set(begun.to(spot));
            if (!viewport.node().contains(drag.getX(), drag.getY())) {
                viewport.reveal(
                        spot.page(), new Box(spot.point().x(), spot.point().y(), 0, 0));
            }
        }
    }

    private TextSelection.Spot spot(MouseEvent event) {
        int page = viewport.pageAt(event.getY());
        return new TextSelection.Spot(page, viewport.toPage(page, event.getX(), event.getY()));
    }

    private void offerCopy(ContextMenuEvent request) {
        if (selection.get() != null && !request.isConsumed()) {
            var copy = MenuItems.of(WORDS.get("copy"), this::copy);
            MenuItems.popUp(viewport.node(), request.getScreenX(), request.getScreenY(), copy);
        }
    }

    private void copy() {
        TextSelection chosen = selection.get();
        Workbench workbench = tab.workbench();
        if (chosen != null && !tab.session().state().document().permissions().allowsExtracting()) {
            workbench.toast(WORDS.get("copy.forbidden"));
        } else if (chosen != null) {
            PageTexts pages = texts.getValue();
            workbench
                    .jobs()
                    .run(
                            WORDS.get("copying"),
                            job -> textOf(chosen, pages, job),
                            text -> {
                                if (text.isBlank()) {
                                    workbench.toast(WORDS.get("copy.nothing"));
                                } else {
                                    Views.copy(text);
                                }
                            },
                            failure -> workbench.dialogs().fail(WORDS.get("copy.failed"), failure));
        }
    }

    private static String textOf(TextSelection chosen, PageTexts pages, BackgroundJob job) {
        var text = new StringJoiner("\n\n");
        for (int page = chosen.firstPage(); page <= chosen.lastPage(); page++) {
            job.advance(page - chosen.firstPage(), chosen.lastPage() - chosen.firstPage() + 1);
            text.add(chosen.on(pages.read(page)).text());
        }
        return text.toString();
    }
}
