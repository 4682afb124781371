package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;

/**
 * Completes the reset of a form that was saved with answers. A file does not say which fields were open while it was
 * blank, so each answer is taken back as a person would, and its own scripts undo what they did.
 */
final class Retraction {
    private final ScriptEvents events;
    private final WorkingValues values;
    private final List<FormField> answers = new ArrayList<>();
    private final Set<FormField> doubtful = new LinkedHashSet<>();

    Retraction(ScriptEvents events) {
        this.events = events;
        this.values = events.values();
    }

    /** The values have been reset. */
    void run() {
        values.form().fields().forEach(this::noteAnswer);
        events.host.muted(() -> {
            for (int i = 0; i < answers.size(); i++) {
                retract(answers.get(i));
            }
        });
        List<String> names = doubtful.stream()
                .filter(field -> access(values.current(field)).equals(access(field)))
                .map(FormField::name)
                .toList();
        if (!names.isEmpty()) {
            events.host.warn(new Warning(
                    Warning.Kind.SCRIPT, Message.of("form.access-not-reset").with("fields", names)));
        }
    }

    private void noteAnswer(FormField field) {
        if (field.kind().holdsValue()
                && !field.widgets().isEmpty()
                && !field.scripts().calculates()
                && !saved(field).equals(field.defaultValue())
                && values.get(field).equals(field.defaultValue())
                && !answers.contains(field)) {
            answers.add(field);
        }
    }

    private FieldValue saved(FormField field) {
        return values.form().xfa().value(field);
    }

    private void retract(FormField field) {
        int mark = values.mark();
        Footprint giving = enter(field, saved(field));
        // What the answer would leave otherwise than it was saved is not the answer's doing.
        List<FormField> suspects = giving.governed.stream()
                .filter(other -> access(values.current(other)).equals(access(other)))
                // A field that stays open is in nobody's way.
                .filter(other -> other.isReadOnly() || giving.displayed.contains(other))
                .toList();
        events.rollBack(mark);
        if (giving.governed.isEmpty()) {
            return;
        }
        List<FormField> locked =
                values.form().fields().stream().filter(values::isProtected).toList();
        values.set(field, saved(field));
        Footprint taking = enter(field, field.defaultValue());
        // A click that does the same whatever the value says nothing of the blank form.
        boolean tells = field.showsText() || taking.readsOwnValue;
        suspects.stream()
                .filter(other -> !tells || !taking.governed.contains(other))
                .forEach(doubtful::add);
        List<FormField> open = new ArrayList<>(values.changedSince(mark));
        open.addAll(locked);
        open.removeIf(other -> values.isProtected(other) || other.scripts().calculates());
        open.add(field);
        values.reset(open);
        events.settle(open);
        open.forEach(this::noteAnswer);
    }

    private Footprint enter(FormField field, FieldValue value) {
        var footprint = new Footprint(field);
        Widget widget =
                events.widget(field, field.showsText() ? FieldValue.EMPTY : value.isOn() ? value : saved(field));
        try {
            events.host.watch(footprint, () -> {
                if (GivenValue.isButton(field)) {
                    events.click(widget, value, false);
                } else {
                    events.focus(widget);
                    events.replace(widget, value);
                }
                // A reset cannot be refused.
                values.set(field, value);
                events.blur(widget);
                return true;
            });
        } catch (PdfException refusal) {
            if (refusal.kind() == PdfException.Kind.CANCELLED) {
                throw refusal;
            }
        }
        return footprint;
    }

    private static List<Boolean> access(FormField field) {
        return List.of(field.isReadOnly(), field.isHidden());
    }
}
