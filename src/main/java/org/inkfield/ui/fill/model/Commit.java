package org.inkfield.ui.fill.model;

import java.util.List;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Keystroke;
import org.inkfield.form.script.ScriptEvents;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the user has entered in a field, on its way to the scripts. It is run on their thread.
 *
 * @param way how it was entered
 * @param value the editor's text, or the field's own value
 */
record Commit(Widget widget, Way way, FieldValue value) {
    enum Way {
        /** Every key has passed the scripts. */
        TYPED,
        /** Some keys came while the scripts were busy. */
        TYPED_UNSEEN,
        /** The text has characters that no font draws, so the field stays empty. */
        UNDRAWABLE,
        PICKED
    }

    /** A longer text is offered in one piece, as if it were pasted. */
    private static final int MOST_KEYS = 500;

    FormField field() {
        return widget.field();
    }

    /** Returns whether the field's entry is still this one. */
    boolean standsIn(FormEntries entries) {
        return way == Way.PICKED
                ? entries.values().get(field()).equals(value)
                : entries.text(field()).equals(value.text());
    }

    /** Offers the value, and then leaves the field if asked to. Returns why it was rejected, or null. */
    @Nullable
    String run(ScriptEvents events, WindowHost host, boolean leaves) {
        if (way == Way.TYPED_UNSEEN && !FillRules.isOpen(events.values().current(field()))) {
            return Words.of(Commit.class).get("closed-meanwhile", field().isPassword() ? "…" : value.text());
        }
        int mark = events.values().mark();
        String reason = null;
        try {
            if (!offer(events)) {
                reason = host.hasAlerts()
                        ? host.takeReason()
                        : Words.of(Commit.class).get("rejected");
            }
        } catch (PdfException refused) {
            events.rollBack(mark);
            reason = Problems.describe(refused);
        }
        if (reason != null) {
            withdraw(events, host);
        }
        if (leaves) {
            events.blur(widget);
        }
        // Many forms reject a text by complaining and clearing it.
        boolean isCleared = way != Way.PICKED
                && way != Way.UNDRAWABLE
                && !value.isEmpty()
                && events.values().get(field()).isEmpty();
        return reason == null && isCleared && host.hasAlerts() ? host.takeReason() : reason;
    }

    private boolean offer(ScriptEvents events) {
        boolean isButton = field().kind() == FieldKind.CHECK_BOX || field().kind() == FieldKind.RADIO_GROUP;
        return switch (way) {
            case PICKED -> isButton ? events.click(widget, value, true) : events.replace(widget, value);
            case UNDRAWABLE -> events.commit(widget, FieldValue.EMPTY);
            case TYPED -> events.commit(widget, spelled(events, value));
            case TYPED_UNSEEN -> retype(events);
        };
    }

    private FieldValue spelled(ScriptEvents events, FieldValue text) {
        return field().kind() == FieldKind.TEXT ? text : events.values().accept(field(), text);
    }

    private boolean retype(ScriptEvents events) {
        if (value.text().length() > MOST_KEYS) {
            return events.replace(widget, value);
        }
        String text = "";
        for (int key : value.text().codePoints().toArray()) {
            Keystroke taken = events.keystroke(
                    widget, new Keystroke(text, text.length(), text.length(), Character.toString(key), ""));
            if (taken == null) {
                return false;
            }
            text = taken.result();
        }
        return events.commit(widget, spelled(events, FieldValue.of(text)));
    }

    /** A rejected text stays in sight and its field is empty meanwhile, which the totals must follow. */
    private void withdraw(ScriptEvents events, WindowHost host) {
        if (way != Way.PICKED) {
            events.values().set(field(), field().emptyValue());
        }
        events.settle(List.of(field()));
        host.takeReason();
    }
}
