package org.inkfield.ui.controls.drag;

import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.shape.Line;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;

/** The dashed lines across a page that show what a dragged box has snapped to. */
public final class Guides extends Group {
    private final PageSlot page;

    public Guides(PageSlot page) {
        this.page = page;
        setManaged(false);
        setMouseTransparent(true);
    }

    /** Gives a layer the look of guides and handles. */
    public static void style(Parent layer) {
        Views.style(layer, Guides.class, "drag");
    }

    public void show(Snap snap) {
        double scale = page.scale().get();
        double width = page.size().width() * scale;
        double height = page.size().height() * scale;
        hide();
        snap.vertical().ifPresent(x -> add(x * scale, 0, x * scale, height));
        snap.horizontal().ifPresent(y -> add(0, height - y * scale, width, height - y * scale));
    }

    public void hide() {
        getChildren().clear();
    }

    private void add(double x1, double y1, double x2, double y2) {
        var line = new Line(Math.floor(x1) + 0.5, Math.floor(y1) + 0.5, Math.floor(x2) + 0.5, Math.floor(y2) + 0.5);
        line.getStyleClass().add("guide");
        getChildren().add(line);
    }
}
