package org.inkfield.ui.design.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Reference;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.controls.drag.Nudge;
import org.jspecify.annotations.Nullable;

/** Moves, resizes, lines up, groups and deletes the selected fields. Without a selection, nothing happens. */
public record FieldEdits(Designing designing) {
    private static final Words WORDS = Words.of(FieldEdits.class);

    /** Moves the fields together, as far as the page allows. A run of nudges is undone as one. */
    public void nudge(Nudge nudge) {
        List<Widget> selected = designing.selected();
        if (!selected.isEmpty()) {
            Box whole = Boxes.around(selected);
            Box moved = Boxes.onto(designing.pageSize(page()), Boxes.moved(whole, nudge.right(), nudge.up()));
            put(WORDS.get("undo.move"), "nudge", box -> Boxes.moved(box, moved.x() - whole.x(), moved.y() - whole.y()));
        }
    }

    /** Moves each field's right and bottom edges. */
    public void stretch(Nudge nudge) {
        put(
                WORDS.get("undo.resize"),
                "stretch",
                box -> Grip.BOTTOM_RIGHT.drag(box, nudge.right(), nudge.up(), Boxes.SMALLEST));
    }

    public void arrange(Arrangement arrangement) {
        if (designing.selected().size() >= arrangement.fewest()) {
            put(arrangement.title(), null, page(), arrangement.apply(boxes()));
        }
    }

    public void delete() {
        List<Reference> ids = Designing.ids(designing.selected());
        if (!ids.isEmpty()) {
            designing.change(WORDS.get("undo.delete", ids.size()), null, designer -> {
                ids.forEach(designer::remove);
                return List.of();
            });
        }
    }

    public boolean canGroup() {
        List<Widget> selected = designing.selected();
        return selected.size() > 1
                && selected.stream().allMatch(widget -> widget.field().kind() == FieldKind.CHECK_BOX);
    }

    /** Turns check boxes into one group of radio buttons, whose values are the boxes' names. */
    public void group() {
        if (!canGroup()) {
            return;
        }
        List<Reference> ids = Designing.ids(designing.selected());
        designing.change(WORDS.get("undo.group"), null, designer -> {
            String group = NewFields.freeName(WORDS.get("name.RADIO") + " 1", designer);
            Set<String> values = new HashSet<>(Set.of("Off"));
            for (Reference id : ids) {
                FieldDesign box = designer.design(id);
                String value = NewFields.numbered(box.name(), values::contains);
                values.add(value);
                designer.change(
                        id,
                        box.withType(FieldDesign.Type.RADIO)
                                .withName(group)
                                .withLabel("")
                                .withDefaultValue("")
                                .withExportValue(value));
            }
            return ids;
        });
    }

    void put(String label, @Nullable Object step, UnaryOperator<Box> change) {
        if (!designing.selected().isEmpty()) {
            put(label, step, page(), boxes().stream().map(change).toList());
        }
    }

    /** Gives each selected field its box, on this page. */
    void put(String label, @Nullable Object step, int page, List<Box> boxes) {
        List<Widget> selected = designing.selected();
        int[] changed = IntStream.range(0, boxes.size())
                .filter(i -> page != page()
                        || !Boxes.same(boxes.get(i), selected.get(i).box()))
                .toArray();
        if (changed.length > 0) {
            designing.change(label, step, designer -> {
                IntStream.of(changed).forEach(i -> designer.move(Designing.id(selected.get(i)), page, boxes.get(i)));
                return Designing.ids(selected);
            });
        }
    }

    private int page() {
        return designing.selected().get(0).page();
    }

    private List<Box> boxes() {
        return designing.selected().stream().map(Widget::box).toList();
    }
}
