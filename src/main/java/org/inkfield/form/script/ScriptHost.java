package org.inkfield.form.script;

import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** All that scripts can ask of the program around the form. Nothing here calls back into the session. */
public interface ScriptHost {
    /** What a script does with a field: reads or assigns its value, or says whether it is open or visible. */
    enum Use {
        READ,
        WRITE,
        ACCESS,
        DISPLAY
    }

    /** Hears what the owner's script does with a field. Calculations and formats are not told. */
    default void uses(@Nullable FormField owner, Use use, FormField field) {}

    /**
     * Shows a message. In the window a question waits for the person, and that time is not the script's.
     *
     * @param field the field whose script speaks, or null for the document's
     */
    Alert.Answer alert(@Nullable FormField field, Alert alert);

    /** Asks for the print dialog, which only the window has. */
    void print();

    /** Returns the caller's wish to stop, which a running script asks about. */
    default Cancellation cancellation() {
        return Cancellation.NEVER;
    }

    /** Asks that a widget get the focus once the event is over. */
    void focus(Widget widget);

    /** Tells the user something. The same warning is told only once, however often it is given. */
    void warn(Warning warning);

    /**
     * Reports a script that failed, passed its bounds or called what is not provided. One is told for each field.
     *
     * @param field the script's field, or null for a script of the document
     * @param detail the cause in a few English words
     */
    default void failed(@Nullable FormField field, String detail) {
        warn(about(field, Message.of("form.script-failed").with("detail", detail)));
    }

    /**
     * Reports an action that would leave the form, and is never performed.
     *
     * @param action its name as the form spells it, such as {@code submitForm}
     */
    default void notPerformed(@Nullable FormField field, String action) {
        warn(about(field, Message.of("form.action-not-performed").with("action", action)));
    }

    private static Warning about(@Nullable FormField field, Message message) {
        var warning = new Warning(Warning.Kind.SCRIPT, message);
        return field == null ? warning : warning.at(field.place());
    }
}
