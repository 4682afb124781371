package org.inkfield.ui.design;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.inkfield.ui.controls.Views;

/** The boxes that stand for fields on a page, each with its name inside where there is room. */
final class Outlines {
    private static final double LEAST_WIDTH = 28;
    private static final double LEAST_HEIGHT = 11;

    static void style(Parent layer) {
        Views.style(layer, Outlines.class, "outlines");
    }

    static Label create(String styleClass) {
        var outline = new Label();
        outline.getStyleClass().addAll("outline", styleClass);
        return outline;
    }

    static void put(Label outline, Rectangle2D place, String name) {
        Views.surround(outline, place, 0);
        outline.setText(place.getWidth() >= LEAST_WIDTH && place.getHeight() >= LEAST_HEIGHT ? shortened(name) : "");
    }

    /** The groups in a name such as topmostSubform[0].Page1[0].f1_01[0] would leave no room for its end. */
    static String shortened(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
