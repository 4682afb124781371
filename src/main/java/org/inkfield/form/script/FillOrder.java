package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Enters one set of values in the order given, each as a person would. Like a person it comes back to a field that was
 * closed, that refused its value or that was cleared, so that the order is no trap.
 */
final class FillOrder {
    /** Of fields that each clear the next, such as country, state, city and street. */
    private static final int LONGEST_CHAIN = 5;

    private final ScriptEvents events;
    private final WorkingValues values;
    private final UnattendedHost host;
    private final List<Warning> remarks;
    private final Map<FormField, GivenValue> byField = new HashMap<>();
    private final List<GivenValue> given;
    private final List<GivenValue> waiting = new ArrayList<>();

    /** The remarks gather the warnings, which hold only if nothing is refused. */
    FillOrder(ScriptEvents events, UnattendedHost host, List<GivenValue> given, List<Warning> remarks) {
        this.events = events;
        this.values = events.values();
        this.host = host;
        this.given = given;
        this.remarks = remarks;
        given.forEach(value -> byField.put(value.field, value));
    }

    /** Enters the values, as far as the form takes them. */
    FillOrder run() {
        for (GivenValue value : given) {
            value.wasOpen = !values.isProtected(value.field);
        }
        for (GivenValue value : given) {
            if (isClosed(value) && value.field.kind().holdsValue()) {
                waiting.add(value);
            } else if (enter(value)) {
                enterOpened();
            } else {
                waiting.add(value);
            }
        }
        retry();
        for (GivenValue value : given) {
            if (value.disturber != null && value.isDisturbedIn(values)) {
                enterAgain(value, value.disturber);
            }
        }
        retry();
        return this;
    }

    /** Returns the answers that came before a field which they lock or copy, and might do better last. */
    List<FormField> tooEarly() {
        Set<FormField> early = new LinkedHashSet<>();
        for (GivenValue value : given) {
            if (hasCopiedTooEarly(value)) {
                early.add(value.field);
            }
        }
        for (GivenValue value : waiting) {
            GivenValue closer = values.isProtected(value.field) ? closer(value) : null;
            if (closer != null) {
                early.add(closer.field);
            }
        }
        return List.copyOf(early);
    }

    private boolean hasCopiedTooEarly(GivenValue value) {
        return value.footprint != null
                && value.footprint.writes
                && value.field.kind() != FieldKind.TEXT
                && value.changedGrounds(values).stream()
                        .anyMatch(other -> other.showsText() && byField.containsKey(other));
    }

    /** Returns the last value whose scripts made a field read-only, or null. */
    private @Nullable GivenValue closer(GivenValue closed) {
        int moment = values.lastOpen(closed.field);
        return given.stream()
                .filter(value -> value.wasTyped && value.stored != null && value.from <= moment)
                .max(Comparator.comparingInt(value -> value.from))
                .orElse(null);
    }

    /** Weighs what went wrong: a value that was not entered, then one that was lost, then a copy made too early. */
    long harm() {
        long weight = given.size() + 1L;
        long lost = given.stream()
                .filter(value -> value.isDisturbedIn(values) && !value.isHeldIn(values) && value.value.isOn())
                .count();
        return (waiting.size() * weight + lost) * weight
                + given.stream().filter(this::hasCopiedTooEarly).count();
    }

    List<GivenValue> given() {
        return given;
    }

    List<Warning> remarks() {
        return remarks;
    }

    /** Presses the buttons, and refuses what is still waiting after that. */
    void finish(List<FormField> buttons, BiConsumer<FormField, PdfException> refusals) {
        for (FormField button : buttons) {
            press(button);
            retry();
        }
        for (GivenValue value : waiting) {
            try {
                refuse(value);
            } catch (PdfException refusal) {
                refusals.accept(value.field, refusal);
            }
        }
    }

