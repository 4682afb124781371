package org.inkfield.form.script.acrobat;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.ButtonRules;
import org.inkfield.form.model.Display;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WidgetProperty;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.format.FieldScripts;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.script.HostFunction;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Performs the actions of one document's events. The engine is loaded by the first script that has to run. */
final class Runner {
    private static final int MOST_ALERTS = 100;
    private static final int MOST_NOTICES = 100;
    private static final int STEPS_OF_A_CHANGE = 2000;
    private static final int STEPS_OF_A_STORED_CHARACTER = 50;

    final Actions actions;
    final WorkingValues values;
    final ScriptHost host;
    final Recalculation recalculation;
    final Timers timers = new Timers(this);

    /** The page that is open, from 1. */
    int page = 1;

    /** The root of the XFA object model, for the scripts of a hybrid form. */
    Object xfa = Values.ABSENT;

    private final Set<String> noticed = new HashSet<>();
    private @Nullable Sandbox sandbox;
    private Event event = new Event(Trigger.OPEN, null, "");
    private int alerts;
    private int depth;

    Runner(Actions actions, WorkingValues values, ScriptHost host) {
        this.actions = actions;
        this.values = values;
        this.host = host;
        this.recalculation = new Recalculation(this);
    }

    /** The event whose script is running. */
    Event event() {
        return event;
    }

    Sandbox sandbox() {
        if (sandbox == null) {
            sandbox = new Sandbox(new DocObject(this), host.cancellation());
        }
        return sandbox;
    }

    /** Says that the user has done something new. */
    void renew() {
        alerts = 0;
        if (sandbox != null) {
            sandbox.renew();
        }
    }

    /** The actions on a field's value that have to run: all but a built-in function that the form model applies itself. */
    List<Action> own(FormField field, Trigger trigger) {
        if (field.scripts().equals(FieldScripts.NONE)) {
            return List.of();
        }
        List<Action> chain = actions.of(field, trigger);
        boolean isBuiltIn = chain.size() == 1
                && chain.get(0) instanceof Action.Run run
                && !field.scripts().notRun().contains(trigger.eventName.toLowerCase(Locale.ROOT))
                && !isRedefined(run);
        return isBuiltIn ? List.of() : chain;
    }

    /** Whether the form has put a function of its own in the place of a built-in one that this script calls. */
    boolean isRedefined(Action action) {
        return sandbox != null
                && action instanceof Action.Run run
                && run.function().startsWith("AF")
                && sandbox.defines(run.function());
    }

    void perform(List<Action> chain, Event now) {
        for (Action action : chain) {
            if (action instanceof Action.Run run) {
                attempt(now, () -> sandbox().run(run.script()));
            } else {
                perform(action, now.field);
            }
        }
    }

    void perform(Action action, @Nullable FormField field) {
        if (action instanceof Action.Reset reset) {
            values.reset(reset.fields());
        } else if (action instanceof Action.Hide hide) {
            for (Widget widget : hide.widgets()) {
                host.uses(field, ScriptHost.Use.DISPLAY, widget.field());
                hide(widget, hide.hides());
            }
        } else if (action instanceof Action.Print) {
            host.print();
        } else if (action instanceof Action.Outside outside && isNews(field, outside.name())) {
            host.notPerformed(field, outside.name());
        } else if (action instanceof Action.Lacking lacking && isNews(field, "")) {
            var warning = new Warning(
                    Warning.Kind.SCRIPT, Message.of("form.script-in-part").with("name", lacking.name()));
            host.warn(field == null ? warning : warning.at(field.place()));
        }
    }

    /** Showing what is on the screen already leaves it out of print if it was. */
    void hide(Widget widget, boolean hides) {
        uses(ScriptHost.Use.DISPLAY, widget.field());
        if (hides || !values.get(widget, WidgetProperty.DISPLAY).showsOnScreen()) {
            values.set(widget, WidgetProperty.DISPLAY, hides ? Display.HIDDEN : Display.VISIBLE);
        }
    }

    private boolean isNews(@Nullable FormField field, String name) {
        return noticed.size() < MOST_NOTICES + values.form().fields().size()
                && noticed.add((field == null ? -1 : field.index()) + " " + name);
    }

    /** Runs a script's code. As in Acrobat, what it did before an error stays. Only a runaway's changes are taken back. */
    void attempt(Event now, Runnable code) {
        Event outer = event;
        Event.Answer before = now.answer.copy();
        int mark = values.mark();
        boolean calculated = recalculation.isEnabled();
        event = now;
        depth++;
        try {
            code.run();
        } catch (ScriptFailure failure) {
            if (failure.kind() == ScriptFailure.Kind.LIMIT) {
                values.rollBack(mark);
                recalculation.afterRollBack();
                now.answer = before;
            }
            // The script never came to turn the calculations on again.
            recalculation.setEnabled(calculated);
            host.failed(
                    now.field,
                    switch (failure.kind()) {
                        case ERROR -> failure.detail() + (failure.detail().endsWith(".") ? "" : ".");
                        case LACKING -> failure.detail() + " is not provided.";
                        case LIMIT -> "It needs too much " + failure.detail() + ".";
                    });
        } finally {
            depth--;
            event = outer;
        }
    }

    /** Tells the host what the running script does with a field. */
    void uses(ScriptHost.Use use, FormField field) {
        if (event.trigger != Trigger.FORMAT && !recalculation.isRunning()) {
            host.uses(event.field, use, field);
        } else if (use == ScriptHost.Use.READ) {
            recalculation.noteRead(field);
        }
    }

    boolean isInScript() {
        return depth > 0;
    }

    /** Tells that the running script asked for something that we leave out, while the rest of it goes on. */
    void leaveOut(String name) {
        perform(new Action.Lacking(name), event.field);
    }

    /** Returns a function that only tells that it is left out, for a step that the rest of a script does not need. */
    HostFunction leftOut(String name) {
        return arguments -> {
            leaveOut(name);
            return null;
        };
    }

    /** Returns a function that only tells that it is never performed. */
    HostFunction outside(String name) {
        return arguments -> {
            perform(new Action.Outside(name), event.field);
            return Values.UNDEFINED;
        };
    }

    Alert.Answer alert(Alert alert) {
        if (++alerts > MOST_ALERTS) {
            throw ScriptFailure.limit("attention");
        }
        return sandbox().unmetered(() -> host.alert(event.field, alert));
    }

    /** Makes changes for the running script, which pays for those that have to be remembered. */
    void change(Runnable change) {
        int mark = values.mark();
        change.run();
        sandbox().charge((long) (values.mark() - mark) * STEPS_OF_A_CHANGE);
    }

    /** Returns a text that the running script wants kept in the form, and makes it pay for that. */
    String stored(String text) {
        sandbox().charge((long) text.length() * STEPS_OF_A_STORED_CHARACTER);
        return FieldTexts.storable(text);
    }

    /** The value as an event tells it, which for a combo box is the label. */
    String eventValue(FormField field, FieldValue value) {
        if (field.kind() == FieldKind.TEXT) {
            return value.text();
        }
        FormField now = values.current(field);
        List<Integer> selected = now.selected(value);
        if (field.kind() == FieldKind.COMBO_BOX && !selected.isEmpty()) {
            return now.options().get(selected.get(0)).label();
        }
        List<String> exports = field.kind().holdsValue() ? now.exportValues(value) : List.of();
        return exports.size() == 1 ? exports.get(0) : FieldObject.isSwitch(field) ? ButtonRules.OFF : "";
    }
}
