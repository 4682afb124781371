package org.inkfield.form.script;

import java.util.List;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.jspecify.annotations.Nullable;

/**
 * What a person does to one document, as its scripts hear of it. ISO 32000-2, 12.6.3.
 *
 * <p>Calls come one at a time, but not always on the same thread. A session is never closed, so it holds no thread.
 * The order is {@link #open} once, and then:
 *
 * <ul>
 *   <li>for a text or a choice: focus, any number of keystrokes, commit, blur;
 *   <li>for a check box or radio button: mouseDown, focus, commit, mouseUp, blur;
 *   <li>for a push button: mouseDown, focus, mouseUp, blur.
 * </ul>
 *
 * <p>Each call leaves the {@link WorkingValues} settled: whatever reads a value that it changed is recalculated, the
 * built-in totals too, and changed fields are {@linkplain WorkingValues#format formatted}. A script that fails or passes
 * its bounds throws nothing. It is {@linkplain ScriptHost#failed reported} and counts as having accepted, what it
 * changed is {@linkplain WorkingValues#rollBack rolled back} where it cannot be trusted, and the others go on. The
 * caller has checked that the field is open to the user, and has given values to the fields that XFA binds to the same
 * data only if the session has not.
 */
public interface ScriptSession {
    /** Runs what a viewer runs on opening: document scripts, open actions, initialize and the like. */
    void open();

    void focus(Widget widget);

    /**
     * Offers a change to the text being edited, or the choice of an option. It sets no value in this field.
     *
     * @return the keystroke to apply, which scripts may have rewritten, or null if they reject it. An alert that they
     *     raised meanwhile is taken for the reason.
     */
    @Nullable
    Keystroke keystroke(Widget widget, Keystroke keystroke);

    /**
     * Ends an edit: runs the last keystroke event, passes the value through {@link WorkingValues#accept}, validates,
     * {@linkplain WorkingValues#set sets} it, calculates and formats.
     *
     * @param entered for a text field the editor's text, and otherwise a value in the field's own spelling. It may be
     *     empty, and it may be the value that the field has.
     * @return whether the form took it. If not, the field keeps its value, and the form's message has gone to {@link
     *     ScriptHost#alert}: the caller takes the alerts raised during this call for the reason.
     * @throws org.inkfield.problem.PdfException if a built-in format, a picture or the options refuse the value; the
     *     caller then rolls back and adds the place
     */
    boolean commit(Widget widget, FieldValue entered);

    void blur(Widget widget);

    /** The pointer enters the widget and its button goes down. */
    void mouseDown(Widget widget);

    /** The button comes up and the pointer leaves. It performs the widget's actions, such as a reset, a hide or Print. */
    void mouseUp(Widget widget);

    /**
     * Says that the caller has set these values without an edit, in a reset or because XFA binds them to an edited
     * field. What depends on them is calculated and formatted.
     */
    void afterReset(List<FormField> fields);

    /** Returns whether it keeps the fields equal that XFA binds to the same data, which spares the caller that. */
    default boolean sharesValues() {
        return false;
    }

    /** Runs what a viewer runs before saving. The session may go on afterwards. */
    void beforeSave();

    /**
     * Says that the values were replaced or rolled back from outside, as by an undo or after a refusal, so that
     * anything remembered about them, marks too, is void. No script runs.
     */
    default void afterRestore() {}
}
