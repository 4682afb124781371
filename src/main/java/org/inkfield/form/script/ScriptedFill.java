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
        List<Warning> remarks = new ArrayList<>();
        ScriptEvents running = resume(start, remarks);
        WorkingValues working = running.values();
        Map<FormField, GivenValue> given = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            FormField field = fields.get(i);
            var value = new GivenValue(field, values.get(i), working);
            GivenValue twin = given.putIfAbsent(field, value);
            if (twin != null && !twin.value.equals(value.value) && !isSpelledAlike(twin, value, working)) {
                throw Refusals.badData(Message.of("value.given-twice")).at(field.place());
            }
        }
        try {
            new FillOrder(running, host, List.copyOf(given.values()), remarks).run(buttons, (field, refusal) -> {
                refusals.accept(field, refusal);
                given.remove(field);
            });
        } catch (PdfException e) {
            host.dropAlerts();
            throw e;
        }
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
        return finish(working, given, remarks);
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
        List<FormField> changed = blank.form().fields().stream()
                .filter(field -> !blank.get(field).equals(opened.get(field)))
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
