package org.inkfield.ui.markup.model;

import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.geometry.Unit;

/** A number that the inspector shows and takes. */
public enum Measure {
    X,
    Y,
    WIDTH,
    HEIGHT,
    TEXT_SIZE,
    CELLS;

    /** Returns the item's value, or an empty string where it has none that could be set. */
    public String text(Item item, Items items, Unit unit) {
        Content.Text text = item.content() instanceof Content.Text typed ? typed : null;
        return switch (this) {
            case X -> Lengths.exact(items.anchor(item).x(), unit);
            case Y -> Lengths.exact(items.anchor(item).y(), unit);
            case WIDTH -> Lengths.exact(item.box().width(), unit);
            case HEIGHT ->
                text != null && text.cells() == 0
                        ? ""
                        : Lengths.exact(item.box().height(), unit);
            case TEXT_SIZE -> text == null ? "" : Lengths.exact(text.size(), Unit.PT);
            case CELLS -> text == null ? "" : Integer.toString(text.cells());
        };
    }

    /** Gives the selected item a typed value, or refuses one that is no number. */
    public void set(String typed, Unit unit, Items items, ItemStyle style) {
        double value = Lengths.parse(typed, this == TEXT_SIZE || this == CELLS ? Unit.PT : unit);
        items.selected().ifPresent(item -> {
            Point anchor = items.anchor(item);
            Box box = item.box();
            switch (this) {
                case X -> items.moveTo(item.movedBy(value - anchor.x(), 0).box(), null);
                case Y -> items.moveTo(item.movedBy(0, value - anchor.y()).box(), null);
                case WIDTH -> items.resize(new Box(box.x(), box.y(), value, box.height()), null);
                case HEIGHT -> items.resize(new Box(box.x(), box.y(), box.width(), value), null);
                case TEXT_SIZE -> style.setSize(value);
                case CELLS -> style.setCells((int) Math.round(value));
            }
        });
    }
}
