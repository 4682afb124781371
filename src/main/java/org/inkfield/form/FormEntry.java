package org.inkfield.form;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.script.FormScripts;
import org.inkfield.form.script.ScriptedFill;
import org.inkfield.form.script.UnattendedHost;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The way into one document's values for a program or a row: through the form's scripts if it has any, else directly. */
public final class FormEntry {
    private final FormFiller filler;
    private final Consumer<Warning> warnings;
    private final Cancellation cancellation;
    private @Nullable ScriptedFill scripted;

    FormEntry(FormFiller filler, Consumer<Warning> warnings, Cancellation cancellation) {
        this.filler = filler;
        this.warnings = warnings;
        this.cancellation = cancellation;
    }

    /** Gives each field the value at the same index, and then presses buttons. */
    public FormValues enter(
            FormValues start, List<FormField> fields, List<FieldValue> values, List<FormField> buttons) {
        start.form().requireStatic();
        for (FormField button : buttons) {
            requirePressable(button, start);
        }
        ScriptedFill fill = !buttons.isEmpty() || (!fields.isEmpty() && filler.runsScripts(start)) ? scripted() : null;
        return fill == null
                ? start.with(fields, values, warnings)
                : fill.enter(start, fields, values, buttons, (field, refusal) -> {
                    throw refusal;
                });
    }

    /** Refuses what could not be pressed whatever the values. */
    public static void requirePressable(FormField button, FormValues values) {
        if (button.kind() != FieldKind.PUSH_BUTTON || button.widgets().isEmpty()) {
            throw Refusals.invalidValue(Message.of("form.not-a-button")).at(button.place());
        }
        if (values.has(FillOption.NO_SCRIPTS)) {
            throw Refusals.invalidValue(Message.of("form.press-needs-scripts")).at(button.place());
        }
    }

    public FormValues reset(FormValues start) {
        start.form().requireStatic();
        ScriptedFill fill = filler.runsScripts(start) ? scripted() : null;
        return fill == null ? start.reset() : fill.reset(start);
    }

    /** Returns the values as they are to be written. */
    public FormValues beforeSave(FormValues values) {
        return scripted == null || values.has(FillOption.NO_SCRIPTS) ? values : scripted.beforeSave(values);
    }

    /** Enters values into a form that runs scripts, and tells of each that it refuses in place of refusing all. */
    public FormValues enterWhatItCan(
            FormValues start,
            List<FormField> fields,
            List<FieldValue> values,
            BiConsumer<FormField, PdfException> refusals) {
        return Objects.requireNonNull(scripted()).enter(start, fields, values, List.of(), refusals);
    }

    private @Nullable ScriptedFill scripted() {
        FormScripts scripts = filler.engines().chosen();
        if (scripted == null && scripts != null) {
            scripted = new ScriptedFill(scripts, XfaMirror::spread, new UnattendedHost(warnings, cancellation));
        }
        return scripted;
    }
}
