package org.inkfield.form.script;

import org.inkfield.form.model.WorkingValues;

/**
 * One kind of script in one form. It is made once for a form, is shared by all the threads of a batch, and keeps what
 * it has compiled. Making it and asking {@link #isNeeded} must be cheap, and load no engine.
 */
public interface FormScripts {
    /**
     * Returns whether filling this form would run anything beyond the built-in formats and totals, which the form model
     * knows by itself. If not, values are set without events.
     */
    boolean isNeeded();

    /**
     * Begins the events of one document or one row of a batch, which shares no variable with another. It runs nothing
     * yet. It is also called where {@link #isNeeded} is false, to press a button that only resets or hides.
     *
     * @param values what the scripts read and change, for the session's whole life
     */
    ScriptSession start(WorkingValues values, ScriptHost host);
}
