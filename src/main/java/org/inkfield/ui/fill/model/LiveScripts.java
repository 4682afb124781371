package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.inkfield.field.FieldValue;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.Keystroke;
import org.inkfield.form.script.ScriptEvents;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/**
 * The scripts of the form in one tab. What the user enters shows at once, as pending. The scripts then work on a copy,
 * and what they changed joins the latest undo step, so nothing that was typed meanwhile is lost.
 */
final class LiveScripts {
    /** One event on the scripts' thread. It returns why an entry was rejected, or null. */
    private interface Event extends BiFunction<ScriptEvents, WindowHost, @Nullable String> {}

    /** Scripts may hand the focus back and forth. */
    private static final int MOST_FOCUS_MOVES = 4;

    private static final Words WORDS = Words.of(LiveScripts.class);

    private final Filling filling;
    private final ScriptWindow window;
    private final ScriptThread thread;
    private final WindowHost host;
    private final Set<FormField> typedUnseen = new HashSet<>();
    private final List<Commit> underWay = new ArrayList<>();
    private int focusMoves;

    /** Only the scripts' thread uses it. */
    private @Nullable ScriptEvents events;

    LiveScripts(Filling filling, ScriptWindow window) {
        this.filling = filling;
        this.window = window;
        this.thread = new ScriptThread(window::later);
        this.host = new WindowHost(window);
    }

    /** Takes up entries that came from elsewhere: opens the form if no script has seen them, and ends stray edits. */
    void resume() {
        stop();
        if (!filling.entries().values().isScripted()
                || !filling.entries().pendingFields().isEmpty()) {
            thread.add(task(null, true, (running, asked) -> null));
        }
        commitPending(filling.focus()
                .filter(focus -> focus.editor() != null)
                .map(Filling.Focus::field)
                .orElse(null));
    }

    void stop() {
        thread.clear();
        underWay.clear();
    }

    void whenIdle(Runnable action) {
        thread.whenIdle(action);
    }

    void focus(Widget widget) {
        thread.run(task(null, true, (running, asked) -> {
            running.focus(widget);
            return null;
        }));
    }

    void leave(Widget widget) {
        Commit commit = commitOf(widget);
        thread.run(task(commit, commit == null, (running, asked) -> {
            if (commit != null) {
                return commit.run(running, asked, true);
            }
            running.blur(widget);
            return null;
        }));
    }

    /** Hands over a choice or a click, which is pending in the entries. */
    void pick(Widget widget) {
        focusMoves = 0;
        var commit =
                new Commit(widget, Commit.Way.PICKED, filling.entries().values().get(widget.field()));
        underWay.add(commit);
        thread.run(task(commit, false, (running, asked) -> commit.run(running, asked, false)));
    }

    /** Presses a push button. What it does is a step of its own, or joins the one with that key. */
    void press(Widget button, boolean hasFocus, Object step) {
        focusMoves = 0;
        thread.run(task(null, false, step, (running, asked) -> {
            running.click(button, null, hasFocus);
            if (!hasFocus) {
                running.blur(button);
            }
            return null;
        }));
    }

    void afterReset(List<FormField> fields, boolean isWhole) {
        thread.run(task(null, false, (running, asked) -> {
            if (isWhole) {
                running.retractSaved();
            }
            running.settle(fields);
            return null;
        }));
    }

    /** Returns a keystroke as the scripts want it, or null. {@link #afterKey} must follow once it is stored. */
    @Nullable
    Keystroke key(Widget widget, Keystroke offered) {
        focusMoves = 0;
        thread.catchUp();
        var taken = new AtomicReference<@Nullable Keystroke>(offered);
        var reason = new StringBuilder();
        boolean isOffered = thread.isIdle() && !typedUnseen.contains(widget.field());
        if (isOffered) {
            thread.add(task(null, false, (running, asked) -> {
                taken.set(running.keystroke(widget, offered));
                reason.append(asked.takeReason());
                return null;
            }));
        }
        if (!isOffered || !thread.awaitWork()) {
            typedUnseen.add(widget.field());
            return offered;
        }
        Keystroke key = taken.get();
        boolean isDropped = key == null
                || (key.change().isEmpty()
                        && !offered.change().isEmpty()
                        && key.result().equals(offered.text()));
        filling.remarkOnKey(isDropped && reason.isEmpty() ? WORDS.get("key.rejected") : reason.toString());
        return isDropped ? null : key;
    }

    /** Takes over what else a keystroke's scripts did, in the keystroke's own undo step. */
    void afterKey() {
        thread.catchUp();
    }

    /** Ends every edit, and runs the scripts for a save if one is coming. */
    void finish(boolean saves) {
        commitPending(null);
        if (saves && !filling.entries().isUntouched()) {
            thread.add(task(null, true, (running, asked) -> {
                running.beforeSave();
                return null;
            }));
        }
    }

