package org.inkfield.ui.viewer.text;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.feather.Feather;

/** The side panel with the search box and the matches. */
final class FindPanel {
    private static final Words WORDS = Words.of(FindPanel.class);

    @FXML
    private TextField query;

    @FXML
    private CheckBox matchCase;

    @FXML
    private CheckBox wholeWords;

    @FXML
    private Label status;

    @FXML
    private Button previous;

    @FXML
    private Button next;

    @FXML
    private ListView<Match> matches;

    final Parent root;

    FindPanel(FindModel model) {
        root = Views.load(this, "find");
        query.textProperty().bindBidirectional(model.query);
        matchCase.selectedProperty().bindBidirectional(model.matchCase);
        wholeWords.selectedProperty().bindBidirectional(model.wholeWords);
        status.textProperty().bind(model.status);
        query.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                model.step(key.isShiftDown() ? -1 : 1);
                key.consume();
            }
        });
        Views.iconOnly(previous, Feather.CHEVRON_UP, WORDS.get("previous")).setOnAction(event -> model.step(-1));
        Views.iconOnly(next, Feather.CHEVRON_DOWN, WORDS.get("next")).setOnAction(event -> model.step(1));
        List.of(previous, next).forEach(button -> button.disableProperty().bind(Bindings.isEmpty(model.matches)));

        matches.setItems(model.matches);
        matches.setCellFactory(list -> ListCells.of(FindPanel::show));
        model.chosen.subscribe(index -> {
            if (index.intValue() >= 0) {
                ListCells.select(matches, index.intValue());
            }
        });
        matches.getSelectionModel().selectedIndexProperty().addListener((selected, before, index) -> {
            if (index.intValue() >= 0) {
                model.chosen.setValue(index);
            }
        });
        root.sceneProperty().addListener((scene, before, now) -> Platform.runLater(this::takeFocusIfJustOpened));
    }

    void takeFocus() {
        query.requestFocus();
        query.selectAll();
    }

    /** A click on the rail's icon leaves the focus there, and the user means to type. */
    private void takeFocusIfJustOpened() {
        Node focused = root.getScene() == null ? null : root.getScene().getFocusOwner();
        if (focused instanceof ToggleButton) {
            takeFocus();
        }
    }

    private static void show(ListCell<Match> cell, Match match) {
        var found = new Label(match.text());
        found.getStyleClass().add("found");
        found.setMinWidth(Region.USE_PREF_SIZE);
        found.setMaxWidth(180);
        var before = new Label(match.before());
        before.setMinWidth(Region.USE_PREF_SIZE);
        before.setMaxWidth(110);
        before.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        var page = new Label(WORDS.get("page", match.page()));
        page.getStyleClass().add("place");
        cell.setGraphic(new VBox(new HBox(before, found, new Label(match.after())), page));
        cell.setAccessibleText(page.getText() + ": " + match.before() + match.text() + match.after());
    }
}
