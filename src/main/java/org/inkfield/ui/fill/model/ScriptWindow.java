package org.inkfield.ui.fill.model;

import java.util.List;
import org.inkfield.form.script.Alert;
import org.inkfield.problem.Warning;

/** What a form's scripts need of the window. Only {@link #later} is called from another thread. */
public interface ScriptWindow {
    /** Runs something on the window's thread, after what it is doing now. */
    void later(Runnable action);

    /** Shows a form's message, and returns the answer if it is a question. */
    Alert.Answer show(Alert alert);

    void print();

    /** Brings the field with the focus into view. */
    void reveal();

    /** Tells of the scripts that failed and of the actions that were left out, all so far. */
    void warn(List<Warning> warnings);
}
