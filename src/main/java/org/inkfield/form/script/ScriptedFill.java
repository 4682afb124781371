package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Fills one document, or one row of a batch, with its scripts running and nobody there to ask. Each call takes values
 * and returns others, so a refusal changes nothing. The scripts are opened by the first call.
 */
public final class ScriptedFill {
    private final FormScripts scripts;
    private final BinaryOperator<FormValues> sharing;
    private final UnattendedHost host;

    /** The values of earlier calls, which a later script may still change. */
    private final Map<FormField, GivenValue> standing = new LinkedHashMap<>();

    private @Nullable ScriptEvents events;
    private @Nullable FormValues afterOpening;

    public ScriptedFill(FormScripts scripts, BinaryOperator<FormValues> sharing, UnattendedHost host) {
        this.scripts = scripts;
        this.sharing = sharing;
        this.host = host;
    }

    /**
     * Gives each field the value at the same index, and then presses buttons.
     *
     * @param refusals hears of each value that the form does not take, and may throw
     */
    public FormValues enter(
            FormValues start,
            List<FormField> fields,
            List<FieldValue> values,
            List<FormField> buttons,
            BiConsumer<FormField, PdfException> refusals) {
        Map<FormField, FieldValue> wanted = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            wanted.putIfAbsent(fields.get(i), values.get(i));
        }
        Map<FormField, GivenValue> given = new LinkedHashMap<>();
        FillOrder order;
        try {
            order = OrderSearch.best(List.copyOf(wanted.keySet()), next -> attempt(start, next, wanted));
            order.given().forEach(value -> given.put(value.field, value));
            for (int i = 0; wanted.size() < fields.size() && i < fields.size(); i++) {
                requireSame(Objects.requireNonNull(given.get(fields.get(i))), values.get(i));
            }
            order.finish(buttons, (field, refusal) -> {
                refusals.accept(field, refusal);
                given.remove(field);
            });
        } catch (PdfException e) {
            host.dropAlerts();
            throw e;
        }
        standing.keySet().removeAll(given.keySet());
        standing.values().forEach(order::checkAgain);
        given.values().forEach(order::checkAgain);
        ScriptEvents running = Objects.requireNonNull(events);
        WorkingValues working = running.values();
        // A value that the field had is drawn again, and needs its format for that.
        List<FormField> unformatted = given.values().stream()
                .filter(value -> !value.wasTyped
                        && value.field.showsText()
                        && working.get(value.field).isOn())
                .map(value -> value.field)
                .toList();
        if (!unformatted.isEmpty()) {
            running.settle(unformatted);
        }
        return finish(working, given, order.remarks());
    }

    private FillOrder attempt(FormValues start, List<FormField> order, Map<FormField, FieldValue> wanted) {
        List<Warning> remarks = new ArrayList<>();
        ScriptEvents running = resume(start, remarks);
        List<GivenValue> given = new ArrayList<>(order.size());
        for (FormField field : order) {
            given.add(new GivenValue(field, Objects.requireNonNull(wanted.get(field)), running.values()));
        }
        return new FillOrder(running, host, given, remarks).run();
    }

    private void requireSame(GivenValue first, FieldValue again) {
        WorkingValues working = Objects.requireNonNull(events).values();
        var twin = new GivenValue(first.field, again, working);
        if (!twin.value.equals(first.value) && !isSpelledAlike(first, twin, working)) {
            throw Refusals.badData(Message.of("value.given-twice")).at(first.field.place());
        }
    }

    private static boolean isSpelledAlike(GivenValue one, GivenValue other, WorkingValues values) {
        FieldValue spelled = one.spelled(values);
        return spelled != null && spelled.equals(other.spelled(values));
    }

    /** Restores the defaults as {@link FormValues#reset} does, and lets the scripts follow. */
    public FormValues reset(FormValues start) {
        List<Warning> remarks = new ArrayList<>();
        ScriptEvents running = resume(start, remarks);
        FormValues opened = running.values().snapshot();
        // A field that an answer has locked is reset with that answer.
        FormValues blank =
                opened.withStatesOf(Objects.requireNonNull(afterOpening)).reset();
        running.load(blank);
        running.retractSaved();
        FormValues reopened = running.values().mark() == 0
                ? blank
                : running.values().snapshot().reset();
        running.load(reopened);
        List<FormField> changed = blank.form().fields().stream()
                .filter(field -> !reopened.get(field).equals(opened.get(field)))
                .toList();
        if (!changed.isEmpty()) {
            running.settle(changed);
        }
        standing.clear();
        return finish(running.values(), Map.of(), remarks);
    }

    /** Runs the scripts for a save, if any have run at all. */
    public FormValues beforeSave(FormValues start) {
        if (events == null || !start.isScripted()) {
            return start;
        }
        List<Warning> remarks = new ArrayList<>();
        ScriptEvents running = resume(start, remarks);
        running.beforeSave();
        return finish(running.values(), Map.of(), remarks);
    }

    /** Values that no script has seen are those before a refused first call, whose opening was lost with it. */
    private ScriptEvents resume(FormValues start, List<Warning> remarks) {
        ScriptEvents running = events;
        if (running == null || !start.isScripted()) {
            running = new ScriptEvents(scripts, start.scripted(), host, sharing);
            events = running;
            running.open();
            afterOpening = running.values().snapshot();
            if (!start.isScripted()) {
                remarks.addAll(host.takeAlerts());
                return running;
            }
            // The values were opened elsewhere, so only the scripts' own variables were needed.
            host.dropAlerts();
        }
        running.load(start);
        return running;
    }

    private FormValues finish(WorkingValues working, Map<FormField, GivenValue> given, List<Warning> remarks) {
        remarks.addAll(host.takeAlerts());
        standing.keySet().removeAll(given.keySet());
        standing.putAll(given);
        List<GivenValue> told = new ArrayList<>(0);
        for (GivenValue value : standing.values()) {
            boolean isNews = given.containsKey(value.field)
                    || value.isDisturbedIn(working)
                    || working.state(value.field) != null;
            Warning fate = isNews ? value.fate(working) : null;
            if (fate != null) {
                remarks.add(fate);
                told.add(value);
            }
        }
        told.forEach(value -> standing.remove(value.field));
        remarks.forEach(host::warn);
        return working.snapshot();
    }
}
