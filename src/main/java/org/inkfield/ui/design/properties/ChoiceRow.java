package org.inkfield.ui.design.properties;

import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Property;
import org.jspecify.annotations.Nullable;

/** Edits a property that has one of a few values. */
final class ChoiceRow extends PropertyRow {
    private final ChoiceBox<@Nullable String> box = new ChoiceBox<>();

    ChoiceRow(Property property, Listener listener) {
        super(listener);
        box.getItems().addAll(property.choices());
        box.setPrefWidth(0);
        box.setConverter(
                Views.shownAs(property::titleOf, Words.of(ChoiceRow.class).get("mixed")));
        box.setOnAction(event -> {
            String choice = box.getValue();
            if (choice != null) {
                choose(choice);
            }
        });
    }

    @Override
    Control control() {
        return box;
    }

    @Override
    void show(@Nullable String text) {
        box.setValue(text);
    }
}