    /** Returns whether a person could not type here yet. */
    private boolean isClosed(GivenValue value) {
        FormField now = values.current(value.field);
        return now.isReadOnly() || now.isHidden();
    }

    private void enterOpened() {
        for (int i = 0; i < waiting.size(); i++) {
            GivenValue value = waiting.get(i);
            if (value.refusal == null && !isClosed(value) && enter(value)) {
                waiting.remove(i);
                i = -1;
            }
        }
    }

    /** Open fields go first, as they may calculate or open the others. */
    private void retry() {
        int before = -1;
        while (!waiting.isEmpty() && waiting.size() != before) {
            before = waiting.size();
            waiting.removeIf(value -> !isClosed(value) && enter(value));
            if (waiting.size() == before) {
                waiting.removeIf(value -> isClosed(value) && enterClosed(value));
            }
        }
    }

    private boolean enterClosed(GivenValue value) {
        if (value.isHeldIn(values)) {
            return enter(value);
        }
        // A data file lists the fields that scripts fill too, often as they were in the blank form.
        return (value.value.isEmpty() && value.earlier.isEmpty()) || (!values.isProtected(value.field) && enter(value));
    }

    private void refuse(GivenValue value) {
        if (!values.isProtected(value.field)) {
            throw Objects.requireNonNull(value.refusal);
        }
        // What a script has put into a read-only field overrules the given value, as a total does.
        if (values.get(value.field).equals(value.earlier)
                || values.get(value.field).isEmpty()) {
            if (value.wasOpen) {
                throw new PdfException(PdfException.Kind.FORBIDDEN, Message.of("value.read-only/by-answer"))
                        .at(value.field.place());
            }
            values.snapshot().with(value.field, value.value);
        }
    }

    /** Returns whether the form took the value. If not, nothing has changed. */
    private boolean enter(GivenValue value) {
        int mark = values.mark();
        try {
            if (!value.field.kind().holdsValue() || value.isHeldIn(values)) {
                values.give(value.field, value.value);
            } else {
                value.footprint = new Footprint(value.field);
                if (!events.host.watch(value.footprint, () -> type(value))) {
                    throw Refusals.invalidValue(host.rejection(value.quoted(value.value)))
                            .at(value.field.place());
                }
            }
        } catch (PdfException e) {
            if (e.kind() == PdfException.Kind.CANCELLED) {
                throw e;
            }
            value.refusal = e;
            host.dropAlerts();
            events.rollBack(mark);
            return false;
        }
        value.stored = values.get(value.field);
        value.from = mark;
        value.noteGrounds(values);
        value.alerts = host.takeAlerts();
        remarks.addAll(value.alerts);
        for (FormField changed : values.changedSince(mark)) {
            GivenValue other = byField.get(changed);
            if (other != null && other.disturber == null && other.isDisturbedIn(values)) {
                other.disturber = value;
                other.wasPrepared = values.hasOtherStateSince(mark, changed);
            }
        }
        return true;
    }

    private boolean type(GivenValue value) {
        FormField field = value.field;
        if (field.isLocked() || field.isFlattened() || field.widgets().isEmpty()) {
            // No script hears of a field that a person cannot reach, and the writer decides whether it may change.
            values.give(field, value.value);
            events.settle(List.of(field));
            return true;
        }
        value.wasTyped = true;
        boolean isTaken;
        Widget widget;
        if (value.isButton()) {
            FieldValue state = values.acceptButton(field, value.value, remarks::add);
            widget = events.widget(field, state.isOn() ? state : values.get(field));
            isTaken = events.click(widget, state, false);
        } else {
            if (value.value.texts().size() > 1 && field.kind() == FieldKind.TEXT) {
                field.accept(value.value);
            }
            widget = events.widget(field, FieldValue.EMPTY);
            events.focus(widget);
            remarks.addAll(host.takeAlerts());
            isTaken = events.replace(widget, value.value);
            // Like a person, it leaves out a cell's currency sign and separators where the form will not have them.
            if ((!isTaken || value.showsNothing(values))
                    && !value.digits.isEmpty()
                    && Alteration.isHarmless(value.digits, value.value.text())) {
                host.dropAlerts();
                isTaken = events.replace(widget, FieldValue.of(value.digits));
            }
        }
        if (isTaken) {
            events.blur(widget);
        }
        return isTaken;
    }

