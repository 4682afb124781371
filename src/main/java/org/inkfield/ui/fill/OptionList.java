package org.inkfield.ui.fill;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import org.inkfield.field.Choice;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.fill.model.Choosing;

/** A combo box's options. It follows the choice that the field's own keys make. */
final class OptionList extends ListView<Choice> {
    private static final int MOST_ROWS = 10;
    private static final double ROW_HEIGHT = 26;
    private static final double LETTER_WIDTH = 8;
    private static final double WIDEST = 460;

    private final ChangeListener<Number> follower = (reached, before, now) -> ListCells.select(this, now.intValue());

    OptionList(FormField field, Choosing choosing, double fieldWidth, Runnable done) {
        super(FXCollections.observableArrayList(field.options()));
        int longest = field.options().stream()
                .mapToInt(option -> columns(option.label()))
                .max()
                .orElse(0);
        setFixedCellSize(ROW_HEIGHT);
        setPrefSize(
                Math.min(WIDEST, Math.max(fieldWidth + 4, longest * LETTER_WIDTH + 48)),
                Math.min(MOST_ROWS, getItems().size()) * ROW_HEIGHT + 2);
        setFocusTraversable(false);
        setCellFactory(list -> cell(choosing, done));
        choosing.reachedProperty().addListener(new WeakChangeListener<>(follower));
        getSelectionModel().select(choosing.cursor());
        scrollTo(Math.max(0, choosing.cursor() - MOST_ROWS / 2));
    }

    /** The keys belong to the field. */
    @Override
    public void requestFocus() {}

    private static int columns(String label) {
        return label.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }

    private static ListCell<Choice> cell(Choosing choosing, Runnable done) {
        ListCell<Choice> cell = ListCells.of((row, option) -> row.setText(option.label()));
        cell.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (!cell.isEmpty()) {
                choosing.choose(cell.getIndex());
                done.run();
            }
            event.consume();
        });
        return cell;
    }
}
