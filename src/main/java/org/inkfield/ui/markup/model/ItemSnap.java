package org.inkfield.ui.markup.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.item.Item;
import org.inkfield.detect.PrintedBox;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.drag.Snap;
import org.inkfield.ui.controls.drag.Snap.Lines;

/** Brings a dragged item in line with another item, or with the printed box under it. */
public final class ItemSnap {
    private ItemSnap() {}

    /** Snaps an item to lines within a reach, in points. */
    public static Snap of(Item moved, Items items, List<PrintedBox> printed, double reach) {
        Box box = moved.box();
        List<Lines> targets = new ArrayList<>();
        for (PrintedBox under : printed) {
            if (under.box().contains(box.center())) {
                Point cell = under.cellAt(box.center().x()).center();
                boolean takesOneCell =
                        under.cells() > 0 && box.width() < 1.5 * under.box().width() / under.cells();
                targets.add(takesOneCell ? Lines.through(cell) : Lines.of(under.box(), Double.NaN));
            }
        }
        for (Item other : items.on(moved.page())) {
            if (!other.id().equals(moved.id())) {
                targets.add(Lines.of(other.box(), items.anchor(other).y()));
            }
        }
        return Snap.moving(box, Lines.of(box, items.anchor(moved).y()), targets, reach);
    }
}
