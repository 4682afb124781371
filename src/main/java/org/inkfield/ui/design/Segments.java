package org.inkfield.ui.design;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.inkfield.ui.controls.Views;

/** A row of buttons of which one is always on. */
final class Segments {
    static HBox of(ToggleButton... segments) {
        var row = new HBox(segments);
        row.getStyleClass().add("segments");
        Views.style(row, Segments.class, "segments");
        return row;
    }

    static ToggleButton segment(String id, String text, ObservableValue<Boolean> on, Runnable choose) {
        var segment = Views.toggle(new ToggleButton(text), id, on, choose);
        segment.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(segment, Priority.ALWAYS);
        return segment;
    }
}
