package org.inkfield.ui.fill.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Problems;

/** Imports values into a form with scripts as a fill does, but takes all that it can. It is made off the window's thread. */
public final class ScriptedImport {
    final List<Warning> remarks;

    private final Map<FormField, FieldValue> given = new LinkedHashMap<>();
    private final Map<FormField, PdfException> refused = new LinkedHashMap<>();
    private final ScriptResult result;

    ScriptedImport(
            FormFiller filler,
            FormValues input,
            Map<String, FieldValue> data,
            List<Warning> remarks,
            Cancellation cancellation) {
        this.remarks = remarks;
        data.forEach((name, value) -> {
            try {
                FormField field = input.form().field(name);
                if (field.isLocked() && !input.with(field, value).get(field).equals(input.get(field))) {
                    remarks.add(new Warning(Warning.Kind.DATA, Message.of("window.value-locked")).at(field.place()));
                } else {
                    given.put(field, value);
                }
            } catch (PdfException e) {
                remarks.add(new Warning(Warning.Kind.DATA, e.details()).at(e.location()));
            }
        });
        FormValues output = filler.entry(remarks::add, cancellation)
                .enterWhatItCan(input, List.copyOf(given.keySet()), List.copyOf(given.values()), refused::put);
        this.result = new ScriptResult(input, output, List.of(), null, null);
    }

    boolean suits(FormEntries entries) {
        return entries.form().equals(result.input().form());
    }

    /** A text that its field refuses stays in the field, marked, unless the field keeps another value. */
    FormEntries over(FormEntries present) {
        FormEntries entries = result.over(present);
        for (Map.Entry<FormField, PdfException> refusal : refused.entrySet()) {
            FormField field = entries.values().current(refusal.getKey());
            Message message = refusal.getValue().details();
            if (FillRules.isEditable(field)
                    && FillRules.takesTyping(field)
                    && entries.values().get(field).isEmpty()) {
                String reason = Problems.describe(message);
                entries = entries.rejecting(
                        field, given.getOrDefault(field, FieldValue.EMPTY).text(), reason);
                message = Message.of("window.value-marked").with("cause", reason);
            }
            remarks.add(new Warning(Warning.Kind.DATA, message).at(field.place()));
        }
        return entries;
    }
}
