package org.inkfield.form.script.acrobat;

import java.util.BitSet;
import java.util.List;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.format.Shown;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Calculates and formats after values changed. As in Acrobat, every scripted calculation runs in the order of /CO. One that came
 * before a field which it reads is run again, as later edits would do. In a form without scripted calculations the built-in
 * totals wait for one of their parts.
 */
final class Recalculation {
    /** A format script may set a value, whose own format may set another. */
    private static final int MOST_ROUNDS = 4;

    private static final int MOST_PASSES = 100;

    private final Runner runner;
    private final WorkingValues values;
    private final BitSet dueTotals = new BitSet();
    private final BitSet unformatted = new BitSet();
    private final Readings readings = new Readings();

    /** Scripts that read each other and never agree. They run once for each change. */
    private final BitSet circular = new BitSet();

    private @Nullable FormField source;
    private int seenTo;
    private boolean isDue;
    private boolean isRunning;
    private boolean isEnabled = true;
    private boolean hasRun;

    Recalculation(Runner runner) {
        this.runner = runner;
        this.values = runner.values;
        this.seenTo = values.mark();
    }

    boolean isEnabled() {
        return isEnabled;
    }

    boolean isRunning() {
        return isRunning;
    }

    void noteRead(FormField field) {
        readings.read(field);
    }

    void setEnabled(boolean on) {
        isEnabled = on;
    }

    /** Starts on something that the user does. What was changed from outside until now is no news. */
    void begin() {
        seenTo = values.mark();
    }

    /** Notes a field that was given a value, even the one that it had. */
    void touch(FormField field) {
        source = source == null ? field : source;
        isDue = true;
        unformatted.set(field.index());
        runner.actions.order().addReaders(field, dueTotals);
        if (isRunning) {
            readings.changed(field);
        }
    }

    void afterRollBack() {
        seenTo = Math.min(seenTo, values.mark());
    }

    void forget() {
        dueTotals.clear();
        unformatted.clear();
        source = null;
        isDue = false;
    }

    /** Brings everything up to date at the end of an event. */
    void settle() {
        notice();
        for (int round = 0; round < MOST_ROUNDS && ((isDue && isEnabled) || !unformatted.isEmpty()); round++) {
            if (isDue && isEnabled) {
                calculate();
            }
            for (int i = unformatted.nextSetBit(0); i >= 0; i = unformatted.nextSetBit(i + 1)) {
                unformatted.clear(i);
                format(values.form().fields().get(i));
            }
            notice();
        }
        source = null;
    }

    /** The document's calculateNow, which does nothing inside a calculation. */
    void calculateNow() {
        if (!isRunning) {
            notice();
            calculate();
        }
    }

    /** Returns a value for a script, which in Acrobat sees totals follow at once what it has set. */
    FieldValue read(FormField field) {
        runner.uses(ScriptHost.Use.READ, field);
        if (!runner.actions.order().has(field)) {
            return values.get(field);
        }
        if (!isRunning && isEnabled) {
            notice();
            if (isDue) {
                calculate();
            }
        }
        // Acrobat would have put a zero there, and a script would join texts where it means to add.
        FieldValue unwritten = hasRun && values.get(field).isEmpty() ? values.builtInResult(field) : null;
        return unwritten != null && runner.own(field, Trigger.CALCULATE).isEmpty() ? unwritten : values.get(field);
    }

    private void notice() {
        if (seenTo != values.mark()) {
            values.changedSince(seenTo).forEach(this::touch);
            seenTo = values.mark();
        }
    }

    private void calculate() {
        List<FormField> fields = runner.actions.order().fields();
        boolean isScripted = false;
        for (FormField field : fields) {
            isScripted |= !runner.own(field, Trigger.CALCULATE).isEmpty();
        }
        isRunning = true;
        hasRun = true;
        try {
            readings.clear();
            pass(fields, isScripted, true);
            int mark = values.mark();
            BitSet stale = readings.stale();
            BitSet totals = (BitSet) dueTotals.clone();
            while (!converges(fields)) {
                giveUpOnStale();
                values.rollBack(mark);
                afterRollBack();
                readings.setStale(stale);
                dueTotals.or(totals);
            }
            dueTotals.clear();
            isDue = false;
        } finally {
            isRunning = false;
            readings.end();
        }
    }

    /** Repeats what is out of date, and returns whether the scripts came to rest. */
    private boolean converges(List<FormField> fields) {
        for (int pass = 0;
                pass <= fields.size() && (!dueTotals.isEmpty() || !restless().isEmpty());
                pass++) {
            pass(fields, false, pass < MOST_PASSES);
            if (pass >= MOST_PASSES && dueTotals.isEmpty()) {
                break;
            }
        }
        return restless().isEmpty();
    }

    private BitSet restless() {
        BitSet stale = readings.stale();
        stale.andNot(circular);
        return stale;
    }

    private void giveUpOnStale() {
        BitSet stale = restless();
        circular.or(stale);
        stale.stream()
                .mapToObj(values.form().fields()::get)
                .forEach(field -> runner.host.warn(
                        new Warning(Warning.Kind.SCRIPT, Message.of("form.calculation-unsettled")).at(field.place())));
    }

    private void pass(List<FormField> fields, boolean isOfAll, boolean runsScripts) {
        for (FormField field : fields) {
            boolean isAgain = !isOfAll && runsScripts && readings.isStale(field) && !circular.get(field.index());
            if (isOfAll || isAgain || dueTotals.get(field.index())) {
                boolean runsScript = (isOfAll || isAgain)
                        && !runner.own(field, Trigger.CALCULATE).isEmpty();
                if (runsScript) {
                    // A script that adds to its own value must do so only once.
                    values.set(field, readings.begin(field, values.get(field)));
                }
                calculate(field, runsScript);
                notice();
                readings.end();
                dueTotals.clear(field.index());
            }
        }
    }

    private void calculate(FormField field, boolean runsScript) {
        if (runner.isInScript()) {
            runner.sandbox().charge(values.form().fields().size());
        }
        List<Action> script = runner.own(field, Trigger.CALCULATE);
        var event = new Event(Trigger.CALCULATE, field, runner.eventValue(field, values.get(field)));
        event.source = source;
        if (script.isEmpty()) {
            FieldValue result = values.builtInResult(field);
            if (result == null) {
                return;
            }
            event.assign(result.text());
        } else if (runsScript) {
            runner.perform(script, event);
        } else {
            return;
        }
        if (!event.answer.isAccepted) {
            return;
        }
        boolean isAssigned = event.answer.isAssigned;
        var check = new Event(
                Trigger.VALIDATE, field, isAssigned ? event.text() : runner.eventValue(field, values.get(field)));
        runner.perform(runner.own(field, Trigger.VALIDATE), check);
        if (check.answer.isAccepted && (isAssigned || check.answer.isAssigned)) {
            values.assign(field, List.of(check.text()));
        }
        unformatted.set(field.index());
    }

    private void format(FormField field) {
        List<Action> script = field.showsText() ? runner.own(field, Trigger.FORMAT) : List.of();
        if (!script.isEmpty()) {
            var event = new Event(Trigger.FORMAT, field, runner.eventValue(field, values.get(field)));
            event.willCommit = true;
            String plain = event.text();
            runner.perform(script, event);
            values.format(field, new Shown(event.answer.isAccepted ? event.text() : plain, event.answer.isRed));
        }
    }
}
