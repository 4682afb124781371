package org.inkfield.ui.controls.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.shape.SceneShapes;

/** An editor's selection, pre-edit underline and caret, in the coordinates of its layout. */
public final class CaretView extends Group {
    private static final Duration BLINK = Duration.millis(530);
    /** The caret stops blinking after ten seconds without a key, so an idle window draws nothing. */
    private static final int BLINKS = 20;

    private static final double CARET_PIXELS = 1.4;

    private final Rectangle caret = new Rectangle();
    private final Timeline blinking = new Timeline(new KeyFrame(BLINK, event -> caret.setVisible(!caret.isVisible())));
    private final ObservableDoubleValue scale;

    public CaretView(ObservableDoubleValue scale) {
        this.scale = scale;
        caret.getStyleClass().add("editor-caret");
        blinking.setCycleCount(BLINKS);
        setMouseTransparent(true);
        Views.style(this, CaretView.class, "editor");
    }

    public void show(TextEditor editor) {
        double pixel = 1 / scale.get();
        List<Node> parts = new ArrayList<>();
        editor.selectionBoxes().forEach(box -> parts.add(SceneShapes.rectangle(box, "editor-selection")));
        for (Box box : editor.preEditBoxes()) {
            parts.add(SceneShapes.rectangle(new Box(box.x(), box.y(), box.width(), pixel), "editor-pre-edit"));
        }
        Box place = editor.caretBox();
        caret.setX(place.x() - CARET_PIXELS * pixel / 2);
        caret.setY(place.y());
        caret.setWidth(CARET_PIXELS * pixel);
        caret.setHeight(place.height());
        caret.setVisible(true);
        parts.add(caret);
        getChildren().setAll(parts);
        blinking.playFromStart();
    }

    public void hide() {
        if (blinking.getStatus() == Animation.Status.RUNNING) {
            blinking.stop();
        }
        getChildren().clear();
    }

    /** Applies a press or a drag of the mouse: one click sets the caret, two select a word and three everything. */
    public void point(TextEditor editor, MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        var local = sceneToLocal(event.getSceneX(), event.getSceneY());
        boolean dragged = event.getEventType() == MouseEvent.MOUSE_DRAGGED;
        if (dragged && event.getClickCount() > 1) {
            return;
        }
        editor.pointAt(new Point(local.getX(), local.getY()), dragged || event.isShiftDown());
        if (event.getClickCount() == 2) {
            editor.selectWord();
        } else if (event.getClickCount() > 2) {
            editor.selectAll();
        }
    }
}