    /** Of two boxes that exclude each other, and of any two values that clear each other, the later one stays. */
    private void enterAgain(GivenValue value, GivenValue disturber) {
        FieldValue held = values.get(value.field);
        boolean wasCleared = held.isEmpty() || held.equals(value.field.defaultValue()) || value.wasPrepared;
        if (!wasCleared
                || isClosed(value)
                || Objects.requireNonNull(value.stored).isEmpty()
                || value.field.scripts().calculates()
                || (value.isButton() && disturber.isButton() && !value.wasPrepared)) {
            return;
        }
        List<GivenValue> intact = given.stream()
                .filter(other -> other.stored != null && other.stored.isOn() && !other.isDisturbedIn(values))
                .filter(other -> !other.field.scripts().calculates())
                .toList();
        int mark = values.mark();
        int remarked = remarks.size();
        if (!enter(value)) {
            return;
        }
        if (!restore(intact) || value.isDisturbedIn(values)) {
            events.rollBack(mark);
            remarks.subList(remarked, remarks.size()).clear();
        } else if (!value.wasPrepared && values.get(value.field).isOn()) {
            remarks.add(value.warning(Message.of("value.entered-again").with("other", disturber.field.name())));
        }
    }

    /** Enters again what that has cleared in turn, as a state clears its ZIP code. Returns whether all of it stands. */
    private boolean restore(List<GivenValue> intact) {
        for (int round = 0; round < LONGEST_CHAIN; round++) {
            for (GivenValue other : intact) {
                if (other.isDisturbedIn(values)
                        && (other.isButton() || values.get(other.field).isOn() || isClosed(other) || !enter(other))) {
                    return false;
                }
            }
            if (intact.stream().noneMatch(other -> other.isDisturbedIn(values))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Tries a text or a choice once more if its scripts compared it with fields that have changed since, and tells what
     * they say now in place of what they said then. The form stays as it is.
     */
    void checkAgain(GivenValue value) {
        List<FormField> changed = value.changedGrounds(values);
        if (changed.isEmpty() || value.isButton() || value.value.isEmpty() || value.isDisturbedIn(values)) {
            return;
        }
        value.noteGrounds(values);
        int mark = values.mark();
        int remarked = remarks.size();
        // A script that looks for duplicates must not find the value itself.
        values.set(value.field, value.earlier);
        boolean isTaken;
        try {
            isTaken = type(value)
                    && (values.get(value.field).isOn()
                            || !Objects.requireNonNull(value.stored).isOn());
        } catch (PdfException e) {
            if (e.kind() == PdfException.Kind.CANCELLED) {
                throw e;
            }
            isTaken = false;
        }
        events.rollBack(mark);
        remarks.subList(remarked, remarks.size()).clear();
        value.alerts.stream().filter(value::isAbout).forEach(remarks::remove);
        if (isTaken) {
            host.takeAlerts().stream().filter(value::isAbout).forEach(remarks::add);
        } else {
            remarks.add(value.warning(Message.of("value.conflicts")
                    .with("others", changed.stream().map(FormField::name).toList())
                    .with("cause", host.rejection(value.quoted(value.value)))));
        }
    }

    private void press(FormField button) {
        if (values.isProtected(button) || values.current(button).isHidden()) {
            throw new PdfException(PdfException.Kind.FORBIDDEN, Message.of("form.button-closed")).at(button.place());
        }
        Widget widget = events.widget(button, FieldValue.EMPTY);
        events.click(widget, null, false);
        events.blur(widget);
        remarks.addAll(host.takeAlerts());
    }
}
