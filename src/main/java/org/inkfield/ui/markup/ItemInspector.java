package org.inkfield.ui.markup;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.PdfException;
import org.inkfield.style.Color;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.markup.model.ItemStyle;
import org.inkfield.ui.markup.model.Lengths;
import org.inkfield.ui.markup.model.Measure;

/** The side panel with the selected item's exact place, size and colour. */
final class ItemInspector {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    final Parent root;
    private final MarkupTab markup;
    private final ObjectProperty<Unit> chosenUnit;
    private boolean showing;

    @FXML
    private Node empty;

    @FXML
    private Node details;

    @FXML
    private Label kind;

    @FXML
    private Label anchor;

    @FXML
    private Label problem;

    @FXML
    private ChoiceBox<Unit> unit;

    @FXML
    private TextField x;

    @FXML
    private TextField y;

    @FXML
    private TextField width;

    @FXML
    private TextField height;

    @FXML
    private TextField size;

    @FXML
    private TextField cells;

    @FXML
    private ColorPicker color;

    @FXML
    private CheckBox fromRight;

    @FXML
    private Button duplicate;

    @FXML
    private Button delete;

    ItemInspector(MarkupTab markup) {
        this.markup = markup;
        chosenUnit = markup.tab.workbench().settings().unitProperty();
        root = Views.load(this, "inspector");
        Views.style(root, ItemInspector.class, "items");
        Views.showWhen(empty, markup.items.selectionProperty().isNull());
        Views.showWhen(details, markup.items.selectionProperty().isNotNull());
        Views.showWhen(problem, problem.textProperty().isNotEmpty());
        unit.getItems().setAll(Unit.values());
        unit.setConverter(Views.shownAs(Lengths::symbol, ""));
        unit.valueProperty().bindBidirectional(chosenUnit);
        markup.tab.onClose(() -> unit.valueProperty().unbindBidirectional(chosenUnit));
        bind(x, Measure.X);
        bind(y, Measure.Y);
        bind(width, Measure.WIDTH);
        bind(height, Measure.HEIGHT);
        bind(size, Measure.TEXT_SIZE);
        bind(cells, Measure.CELLS);
        color.valueProperty().addListener((value, before, now) -> {
            if (!showing) {
                markup.style.setColor(Color.parse(now.toString().substring(2, 8)));
            }
        });
        fromRight.setOnAction(event -> markup.style.setFromRight(fromRight.isSelected()));
        duplicate.setOnAction(event -> markup.items.duplicate());
        delete.setOnAction(event -> markup.items.delete());
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                FocusNode.refocus(markup.tab.viewport());
                event.consume();
            }
        });
        markup.items.selectionProperty().addListener((selection, before, now) -> show());
        unit.valueProperty().addListener((value, before, now) -> show());
        show();
    }

    void focus() {
        x.requestFocus();
        x.selectAll();
    }

    private void bind(TextField field, Measure measure) {
        field.setUserData(measure);
        field.setOnAction(event -> commit(field, measure));
        field.focusedProperty().addListener((focused, before, now) -> {
            if (!now) {
                commit(field, measure);
            }
        });
    }

    private void commit(TextField field, Measure measure) {
        Item item = markup.items.selected().orElse(null);
        if (item == null || field.getText().equals(measure.text(item, markup.items, unit.getValue()))) {
            return;
        }
        try {
            measure.set(field.getText(), unit.getValue(), markup.items, markup.style);
            show();
        } catch (PdfException e) {
            field.pseudoClassStateChanged(DANGER, true);
            problem.setText(Words.of(ItemInspector.class).get("inspector.invalid", field.getText()));
        }
    }

    private void show() {
        markup.items.selected().ifPresent(item -> {
            boolean isText = item.content() instanceof Content.Text;
            kind.setText(ItemView.name(item));
            anchor.setText(Words.of(ItemInspector.class).get(isText ? "inspector.baseline" : "inspector.corner"));
            problem.setText("");
            for (TextField field : List.of(x, y, width, height, size, cells)) {
                String text = ((Measure) field.getUserData()).text(item, markup.items, unit.getValue());
                field.setText(text);
                field.setDisable(text.isEmpty());
                field.pseudoClassStateChanged(DANGER, false);
            }
            fromRight.setDisable(!(item.content() instanceof Content.Text text && text.cells() > 0));
            fromRight.setSelected(item.content() instanceof Content.Text text && text.fromRight());
            showing = true;
            color.setDisable(ItemStyle.colorOf(item.content()).isEmpty());
            color.setValue(SceneShapes.color(ItemStyle.colorOf(item.content()).orElse(Color.BLACK)));
            showing = false;
        });
    }
}
