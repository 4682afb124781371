package org.inkfield.form;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Tells the user which fields have scripts that a viewer would have run during this fill, and which totals are doubtful. */
final class ScriptNotice {
    private final List<FormField> scripted = new ArrayList<>();

    ScriptNotice(AcroForm form) {
        for (FormField field : form.fields()) {
            if (field.hasUnrunScript()) {
                scripted.add(field);
            }
        }
    }

    void warn(FormValues values, boolean wereRun, Draft draft) {
        values.form().calculations().doubt(values, draft::warn);
        if (wereRun || scripted.isEmpty() || values.form().fields().stream().noneMatch(values::isSet)) {
            return;
        }
        List<String> unchecked = new ArrayList<>();
        List<String> uncalculated = new ArrayList<>();
        for (FormField field : scripted) {
            if (values.isSet(field) && !values.get(field).isEmpty()) {
                unchecked.add(field.name());
            } else if (field.scripts().notRun().contains("calculate")) {
                uncalculated.add(field.name());
            }
        }
        if (!unchecked.isEmpty()) {
            draft.warn(new Warning(
                    Warning.Kind.SCRIPT, Message.of("form.scripts-not-run").with("fields", unchecked)));
        }
        if (!uncalculated.isEmpty()) {
            draft.warn(new Warning(
                    Warning.Kind.SCRIPT, Message.of("form.calculations-not-run").with("fields", uncalculated)));
        }
    }
}
