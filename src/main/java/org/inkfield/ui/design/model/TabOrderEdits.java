package org.inkfield.ui.design.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Reference;
import org.inkfield.ui.controls.Words;

/** Sets the order in which Tab visits a page's fields. */
public final class TabOrderEdits {
    /** An order that follows from where the fields are. */
    public enum Sorting {
        ROWS,
        ROWS_FROM_RIGHT,
        COLUMNS;

        public String title() {
            return WORDS.get("sort." + this);
        }
    }

    private static final Words WORDS = Words.of(TabOrderEdits.class);

    private final Designing designing;
    private final BooleanProperty picking = new SimpleBooleanProperty();
    private final List<Reference> picked = new ArrayList<>();

    public TabOrderEdits(Designing designing) {
        this.designing = designing;
        picking.addListener((on, before, now) -> picked.clear());
    }

    /** Returns whether clicks on fields number them. */
    public BooleanProperty pickingProperty() {
        return picking;
    }

    /** Makes a field the next stop after those that were picked before it. */
    public void pick(Widget widget) {
        List<Widget> present = designing.on(widget.page());
        picked.retainAll(Designing.ids(present));
        picked.remove(Designing.id(widget));
        picked.add(Designing.id(widget));
        designing.select(List.of(widget));
        moveTo(widget, picked.size() - 1);
        if (picked.size() == present.size()) {
            picking.set(false);
        }
    }

    /** Gives a field another place among its page's stops, counted from 0. */
    public void moveTo(Widget widget, int index) {
        List<Widget> order = new ArrayList<>(designing.on(widget.page()));
        if (index >= 0 && index < order.size() && order.remove(widget)) {
            order.add(index, widget);
            put(widget.page(), order);
        }
    }

    public void sort(int page, Sorting sorting) {
        Function<Widget, Box> seen = widget -> {
            Box box = widget.box();
            return switch (sorting) {
                case ROWS -> box;
                case ROWS_FROM_RIGHT -> new Box(-box.right(), box.y(), box.width(), box.height());
                case COLUMNS -> new Box(-box.top(), -box.right(), box.height(), box.width());
            };
        };
        put(page, inRows(designing.on(page), seen));
    }

    /** A row begins with the highest field left, and has every field whose top is above the middle of the row's flattest. */
    private static List<Widget> inRows(List<Widget> widgets, Function<Widget, Box> seen) {
        Deque<Widget> rest = widgets.stream()
                .sorted(Comparator.comparingDouble(widget -> -seen.apply(widget).top()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Widget> order = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<Widget> row = new ArrayList<>();
            double limit = Double.NEGATIVE_INFINITY;
            while (!rest.isEmpty() && seen.apply(rest.getFirst()).top() >= limit) {
                limit = Math.max(limit, seen.apply(rest.getFirst()).center().y());
                row.add(rest.removeFirst());
            }
            row.sort(Comparator.comparingDouble(widget -> seen.apply(widget).x()));
            order.addAll(row);
        }
        return order;
    }

    private void put(int page, List<Widget> order) {
        if (!order.equals(designing.on(page))) {
            List<Reference> selected = Designing.ids(designing.selected());
            designing.change(WORDS.get("undo.tab-order"), null, designer -> {
                designer.setTabOrder(page, Designing.ids(order));
                return selected;
            });
        }
    }
}
