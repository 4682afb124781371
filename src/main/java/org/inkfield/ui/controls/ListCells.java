package org.inkfield.ui.controls;

import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/** The cells of lists, and scrolling to one. */
public final class ListCells {
    private ListCells() {}

    /** Returns a cell that is as wide as its list, whatever it holds. */
    public static <T> ListCell<T> of(BiConsumer<ListCell<T>, T> show) {
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                if (empty || item == null) {
                    setText(null);
                    setGraphic(null);
                    setAccessibleText(null);
                } else {
                    show.accept(this, item);
                }
            }
        };
        cell.setPrefWidth(0);
        return cell;
    }

    /** Returns a cell that shows one node, which a function fills and then describes for screen readers. */
    public static <T> ListCell<T> of(Node content, Function<T, String> fillAndDescribe) {
        return of((cell, item) -> {
            cell.setGraphic(content);
            cell.setAccessibleText(fillAndDescribe.apply(item));
        });
    }

    /** Selects a row, or with -1 none, and scrolls only as far as it takes, where a list would put it at its top. */
    public static void select(ListView<?> list, int index) {
        if (index < 0) {
            list.getSelectionModel().clearSelection();
        } else if (index != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(index);
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(index);
            } else {
                list.scrollTo(index);
            }
        }
    }
}
