package org.inkfield.ui.design.properties;

import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** Edits a property that is on or off. */
final class SwitchRow extends PropertyRow {
    private final CheckBox box = new CheckBox();

    SwitchRow(Listener listener) {
        super(listener);
        box.setOnAction(event -> choose(String.valueOf(box.isSelected())));
    }

    @Override
    Control control() {
        return box;
    }

    @Override
    void show(@Nullable String text) {
        box.setSelected(Boolean.parseBoolean(text));
        box.setIndeterminate(text == null);
    }
}
