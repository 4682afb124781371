package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Turns what a person does into the events of one session, for a fill and for the window alike. ISO 32000-2, 12.6.3. */
public final class ScriptEvents {
    final WatchedHost host;
    private final WorkingValues values;
    private final ScriptSession session;
    private final BinaryOperator<FormValues> sharing;

    /** The sharing gives what changed since its second values to the fields that are bound to the same data. */
    public ScriptEvents(FormScripts scripts, FormValues start, ScriptHost host, BinaryOperator<FormValues> sharing) {
        this.values = new WorkingValues(start);
        this.host = new WatchedHost(host);
        this.session = scripts.start(values, this.host);
        this.sharing = sharing;
    }

    public WorkingValues values() {
        return values;
    }

    public void open() {
        shared(session::open);
        values.markOpened();
    }

    /** Goes on from other values than the session left. */
    public void load(FormValues other) {
        values.load(other);
        session.afterRestore();
    }

    public void rollBack(int mark) {
        values.rollBack(mark);
        session.afterRestore();
    }

    public void focus(Widget widget) {
        shared(() -> session.focus(widget));
    }

    public void blur(Widget widget) {
        shared(() -> session.blur(widget));
    }

    /** Returns the keystroke as the scripts want it, or null if they reject it. */
    public @Nullable Keystroke keystroke(Widget widget, Keystroke keystroke) {
        return session.keystroke(widget, keystroke);
    }

    /** Replaces a field's whole text, or chooses among its options, in one keystroke, and commits that. */
    public boolean replace(Widget widget, FieldValue entered) {
        FormField field = values.current(widget.field());
        FieldValue value = field.kind() == FieldKind.TEXT ? entered : field.accept(entered);
        List<Integer> selected = field.selected(value);
        Choice option = selected.isEmpty() ? null : field.options().get(selected.get(selected.size() - 1));
        String before = field.kind() == FieldKind.TEXT
                ? values.get(field).text()
                : values.shown(field).text();
        var offered = option == null
                ? new Keystroke(before, 0, before.length(), value.text(), "")
                : new Keystroke(before, 0, before.length(), option.label(), option.value());
        Keystroke taken = session.keystroke(widget, offered);
        if (taken == null) {
            return false;
        }
        boolean isRewritten =
                option == null && field.showsText() && !taken.result().equals(value.text());
        return commit(widget, isRewritten ? FieldValue.of(taken.result()) : value);
    }

    /** Returns whether the form takes a value. The refusal of a built-in rule names the field. */
    public boolean commit(Widget widget, FieldValue entered) {
        boolean[] isTaken = {false};
        try {
            shared(() -> isTaken[0] = session.commit(widget, entered));
        } catch (PdfException e) {
            throw e.at(widget.field().place());
        }
        return isTaken[0];
    }

    /** Clicks a check box or radio button so that its field gets a value, or a push button where there is none. */
    public boolean click(Widget widget, @Nullable FieldValue value, boolean hasFocus) {
        shared(() -> session.mouseDown(widget));
        if (!hasFocus) {
            focus(widget);
        }
        boolean isTaken = value == null || commit(widget, value);
        if (isTaken) {
            shared(() -> session.mouseUp(widget));
        }
        return isTaken;
    }

    /** Calculates and formats after values were set without an edit. */
    public void settle(List<FormField> fields) {
        shared(() -> session.afterReset(fields));
    }

    /** Lets the scripts undo what the answers in the file have locked or shown, once the whole form has been reset. */
    public void retractSaved() {
        new Retraction(this).run();
    }

    /** Returns the first visible widget, among those that a button's value turns on. */
    Widget widget(FormField field, FieldValue on) {
        Widget found = null;
        for (Widget widget : values.current(field).widgets()) {
            if ((on.isEmpty() || field.isOn(widget, on))
                    && (found == null || (found.isHidden() && !widget.isHidden()))) {
                found = widget;
            }
        }
        return found == null ? field.widgets().get(0) : found.original();
    }

    public void beforeSave() {
        shared(session::beforeSave);
    }

    private void shared(Runnable event) {
        List<FormField> bound = values.form().xfa().sharing();
        FormValues before = bound.isEmpty() || session.sharesValues() ? null : values.snapshot();
        int mark = values.mark();
        event.run();
        if (before == null || mark == values.mark()) {
            return;
        }
        FormValues spread = sharing.apply(values.snapshot(), before);
        List<FormField> followers = new ArrayList<>(0);
        for (FormField field : bound) {
            if (!spread.get(field).equals(values.get(field))) {
                values.set(field, spread.get(field));
                followers.add(field);
            }
        }
        if (!followers.isEmpty()) {
            session.afterReset(followers);
        }
    }
}
