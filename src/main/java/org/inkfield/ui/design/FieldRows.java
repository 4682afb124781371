package org.inkfield.ui.design;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The rows of the designer's lists. */
final class FieldRows {
    /** Returns a row whose title gives way, so that the list never scrolls sideways. */
    static Node of(Node lead, Label title, Label detail) {

        title.setMaxWidth(Double.MAX_VALUE);
        title.setMinWidth(0);
        HBox.setHgrow(title, Priority.ALWAYS);
        detail.setMinWidth(Region.USE_PREF_SIZE);
        detail.getStyleClass().add("detail");
        var row = new HBox(lead, title, detail);
        row.getStyleClass().add("line");
        return row;
    }
}
