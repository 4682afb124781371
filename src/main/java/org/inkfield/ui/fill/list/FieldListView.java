package org.inkfield.ui.fill.list;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The side panel of fields. It costs nothing until it is first shown. */
public final class FieldListView {
    private final Supplier<FieldList> model;
    private final Consumer<FormField> visitor;
    private @Nullable Parent root;

    @FXML
    private TextField search;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label progressText;

    @FXML
    private CheckBox attention;

    @FXML
    private ListView<FieldRow> list;

    @FXML
    private Label nothing;

    @FXML
    private Node fontBox;

    @FXML
    private Label fonts;

    /** The visitor takes the user to the field that they chose. */
    public FieldListView(Supplier<FieldList> model, Consumer<FormField> visitor) {
        this.model = model;
        this.visitor = visitor;
    }

    public Node node() {
        if (root == null) {
            root = Views.load(this, "field-list");
            Views.style(root, FieldListView.class, "field-list");
            bind(model.get());
        }
        return root;
    }

    public void focusSearch() {
        // Without its skin, a text field would get the focus with dead keys and input methods off.
        node().applyCss();
        search.requestFocus();
        search.selectAll();
    }

    private void bind(FieldList fields) {
        Words words = Words.of(FieldListView.class);
        // The panel keeps its model alive, which bindings alone would not.
        list.setUserData(fields);
        fields.search.bind(search.textProperty());
        progress.progressProperty().bind(fields.progress);
        progressText.textProperty().bind(fields.progressText);
        Views.showWhen(progress, fields.progressText.isNotEmpty());
        attention.selectedProperty().bindBidirectional(fields.onlyAttention);
        attention.textProperty().bind(fields.attention.map(count -> words.get("attention", count)));
        Views.showWhen(attention, fields.attention.greaterThan(0));
        fonts.textProperty().bind(fields.fonts);
        Views.showWhen(fontBox, fields.fonts.isNotEmpty());
        nothing.textProperty()
                .bind(search.textProperty().map(text -> words.get(text.isBlank() ? "no-fields" : "no-match")));
        list.setItems(fields.shown);
        list.setCellFactory(view -> {
            var cell = new FieldCell();
            cell.setOnMouseClicked(event -> visit(cell.getItem()));
            return cell;
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                visit(list.getSelectionModel().getSelectedItem());
            }
        });
        search.setOnAction(event -> visit(fields.shown.isEmpty() ? null : fields.shown.get(0)));
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.requestFocus();
                list.getSelectionModel().selectFirst();
            }
        });
        fields.focusedField().addListener((field, before, now) -> mark(now));
        fields.shown.addListener(
                (Observable changed) -> mark(fields.focusedField().getValue()));
        mark(fields.focusedField().getValue());
    }

    private void visit(@Nullable FieldRow row) {
        if (row != null) {
            visitor.accept(row.field());
        }
    }

    private void mark(@Nullable FormField field) {
        for (int i = 0; i < list.getItems().size(); i++) {
            if (list.getItems().get(i).field().equals(field)
                    && list.getSelectionModel().getSelectedIndex() != i) {
                list.getSelectionModel().select(i);
                if (!isInSight(i)) {
                    list.scrollTo(Math.max(0, i - 2));
                }
            }
        }
    }

    private boolean isInSight(int index) {
        return list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && flow.getLastVisibleCell() != null
                && index >= flow.getFirstVisibleCell().getIndex()
                && index < flow.getLastVisibleCell().getIndex() - 1;
    }
}
