package org.inkfield.ui.design.properties;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.PropertyText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Edits a colour, which some properties can do without. */
final class ColorRow extends PropertyRow {
    private static final Words WORDS = Words.of(ColorRow.class);
    private static final double SWATCH = 13;

    private final ColorPicker picker = new ColorPicker();
    private final Rectangle swatch = new Rectangle(SWATCH, SWATCH);
    private final Label caption = new Label("", swatch);
    private final Button clear = Views.iconOnly(new Button(), Feather.X, WORDS.get("clear"));
    private final StackPane root = new StackPane(picker, caption, clear);
    private final boolean optional;

    ColorRow(Listener listener, boolean optional) {
        super(listener);
        this.optional = optional;
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setOnAction(event -> choose(text(picker.getValue())));
        // The picker's own label has no way of saying "none" or "mixed", so this one lies over it.
        caption.setMouseTransparent(true);
        swatch.fillProperty().bind(picker.valueProperty());
        swatch.getStyleClass().add("swatch");
        clear.setOnAction(event -> choose(""));
        StackPane.setAlignment(caption, Pos.CENTER_LEFT);
        StackPane.setAlignment(clear, Pos.CENTER_RIGHT);
        root.getStyleClass().add("color-row");
    }

    @Override
    Control control() {
        return picker;
    }

    @Override
    Region node() {
        return root;
    }

    @Override
    void show(@Nullable String text) {
        picker.setValue(text == null || text.isEmpty() ? Color.TRANSPARENT : Color.web(text));
        caption.setText(text == null ? WORDS.get("mixed") : text.isEmpty() ? WORDS.get("none") : text);
        clear.setVisible(optional && !"".equals(text));
    }

    /** A field's colours are opaque, so the picker's opacity is dropped. */
    private static String text(Color color) {
        return PropertyText.hex(new org.inkfield.style.Color(color.getRed(), color.getGreen(), color.getBlue()));
    }
}
