package org.inkfield.form.script.acrobat;

import java.util.List;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.script.Script;

/** One step of what a trigger does. ISO 32000-2, 12.6.4. */
sealed interface Action {
    /** A script, with the name of its function if it is only one call. */
    record Run(Script script, String function) implements Action {}

    record Reset(List<FormField> fields) implements Action {}

    record Hide(List<Widget> widgets, boolean hides) implements Action {}

    record Print() implements Action {}

    /** What would leave the form, by the name that the file gives it. */
    record Outside(String name) implements Action {}

    /** What would change the document in a way that we do not provide. */
    record Lacking(String name) implements Action {}
}
