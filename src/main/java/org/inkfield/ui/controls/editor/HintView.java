package org.inkfield.ui.controls.editor;

import java.util.Locale;
import javafx.beans.Observable;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Views;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a hint under a box of a page, or above it where the window ends. */
public final class HintView {
    private static final double WIDEST = 380;
    private static final double GAP = 6;

    private final Viewport viewport;
    private final HBox bubble = new HBox();
    private boolean above;
    private int page;
    private @Nullable Box box;

    public HintView(Viewport viewport) {
        this.viewport = viewport;
        bubble.setManaged(false);
        bubble.setOnMousePressed(Event::consume);
        Views.style(bubble, HintView.class, "editor");
        viewport.movements().addListener((Observable moved) -> follow());
    }

    public void show(Hint hint, int onPage, Box at) {
        show(hint, onPage, at, false);
    }

    /** A hint about the field just left goes above it, since the next field is seldom there. */
    public void show(Hint hint, int onPage, Box at, boolean prefersAbove) {
        above = prefersAbove;
        page = onPage;
        box = at;
        var text = new Label(hint.text(), new FontIcon(icon(hint.tone())));
        text.setWrapText(true);
        bubble.getChildren().setAll(text);
        if (!hint.keys().isEmpty()) {
            var keys = new Label(hint.keys());
            keys.getStyleClass().add("keys");
            keys.setMinWidth(Region.USE_PREF_SIZE);
            bubble.getChildren().add(keys);
        }
        bubble.getStyleClass().setAll("hint", "hint-" + hint.tone().name().toLowerCase(Locale.ROOT));
        Runnable action = hint.action();
        bubble.setMouseTransparent(action == null);
        bubble.setOnMouseClicked(event -> {
            event.consume();
            if (action != null) {
                action.run();
            }
        });
        if (bubble.getParent() == null) {
            viewport.overlay().getChildren().add(bubble);
        }
        bubble.applyCss();
        double width = Math.ceil(Math.min(WIDEST, bubble.prefWidth(-1)));
        bubble.resize(width, Math.ceil(bubble.prefHeight(width)));
        follow();
    }

    public void hide() {
        box = null;
        viewport.overlay().getChildren().remove(bubble);
    }

    private void follow() {
        if (box == null) {
            return;
        }
        Pane overlay = viewport.overlay();
        Rectangle2D place = viewport.toOverlay(page, box);
        boolean below = above
                ? place.getMinY() - GAP - bubble.getHeight() < 0
                : place.getMaxY() + GAP + bubble.getHeight() < overlay.getHeight();
        bubble.setVisible(place.getMaxY() > 0 && place.getMinY() < overlay.getHeight());
        bubble.relocate(
                Math.rint(Math.max(GAP, Math.min(place.getMinX(), overlay.getWidth() - bubble.getWidth() - 3 * GAP))),
                Math.rint(below ? place.getMaxY() + GAP : place.getMinY() - GAP - bubble.getHeight()));
    }

    private static Feather icon(Hint.Tone tone) {
        return switch (tone) {
            case OFFER -> Feather.USER;
            case NOTE -> Feather.INFO;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case ERROR -> Feather.ALERT_CIRCLE;
        };
    }
}