    boolean finishWithin(long millis) {
        return thread.finishWithin(millis);
    }

    private void commitPending(@Nullable FormField spared) {
        FormEntries entries = filling.entries();
        for (FormField field : entries.pendingFields()) {
            Commit commit = field.equals(spared)
                    ? null
                    : commitOf(field.widgets().stream()
                            .filter(widget ->
                                    field.isOn(widget, entries.values().get(field)))
                            .findFirst()
                            .orElse(field.widgets().get(0)));
            if (commit != null) {
                thread.add(task(commit, false, (running, asked) -> commit.run(running, asked, false)));
            }
        }
    }

    /** Returns the field's pending entry, unless it has none or that is on its way. */
    private @Nullable Commit commitOf(Widget widget) {
        FormEntries entries = filling.entries();
        FormField field = widget.field();
        if (!entries.isPending(field)
                || underWay.stream().anyMatch(commit -> commit.field().equals(field) && commit.standsIn(entries))) {
            return null;
        }
        String text = entries.text(field);
        Commit.Way way = typedUnseen.remove(field) ? Commit.Way.TYPED_UNSEEN : Commit.Way.TYPED;
        if (!FillRules.takesTyping(field)) {
            way = Commit.Way.PICKED;
        } else if (filling.layouts().missingCharacters(field, text).isPresent()) {
            way = Commit.Way.UNDRAWABLE;
        }
        var commit = new Commit(
                widget, way, way == Commit.Way.PICKED ? entries.values().get(field) : FieldValue.of(text));
        underWay.add(commit);
        return commit;
    }

    private ScriptThread.Task task(@Nullable Commit commit, boolean isQuiet, Event event) {
        return task(commit, isQuiet, null, event);
    }

    /** A quiet event does not make the document modified unless it changes a value. Opening never does. */
    private ScriptThread.Task task(@Nullable Commit commit, boolean isQuiet, @Nullable Object step, Event event) {
        return () -> {
            FormFiller filler = filling.layouts().filler();
            FormValues input = filling.entries().committed(filler);
            return () -> {
                FormValues opened = open(filler, input);
                ScriptEvents running = Objects.requireNonNull(events);
                String reason = event.apply(running, host);
                var result = new ScriptResult(
                        input, running.values().snapshot(), running.values().takeReset(), commit, reason);
                boolean isUnseen = isQuiet && result.keepsValuesOf(opened);
                WindowHost.Requests requests = host.take();
                return () -> end(result, isUnseen, step, requests, input.isScripted());
            };
        };
    }

    /** Recovered values have been through their opening, which is then run only for the scripts' own variables. */
    private FormValues open(FormFiller filler, FormValues input) {
        ScriptEvents running = events;
        if (running == null || !input.isScripted() || !running.values().form().equals(input.form())) {
            running = filler.events(input, host);
            events = running;
            running.open();
            if (!input.isScripted()) {
                return running.values().snapshot();
            }
            host.takeReason();
        }
        running.load(input);
        return input;
    }

    private void end(
            ScriptResult result,
            boolean isQuiet,
            @Nullable Object step,
            WindowHost.Requests requests,
            boolean wasOpen) {
        Commit commit = result.commit();
        if (commit != null) {
            underWay.remove(commit);
        }
        filling.take(result, isQuiet, step);
        String reason = result.reason();
        // Only a text in an open field stays in sight, where its mark gives the reason.
        if (commit != null
                && reason != null
                && filling.entries().reason(commit.field()).isEmpty()
                && (commit.way() == Commit.Way.PICKED || !FillRules.isOpen(filling.current(commit.field())))) {
            if (filling.focus()
                    .filter(focus -> focus.field().equals(commit.field()))
                    .isPresent()) {
                filling.refuse(reason);
            } else {
                window.later(() -> window.show(Alert.of(reason)));
            }
        }
        if (!requests.warnings().isEmpty()) {
            window.later(() -> window.warn(requests.warnings()));
        }
        if (!requests.alerts().isEmpty() || (wasOpen && (requests.prints() || requests.focus() != null))) {
            window.later(() -> grant(requests, wasOpen));
        }
    }

    /** A form that is only being opened neither prints nor takes the keyboard. */
    private void grant(WindowHost.Requests requests, boolean wasOpen) {
        requests.alerts().forEach(window::show);
        Widget wanted = requests.focus();
        boolean isTyping = filling.focus()
                .filter(focus -> filling.entries().isPending(focus.field()))
                .isPresent();
        if (wanted != null && wasOpen && !isTyping && ++focusMoves <= MOST_FOCUS_MOVES && filling.offersFocus(wanted)) {
            filling.focus(wanted);
            window.reveal();
        }
        if (requests.prints() && wasOpen) {
            window.print();
        }
    }
}
