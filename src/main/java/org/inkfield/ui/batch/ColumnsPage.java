package org.inkfield.ui.batch;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.inkfield.ui.batch.model.Matching;
import org.inkfield.ui.batch.model.Preview;
import org.inkfield.ui.batch.model.Target;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists the columns with what each fills, and gives way to the picker to change one. */
final class ColumnsPage {
    private static final Words WORDS = WizardControls.WORDS;
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");

    @FXML
    private Pane overview;

    @FXML
    private Label matchSummary;

    @FXML
    private Label matchObstacle;

    @FXML
    private CheckBox onlyUnused;

    @FXML
    private ListView<String> columns;

    final FieldPicker picker;
    final Parent root;

    private final Matching matching;
    private final Preview preview;

    ColumnsPage(Wizard wizard) {
        matching = wizard.matching;
        preview = wizard.preview;
        picker = new FieldPicker(matching, preview, this::takeFocus);
        root = new StackPane(Views.load(this, "columns"), picker.root);
        overview.visibleProperty().bind(picker.root.visibleProperty().not());
        WizardControls.say(matchObstacle, matching.obstacle());
        matchSummary
                .textProperty()
                .bind(Bindings.createStringBinding(
                        () -> WORDS.get(
                                "columns.summary",
                                matching.matches().getValue().size(),
                                matching.columns().size()),
                        matching.matches(),
                        matching.columns()));
        columns.setCellFactory(list -> cell());
        columns.getSelectionModel().selectedItemProperty().subscribe(column -> markSelected());
        columns.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            String column = columns.getSelectionModel().getSelectedItem();
            if (column != null && (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE)) {
                key.consume();
                picker.open(column);
            }
        });
        onlyUnused.setOnAction(event -> list());
        matching.columns().subscribe(this::list);
        matching.matches().subscribe(matches -> list());
        preview.rowPreview().subscribe(rowPreview -> columns.refresh());
    }

    void takeFocus() {
        columns.requestFocus();
        markSelected();
    }

    private void list() {
        List<String> shown = matching.columns().stream()
                .filter(column ->
                        !onlyUnused.isSelected() || matching.targetOf(column).equals(Target.NONE))
                .toList();
        if (!columns.getItems().equals(shown)) {
            int position = columns.getSelectionModel().getSelectedIndex();
            columns.getItems().setAll(shown);
            columns.getSelectionModel().select(Math.min(Math.max(position, 0), shown.size() - 1));
        }
        columns.refresh();
        markSelected();
    }

    private void markSelected() {
        String column = columns.getSelectionModel().getSelectedItem();
        if (root.isVisible() && !picker.root.isVisible()) {
            preview.mark(column == null ? Target.NONE : matching.targetOf(column));
        }
    }

    private ListCell<String> cell() {
        var source = new TwoLines();
        var target = new TwoLines();
        var arrow = new FontIcon(Feather.ARROW_RIGHT);
        var choice = new HBox(target.root, new FontIcon(Feather.CHEVRON_RIGHT));
        var line = new HBox(source.root, arrow, choice);
        HBox.setHgrow(source.root, Priority.NEVER);
        HBox.setHgrow(choice, Priority.ALWAYS);
        source.root.getStyleClass().add("source");
        choice.getStyleClass().add("choice");
        line.getStyleClass().add("pairing");
        ListCell<String> cell = ListCells.of(line, column -> {
            Target filled = matching.targetOf(column);
            boolean unused = filled.equals(Target.NONE);
            line.pseudoClassStateChanged(UNUSED, unused);
            String from =
                    source.show(column, preview.rowPreview().getValue().values().getOrDefault(column, ""));
            return WORDS.get("columns.item", from, unused ? target.show(WORDS.get("unused"), "") : target.show(filled));
        });
        cell.setOnMouseClicked(click -> {
            boolean onChoice = choice.contains(choice.sceneToLocal(click.getSceneX(), click.getSceneY()));
            if (!cell.isEmpty() && (onChoice || click.getClickCount() == 2)) {
                picker.open(cell.getItem());
            }
        });
        return cell;
    }
}
