package org.inkfield.form.script.acrobat;

import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Keystroke;
import org.inkfield.format.FieldScripts;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** One event: what its scripts are told, and what they answer. */
final class Event {
    final Trigger trigger;
    final @Nullable FormField field;

    @Nullable
    FormField source;

    @Nullable
    Widget widget;

    Keystroke keystroke = new Keystroke("", 0, 0, "", "");
    boolean willCommit;
    Answer answer;

    /** What scripts may change. A runaway gets the earlier one put back. */
    static final class Answer {
        @Nullable
        Object value;

        boolean isAssigned;
        boolean isAccepted = true;
        boolean isRed;
        String change = "";
        int selectionStart;
        int selectionEnd;
        /** The built-in format that a script checked the value against, and its refusal if it has one. */
        @Nullable
        FieldScripts rule;

        @Nullable
        PdfException refusal;

        Answer copy() {
            var copy = new Answer();
            copy.value = value;
            copy.isAssigned = isAssigned;
            copy.isAccepted = isAccepted;
            copy.isRed = isRed;
            copy.change = change;
            copy.selectionStart = selectionStart;
            copy.selectionEnd = selectionEnd;
            copy.rule = rule;
            copy.refusal = refusal;
            return copy;
        }
    }

    Event(Trigger trigger, @Nullable FormField field, String value) {
        this.trigger = trigger;
        this.field = field;
        this.source = field;
        this.answer = new Answer();
        answer.value = value;
    }

    static Event typing(FormField field, Keystroke keystroke) {
        var event = new Event(Trigger.KEYSTROKE, field, keystroke.text());
        event.keystroke = keystroke;
        event.answer.change = keystroke.change();
        event.answer.selectionStart = keystroke.start();
        event.answer.selectionEnd = keystroke.end();
        return event;
    }

    /** The keystroke as scripts have left it. */
    Keystroke typed() {
        return new Keystroke(
                keystroke.text(), answer.selectionStart, answer.selectionEnd, answer.change, keystroke.export());
    }

    /** The value, with the change if it is still being typed. */
    String merged() {
        return trigger == Trigger.KEYSTROKE && !willCommit ? typed().result() : text();
    }

    String text() {
        return FieldTexts.of(answer.value, field);
    }

    /** The value is a primitive, so that reading it later runs no script. */
    void assign(@Nullable Object value) {
        answer.value = value;
        answer.isAssigned = true;
    }
}
