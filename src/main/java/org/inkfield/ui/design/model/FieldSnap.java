package org.inkfield.ui.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkfield.detect.PrintedBox;
import org.inkfield.field.FieldDesign;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.controls.drag.Snap;
import org.inkfield.ui.design.model.Gesture.Pointer;
import org.inkfield.ui.document.feature.PrintedBoxes;

/** Snaps boxes to the other fields, to the printed boxes that they touch and to the page's middle, and keeps them on the page. */
record FieldSnap(Designing designing, PrintedBoxes printed) {
    /** Snaps the box around the selected fields. */
    Snap move(Box box, Pointer at) {
        return shift(box, at, designing.selected());
    }

    /** Snaps the box of a new field. */
    Box place(Box box, Pointer at) {
        return shift(box, at, List.of()).box();
    }

    Snap resize(Box box, Grip grip, Pointer at) {
        Snap snap = Snap.resizing(box, grip, targets(box, at, designing.selected()), at.reach());
        Box cut = snap.box().intersection(designing.pageSize(at.page()));
        return Math.min(cut.width(), cut.height()) < Boxes.SMALLEST
                ? Snap.none(box)
                : new Snap(cut, snap.vertical(), snap.horizontal());
    }

    /** Snaps both corners of a box that is being drawn. */
    Snap draw(Pointer from, Pointer to) {
        Snap start = corner(from.point(), to);
        Snap end = corner(to.point(), to);
        Box box = start.box().union(end.box()).intersection(designing.pageSize(to.page()));
        return new Snap(box, end.vertical(), end.horizontal());
    }

    /** Returns the printed box under the pointer, or the cell of it for a tick, unless a field is there already. */
    Optional<PrintedBox> printedFor(FieldDesign.Type type, Pointer at) {
        boolean tick = type == FieldDesign.Type.CHECK_BOX || type == FieldDesign.Type.RADIO;
        return printed.at(at.page(), at.point())
                .filter(found -> !at.free() && (!tick || found.cells() > 0))
                .map(found -> tick ? new PrintedBox(found.cellAt(at.point().x()), 1, false) : found)
                .filter(found -> designing.on(at.page()).stream()
                        .noneMatch(widget -> found.box().contains(widget.box().center())));
    }

    private Snap corner(Point point, Pointer at) {
        var dot = new Box(point.x(), point.y(), 0, 0);
        Snap snap = Snap.resizing(dot, Grip.TOP_RIGHT, targets(dot, at, List.of()), at.reach());
        var snapped =
                new Box(snap.vertical().orElse(point.x()), snap.horizontal().orElse(point.y()), 0, 0);
        return new Snap(snapped, snap.vertical(), snap.horizontal());
    }

    private Snap shift(Box box, Pointer at, List<Widget> moving) {
        Box page = designing.pageSize(at.page());
        List<Snap.Lines> lines = new ArrayList<>();
        targets(box, at, moving).forEach(target -> lines.add(Snap.Lines.of(target)));
        lines.add(Snap.Lines.through(new Point(page.center().x(), Double.NaN)));
        Snap snap = Snap.moving(box, Snap.Lines.of(box), lines, at.reach());
        Box inside = Boxes.onto(page, snap.box());
        return Boxes.same(inside, snap.box()) ? snap : Snap.none(inside);
    }

    private List<Box> targets(Box box, Pointer at, List<Widget> moving) {
        Box near = box.inset(-at.reach());
        return Stream.concat(
                        printed.on(at.page()).stream().map(PrintedBox::box).filter(each -> Boxes.overlap(each, near)),
                        designing.on(at.page()).stream()
                                .filter(widget -> !moving.contains(widget))
                                .map(Widget::box))
                .toList();
    }
}
