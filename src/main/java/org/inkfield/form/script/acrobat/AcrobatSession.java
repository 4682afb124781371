package org.inkfield.form.script.acrobat;

import java.util.List;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.Keystroke;
import org.inkfield.form.script.ScriptSession;
import org.inkfield.format.FieldScripts;
import org.jspecify.annotations.Nullable;

/** Sends a person's doings to one document's actions, in Acrobat's order of events. ISO 32000-2, 12.6.3. */
final class AcrobatSession implements ScriptSession {
    private final Runner runner;
    private final Actions actions;
    private final WorkingValues values;

    AcrobatSession(Runner runner) {
        this.runner = runner;
        this.actions = runner.actions;
        this.values = runner.values;
    }

    @Override
    public void open() {
        begin();
        runner.perform(actions.opening(), new Event(Trigger.OPEN, null, ""));
        if (values.form().pages().count() > 0) {
            sendToPage(Trigger.PAGE_OPEN);
        }
        end();
    }

    @Override
    public void focus(Widget widget) {
        send(widget, Trigger.FOCUS);
    }

    @Override
    public void blur(Widget widget) {
        send(widget, Trigger.BLUR);
    }

    @Override
    public void mouseDown(Widget widget) {
        send(widget, Trigger.ENTER);
        send(widget, Trigger.DOWN);
    }

    @Override
    public void mouseUp(Widget widget) {
        send(widget, Trigger.UP);
        send(widget, Trigger.EXIT);
    }

    @Override
    public @Nullable Keystroke keystroke(Widget widget, Keystroke keystroke) {
        List<Action> script = runner.own(widget.field(), Trigger.KEYSTROKE);
        if (script.isEmpty()) {
            return keystroke;
        }
        begin();
        Event event = Event.typing(widget.field(), keystroke);
        runner.perform(script, event);
        end();
        return event.answer.isAccepted ? event.typed() : null;
    }

    @Override
    public boolean commit(Widget widget, FieldValue entered) {
        FormField field = widget.field();
        begin();
        FieldValue value = lastKeystroke(field, entered);
        boolean isTaken = value != null && validate(field, value);
        if (isTaken) {
            runner.recalculation.touch(field);
        }
        end();
        return isTaken;
    }

    /** Returns the value in the field's own spelling, or null if a script rejects it. */
    private @Nullable FieldValue lastKeystroke(FormField field, FieldValue entered) {
        List<Action> script = FieldObject.isSwitch(field) ? List.of() : runner.own(field, Trigger.KEYSTROKE);
        if (script.isEmpty()) {
            return values.accept(field, entered);
        }
        String told = runner.eventValue(field, entered);
        var event = new Event(Trigger.KEYSTROKE, field, told);
        event.willCommit = true;
        runner.perform(script, event);
        if (isRejected(event)) {
            return null;
        }
        FieldValue value = event.text().equals(told) ? entered : FieldValue.of(event.text());
        FieldScripts rule = event.answer.rule;
        if (field.kind() != FieldKind.TEXT) {
            return values.accept(field, value);
        } else if (runner.isRedefined(script.get(0))) {
            return FieldValue.of(value.text());
        }
        boolean isRuledByScript = rule != null && field.scripts().format().isEmpty();
        return values.accept(field, rule != null && isRuledByScript ? FieldValue.of(rule.accept(value.text())) : value);
    }

    /** Sets the value, or what a script makes of it, unless a script rejects it. */
    private boolean validate(FormField field, FieldValue value) {
        List<Action> script = runner.own(field, Trigger.VALIDATE);
        String told = script.isEmpty() ? "" : runner.eventValue(field, value);
        var event = new Event(Trigger.VALIDATE, field, told);
        runner.perform(script, event);
        if (isRejected(event)) {
            return false;
        } else if (event.text().equals(told)) {
            values.set(field, value);
        } else {
            values.assign(field, List.of(event.text()));
        }
        return true;
    }

    /** Where a script left the verdict to a built-in function, the refusal is that function's. */
    private static boolean isRejected(Event event) {
        if (!event.answer.isAccepted && event.answer.refusal != null) {
            throw event.answer.refusal;
        }
        return !event.answer.isAccepted;
    }

    @Override
    public void afterReset(List<FormField> fields) {
        begin();
        fields.forEach(runner.recalculation::touch);
        end();
    }

    @Override
    public void beforeSave() {
        begin();
        runner.perform(actions.ofDocument(Trigger.WILL_SAVE), new Event(Trigger.WILL_SAVE, null, ""));
        end();
    }

    @Override
    public void afterRestore() {
        runner.recalculation.forget();
        runner.timers.clear();
    }

    private void send(Widget widget, Trigger trigger) {
        begin();
        // A person has to turn to a page to reach its fields.
        if (widget.page() > 0 && widget.page() != runner.page && trigger != Trigger.BLUR) {
            sendToPage(Trigger.PAGE_CLOSE);
            runner.page = widget.page();
            sendToPage(Trigger.PAGE_OPEN);
        }
        List<Action> chain = actions.of(widget, trigger);
        if (!chain.isEmpty()) {
            FormField field = widget.field();
            var event = new Event(trigger, field, runner.eventValue(field, values.get(field)));
            event.widget = widget;
            runner.perform(chain, event);
        }
        end();
    }

    private void sendToPage(Trigger trigger) {
        runner.perform(actions.ofPage(runner.page, trigger), new Event(trigger, null, ""));
    }

    private void begin() {
        runner.renew();
        runner.recalculation.begin();
    }

    private void end() {
        runner.recalculation.settle();
        if (runner.timers.runAll()) {
            runner.recalculation.settle();
        }
    }
}
