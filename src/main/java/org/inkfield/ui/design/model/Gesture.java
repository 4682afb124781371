package org.inkfield.ui.design.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.inkfield.detect.PrintedBox;
import org.inkfield.field.FieldDesign;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.controls.drag.Snap;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.jspecify.annotations.Nullable;

/**
 * What a press, a drag and a release of the mouse do to fields: select, move, resize or draw. Only the release changes
 * the document, and until then a sketch shows what it would do.
 */
public final class Gesture {
    /**
     * Where the pointer is.
     *
     * @param pixel the points in a pixel
     * @param free whether snapping is turned off
     */
    public record Pointer(int page, Point point, double pixel, boolean free) {
        double reach() {
            return free ? 0 : Grip.SLACK * pixel;
        }
    }

    /** The boxes that fields would get or, for a band that selects, none; and the lines that hold them. */
    public record Sketch(int page, List<Box> boxes, Snap snap) {}

    private enum Kind {
        NONE,
        BAND,
        MOVE,
        RESIZE,
        DRAW
    }

    private static final Words WORDS = Words.of(Gesture.class);

    private final Designing designing;
    private final FieldEdits edits;
    private final NewFields newFields;
    private final FieldSnap snapping;
    private final ReadOnlyObjectWrapper<@Nullable Sketch> sketch = new ReadOnlyObjectWrapper<>();
    private Kind kind = Kind.NONE;
    private Pointer pressed = new Pointer(1, new Point(0, 0), 1, false);
    private Grip grip = Grip.BOTTOM_RIGHT;
    private FieldDesign.Type drawn = FieldDesign.Type.TEXT;
    private List<Widget> kept = List.of();
    private boolean dragged;

    public Gesture(Designing designing, NewFields newFields, PrintedBoxes printed) {
        this.designing = designing;
        this.edits = new FieldEdits(designing);
        this.newFields = newFields;
        this.snapping = new FieldSnap(designing, printed);
    }

    public ReadOnlyObjectProperty<@Nullable Sketch> sketchProperty() {
        return sketch.getReadOnlyProperty();
    }

    public boolean isUnderWay() {
        return kind != Kind.NONE;
    }

    /** Returns the page that positions are to be given on. Only moved fields can follow the pointer to another. */
    public int pageFor(int pageUnderPointer) {
        return kind == Kind.NONE || kind == Kind.MOVE ? pageUnderPointer : pressed.page;
    }

    /** Returns the smallest field under the pointer, so that one inside another can be reached. */
    public Optional<Widget> fieldAt(Pointer at) {
        return designing.on(at.page).stream()
                .filter(widget -> widget.box().inset(-at.pixel).contains(at.point))
                .min(Comparator.comparingDouble(
                        widget -> widget.box().width() * widget.box().height()));
    }

    /** Returns the handle under the pointer. Only a field that is selected alone has handles. */
    public Optional<Grip> gripAt(Pointer at) {
        List<Widget> selected = designing.selected();
        if (selected.size() != 1
                || selected.get(0).page() != at.page
                || selected.get(0).box().contains(at.point)) {
            return Optional.empty();
        }
        Box frame = selected.get(0).box().inset(-Grip.MARGIN * at.pixel);
        ToDoubleFunction<Grip> distance = each ->
                Math.hypot(each.on(frame).x() - at.point.x(), each.on(frame).y() - at.point.y());
        return Stream.of(Grip.values())
                .filter(each -> distance.applyAsDouble(each) <= 2 * Grip.SLACK * at.pixel)
                .min(Comparator.comparingDouble(distance));
    }

    /** Shows the printed box that a click with a tool would fill. */
    public void hover(Pointer at, FieldDesign.Type type) {
        sketch.set(snapping.printedFor(type, at)
                .map(printed -> new Sketch(at.page, List.of(printed.box()), Snap.none(printed.box())))
                .orElse(null));
    }

    public void pressToDraw(Pointer at, FieldDesign.Type type) {
        begin(Kind.DRAW, at);
        drawn = type;
    }

