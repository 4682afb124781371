package org.inkfield.ui.batch;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.inkfield.ui.batch.model.Matching;
import org.inkfield.ui.batch.model.Preview;
import org.inkfield.ui.batch.model.Target;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** Lets the user find the target for one column: by searching, in the list, or by clicking it in the preview. */
final class FieldPicker {
    private static final Words WORDS = WizardControls.WORDS;

    /** So many targets stay in view above the one that is scrolled to. */
    private static final int CONTEXT = 2;

    @FXML
    private Label question;

    @FXML
    private TextField search;

    @FXML
    private ListView<Target> targets;

    @FXML
    private Button useTarget;

    @FXML
    private Button keepTarget;

    final Parent root;

    private final Matching matching;
    private final Runnable closed;
    private String column = "";

    FieldPicker(Matching matching, Preview preview, Runnable closed) {
        this.matching = matching;
        this.closed = closed;
        root = Views.load(this, "picker");
        root.setVisible(false);
        targets.setCellFactory(list -> cell());
        targets.getSelectionModel().selectedItemProperty().addListener((value, before, target) -> {
            preview.mark(target == null ? Target.NONE : target);
        });
        search.textProperty().addListener((value, before, words) -> {
            targets.getItems().setAll(matching.search(words));
            select(0);
        });
        useTarget
                .disableProperty()
                .bind(targets.getSelectionModel().selectedItemProperty().isNull());
        useTarget.setOnAction(event -> choose());
        keepTarget.setOnAction(event -> close());
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    /** An unused column begins with a search for its own name, which may be the label of several fields. */
    void open(String chosenColumn) {
        column = chosenColumn;
        question.setText(WORDS.get("picker.question", WizardControls.oneLine(column)));
        root.setVisible(true);
        Target present = matching.targetOf(column);
        point(present);
        takeFocus();
        if (present.equals(Target.NONE) && !matching.search(column).isEmpty()) {
            search.setText(WizardControls.oneLine(column));
            search.selectAll();
        }
    }

    /** Selects a target, whatever was searched for. */
    void point(Target target) {
        search.clear();
        targets.getItems().setAll(matching.search(""));
        select(targets.getItems().indexOf(target));
    }

    void takeFocus() {
        search.requestFocus();
    }

    private void select(int position) {
        if (position >= 0 && position < targets.getItems().size()) {
            targets.getSelectionModel().select(position);
            targets.scrollTo(Math.max(0, position - CONTEXT));
        }
    }

    private void onKey(KeyEvent key) {
        KeyCode code = key.getCode();
        if (code == KeyCode.ESCAPE) {
            close();
        } else if (code == KeyCode.ENTER && !keepTarget.isFocused()) {
            choose();
        } else if (search.isFocused() && (code == KeyCode.DOWN || code == KeyCode.UP)) {
            select(targets.getSelectionModel().getSelectedIndex() + (code == KeyCode.DOWN ? 1 : -1));
        } else {
            return;
        }
        key.consume();
    }

    private void choose() {
        Target target = targets.getSelectionModel().getSelectedItem();
        if (target != null) {
            matching.assign(column, target);
            close();
        }
    }

    private void close() {
        root.setVisible(false);
        closed.run();
    }

    private ListCell<Target> cell() {
        var lines = new TwoLines();
        var taken = new Label();
        taken.getStyleClass().add("tag");
        Views.showWhen(taken, taken.textProperty().isNotEmpty());
        var line = new HBox(lines.root, taken);
        line.getStyleClass().add("pairing");
        ListCell<Target> cell = ListCells.of(line, target -> {
            Optional<String> holder = matching.columnOf(target);
            taken.setText(holder.map(WizardControls::oneLine).orElse(""));
            String text = lines.show(target);
            return holder.map(name -> WORDS.get("picker.taken", text, name)).orElse(text);
        });
        cell.setOnMouseClicked(click -> {
            if (!cell.isEmpty() && click.getClickCount() == 2) {
                choose();
            }
        });
        return cell;
    }
}
