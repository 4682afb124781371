package org.inkfield.ui.design;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.inkfield.field.FieldDesign;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Designing;
import org.inkfield.ui.design.review.Candidate;
import org.inkfield.ui.design.review.Review;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of proposals, with the chosen one's name and type and the buttons that end the review. */
final class ReviewPanel {
    private static final Words WORDS = Words.of(ReviewPanel.class);

    final Parent root;

    @FXML
    private CheckBox all;

    @FXML
    private ListView<Integer> list;

    @FXML
    private TextField name;

    @FXML
    private ComboBox<FieldDesign.Type> type;

    @FXML
    private Label problem;

    @FXML
    private Button accept;

    @FXML
    private Button discard;

    private final Review review;

    /** The proposal whose name is in the text field, which may no longer be the chosen one when it is committed. */
    private int named = -1;

    private boolean showing;

    /** The attempt runs a change and tells the user if it is refused. */
    ReviewPanel(Review review, Consumer<Runnable> attempt) {
        this.review = review;
        root = Views.load(this, "review");
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, before, index) -> {
            if (index != null) {
                review.chosenProperty().set(index);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInList);
        all.setOnAction(
                event -> review.keepAll(review.kept().size() < review.all().size()));
        name.setOnAction(event -> {
            if (commit()) {
                list.requestFocus();
            }
        });
        name.focusedProperty().addListener((focused, before, now) -> commit());
        type.setConverter(new StringConverter<>() {
            @Override
            public String toString(FieldDesign.@Nullable Type shown) {
                return shown == null ? "" : nameOf(shown);
            }

            @Override
            public FieldDesign.Type fromString(String text) {
                throw new UnsupportedOperationException();
            }
        });
        type.valueProperty().addListener((value, before, now) -> {
            if (now != null && !showing && named >= 0) {
                review.retype(named, now);
            }
        });
        Views.showWhen(problem, problem.textProperty().isNotEmpty());
        accept.setOnAction(event -> attempt.accept(review::accept));
        discard.setOnAction(event -> review.discard());
        review.candidatesProperty().subscribe(this::show);
        review.chosenProperty().subscribe(index -> showChosen());
    }

    void focusName() {
        name.requestFocus();
        name.selectAll();
    }

    /** Gives the proposal the name that was typed, and returns whether it has it. */
    boolean commit() {
        try {
            if (named >= 0 && named < review.all().size()) {
                review.rename(named, name.getText());
            }
            problem.setText("");
            return true;
        } catch (PdfException refused) {
            problem.setText(Problems.describe(refused));
            return false;
        }
    }

    private void show(List<Candidate> candidates) {
        if (list.getItems().size() != candidates.size()) {
            list.getItems().setAll(IntStream.range(0, candidates.size()).boxed().toList());
        }
        int kept = review.kept().size();
        all.setText(WORDS.get("review.kept", kept, candidates.size()));
        all.setSelected(kept > 0);
        all.setIndeterminate(kept > 0 && kept < candidates.size());
        accept.setText(WORDS.get("review.accept", kept));
        accept.setDisable(kept == 0);
        showChosen();
    }

    private void showChosen() {
        int index = review.chosenProperty().get();
        ListCells.select(list, index);
        named = index;
        name.setText(review.chosen().map(Candidate::name).orElse(""));
        name.setDisable(index < 0);
        showing = true;
        List<FieldDesign.Type> types = review.chosen().map(Review::typesFor).orElse(List.of());
        if (!types.equals(type.getItems())) {
            type.getItems().setAll(types);
        }
        type.setValue(review.chosen().map(chosen -> chosen.traits().type()).orElse(null));
        type.setDisable(index < 0);
        showing = false;
        problem.setText("");
    }

    private static String nameOf(FieldDesign.Type type) {
        return Words.of(Designing.class).get("type." + type);
    }

    private void pressedInList(KeyEvent key) {
        int index = review.chosenProperty().get();
        if (index < 0) {
            return;
        }
        switch (key.getCode()) {
            case SPACE -> review.toggleChosen();
            case DELETE, BACK_SPACE -> review.keep(index, false);
            case ENTER, F2 -> focusName();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private final class Row extends ListCell<Integer> {
        private final CheckBox kept = new CheckBox();
        private final Label title = new Label();
        private final Label detail = new Label();
        private final Node doubt = new FontIcon(Feather.HELP_CIRCLE);
        private final Node row = FieldRows.of(kept, title, detail);
        private final InvalidationListener follower = changed -> fill();

        Row() {
            setPrefWidth(0);
            kept.setFocusTraversable(false);
            kept.setOnAction(event -> {
                review.chosenProperty().set(getItem());
                review.keep(getItem(), kept.isSelected());
                list.requestFocus();
            });
            review.candidatesProperty().addListener(new WeakInvalidationListener(follower));
        }

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            fill();
        }

        private void fill() {
            List<Candidate> candidates = review.all();
            Integer index = getItem();
            setGraphic(index == null || index >= candidates.size() ? null : row);
            if (index != null && index < candidates.size()) {
                Candidate candidate = candidates.get(index);
                kept.setSelected(candidate.kept());
                kept.setAccessibleText(WORDS.get("review.keep", candidate.name()));
                boolean doubtful = candidate.traits().details().doubtful();
                String kind = nameOf(candidate.traits().type());
                title.setText(candidate.title());
                title.setGraphic(doubtful ? doubt : null);
                setTooltip(doubtful ? new Tooltip(WORDS.get("review.doubtful")) : null);
                title.setDisable(!candidate.kept());
                detail.setText(
                        WORDS.get("review.detail", kind, candidate.placement().page()));
                setAccessibleText(WORDS.get(doubtful ? "review.row.doubtful" : "review.row", candidate.title(), kind));
            }
        }
    }
}
