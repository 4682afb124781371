package org.inkfield.ui.design.properties;

import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Property;
import org.jspecify.annotations.Nullable;

/** Edits text, which is taken on Enter and on leaving the control. Escape puts the old text back. */
final class TextRow extends PropertyRow {
    private static final int LINES = 4;

    private final Property property;
    private final TextInputControl input;
    private final Region root;

    /** Whether the text is the user's, and has not been taken yet. */
    private boolean typed;

    TextRow(Property property, Listener listener, @Nullable ObservableValue<String> unit) {
        super(listener);
        this.property = property;
        input = property.kind() == Property.Kind.LINES ? area(listener) : field();
        root = unit == null ? input : withUnit(input, unit);
        input.textProperty().addListener((text, before, now) -> typed = true);
        input.focusedProperty().addListener((focused, before, now) -> {
            if (!now && typed) {
                typed = false;
                choose(input.getText());
            }
        });
        input.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                listener.revert();
            }
        });
    }

    @Override
    Control control() {
        return input;
    }

    @Override
    Region node() {
        return root;
    }

    @Override
    void show(@Nullable String text) {
        String shown = Objects.requireNonNullElse(text, "");
        if (!shown.equals(input.getText())) {
            input.setText(shown);
        }
        input.setPromptText(text == null ? Words.of(TextRow.class).get("mixed") : property.whenEmpty());
        typed = false;
    }

    @Override
    boolean commit() {
        return !typed || offer(input.getText());
    }

    @Override
    void focus() {
        input.requestFocus();
        input.selectAll();
    }

    private TextField field() {
        var field = new TextField();
        field.setPrefColumnCount(4);
        field.setOnAction(event -> {
            if (commit()) {
                field.selectAll();
            }
        });
        return field;
    }

    private static TextArea area(Listener listener) {
        var area = new TextArea();
        area.setPrefColumnCount(4);
        area.setPrefRowCount(LINES);
        area.setMinHeight(Region.USE_PREF_SIZE);
        // A text area would type the tab, and leaves the focus only to Ctrl+Tab, which the window has for its tabs.
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                listener.leave(!key.isShiftDown());
            }
        });
        return area;
    }

    private static Region withUnit(Node input, ObservableValue<String> unit) {
        var symbol = new Label();
        symbol.textProperty().bind(unit);
        symbol.getStyleClass().add("unit");
        symbol.setMouseTransparent(true);
        StackPane.setAlignment(symbol, Pos.CENTER_RIGHT);
        return new StackPane(input, symbol);
    }
}