    /** Takes hold of a handle or a field, or starts a band. Extending adds to the selection or takes from it. */
    public void press(Pointer at, boolean extending) {
        Optional<Grip> handle = extending ? Optional.empty() : gripAt(at);
        Optional<Widget> field = fieldAt(at);
        if (handle.isPresent()) {
            begin(Kind.RESIZE, at);
            grip = handle.get();
        } else if (field.isEmpty()) {
            begin(Kind.BAND, at);
            kept = designing.selected().stream()
                    .filter(widget -> extending && widget.page() == at.page)
                    .toList();
            designing.select(kept);
        } else if (extending) {
            designing.toggle(field.get());
        } else {
            begin(Kind.MOVE, at);
            kept = List.of(field.get());
            if (!designing.selected().contains(field.get())) {
                designing.select(kept);
            }
        }
    }

    public void drag(Pointer to) {
        double right = to.point.x() - pressed.point.x();
        double up = to.point.y() - pressed.point.y();
        dragged |= to.page != pressed.page || Math.hypot(right, up) > Grip.SLACK * to.pixel;
        if (!dragged) {
            return;
        }
        switch (kind) {
            case BAND -> band(Box.between(pressed.point.x(), pressed.point.y(), to.point.x(), to.point.y()));
            case MOVE -> move(to, right, up);
            case RESIZE ->
                show(snapping.resize(
                        grip.drag(designing.selected().get(0).box(), right, up, Boxes.SMALLEST), grip, to));
            case DRAW -> show(snapping.draw(pressed, to));
            case NONE -> {}
        }
    }

    public void release() {
        Kind finished = kind;
        Sketch result = dragged ? sketch.get() : null;
        cancel();
        if (finished == Kind.DRAW) {
            draw(result);
        } else if (result != null && finished != Kind.BAND) {
            edits.put(WORDS.get(finished == Kind.MOVE ? "undo.move" : "undo.resize"), null, result.page, result.boxes);
        } else if (finished == Kind.MOVE) {
            designing.select(kept);
        }
    }

    public void cancel() {
        kind = Kind.NONE;
        dragged = false;
        sketch.set(null);
    }

    private void begin(Kind begun, Pointer at) {
        cancel();
        kind = begun;
        pressed = at;
    }

    private void band(Box band) {
        sketch.set(new Sketch(pressed.page, List.of(), Snap.none(band)));
        Stream<Widget> touched =
                designing.on(pressed.page).stream().filter(widget -> Boxes.overlap(widget.box(), band));
        designing.select(Stream.concat(kept.stream(), touched).distinct().toList());
    }

    private void move(Pointer to, double right, double up) {
        Box whole = Boxes.around(designing.selected());
        Snap snap = snapping.move(Boxes.moved(whole, right, up), to);
        List<Box> boxes = designing.selected().stream()
                .map(widget -> Boxes.moved(
                        widget.box(), snap.box().x() - whole.x(), snap.box().y() - whole.y()))
                .toList();
        sketch.set(new Sketch(to.page, boxes, snap));
    }

    private void show(Snap snap) {
        sketch.set(new Sketch(pressed.page, List.of(snap.box()), snap));
    }

    private void draw(@Nullable Sketch result) {
        Box box = result == null ? new Box(0, 0, 0, 0) : result.snap.box();
        Optional<PrintedBox> printed = snapping.printedFor(drawn, pressed);
        if (box.width() >= Boxes.SMALLEST && box.height() >= Boxes.SMALLEST) {
            newFields.add(drawn, pressed.page, box);
        } else if (box.width() >= Boxes.SMALLEST) {
            // A stroke along a printed line asks for a field that stands on it.
            newFields.add(
                    drawn,
                    pressed.page,
                    new Box(
                            box.x(),
                            box.y(),
                            box.width(),
                            NewFields.usualBox(drawn, pressed.point).height()));
        } else if (printed.isPresent()) {
            newFields.fill(drawn, pressed.page, printed.get());
        } else if (designing.pageSize(pressed.page).contains(pressed.point)) {
            newFields.add(drawn, pressed.page, snapping.place(NewFields.usualBox(drawn, pressed.point), pressed));
        }
    }
}
