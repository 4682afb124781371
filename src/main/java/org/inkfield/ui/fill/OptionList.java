package org.inkfield.ui.fill;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import org.inkfield.field.Choice;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.fill.model.Choosing;
import org.jspecify.annotations.Nullable;

/** A combo box's options. It follows the choice that the field's own keys make. */
final class OptionList extends ListView<Choice> {
    private static final int MOST_ROWS = 10;
    private static final double ROW_HEIGHT = 26;
    private static final double LETTER_WIDTH = 8;
    private static final double WIDEST = 460;

    private final ChangeListener<Number> follower = (reached, before, now) -> show(now.intValue());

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
        setCellFactory(list -> new OptionCell(choosing, done));
        choosing.reachedProperty().addListener(new WeakChangeListener<>(follower));
        getSelectionModel().select(choosing.cursor());
        scrollTo(Math.max(0, choosing.cursor() - MOST_ROWS / 2));
    }

    /** The keys belong to the field. */
    @Override
    public void requestFocus() {}

    private void show(int option) {
        getSelectionModel().select(option);
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow && option >= 0) {
            flow.scrollTo(option);
        }
    }

    private static int columns(String label) {
        return label.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }

    private static final class OptionCell extends ListCell<Choice> {
        OptionCell(Choosing choosing, Runnable done) {
            setPrefWidth(0);
            addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
                if (!isEmpty()) {
                    choosing.choose(getIndex());
                    done.run();
                }
                event.consume();
            });
        }

        @Override
        protected void updateItem(@Nullable Choice option, boolean empty) {
            super.updateItem(option, empty);
            setText(empty || option == null ? null : option.label());
        }
    }
}
