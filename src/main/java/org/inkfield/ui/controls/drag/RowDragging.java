package org.inkfield.ui.controls.drag;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseDragEvent;

/** Lets the rows of a list be dragged to another place. A line shows where the row would land. */
public final class RowDragging {
    private static final PseudoClass ABOVE = PseudoClass.getPseudoClass("drop-above");
    private static final PseudoClass BELOW = PseudoClass.getPseudoClass("drop-below");

    private RowDragging() {}

    /** The mover is given a row's index and the index that it is to have. */
    public static <C extends ListCell<?>> C enable(C cell, BiConsumer<Integer, Integer> mover) {
        cell.setOnDragDetected(event -> {
            if (!cell.isEmpty() && event.isPrimaryButtonDown()) {
                // The cell itself may show another row once the list has scrolled.
                cell.getListView().getProperties().put(RowDragging.class, cell.getIndex());
                cell.startFullDrag();
            }
        });
        cell.setOnMouseDragEntered(event -> origin(cell, event).ifPresent(from -> mark(cell, cell.getIndex() - from)));
        cell.setOnMouseDragExited(event -> mark(cell, 0));
        cell.setOnMouseDragReleased(event -> {
            mark(cell, 0);
            origin(cell, event)
                    .filter(from -> from != cell.getIndex())
                    .ifPresent(from -> mover.accept(from, cell.getIndex()));
        });
        return cell;
    }

    private static Optional<Integer> origin(ListCell<?> target, MouseDragEvent event) {
        boolean sameList = event.getGestureSource() instanceof ListCell<?> source
                && target.getListView().equals(source.getListView());
        return sameList
                        && !target.isEmpty()
                        && target.getListView().getProperties().get(RowDragging.class) instanceof Integer from
                ? Optional.of(from)
                : Optional.empty();
    }

    private static void mark(ListCell<?> cell, int distance) {
        cell.pseudoClassStateChanged(ABOVE, distance < 0);
        cell.pseudoClassStateChanged(BELOW, distance > 0);
    }
}
