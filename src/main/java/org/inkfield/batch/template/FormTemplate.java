package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.form.FormEntry;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.RemovedValues;
import org.inkfield.format.FieldScripts;
import org.inkfield.info.Portfolio;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;

/** A form, filled by the very code that fills it once. */
public final class FormTemplate implements Template {
    private final FormFiller filler;
    private final AcroForm form;
    private final FormValues blank;
    private final List<FormField> buttons;
    private final Flattening flattening;

    public FormTemplate(FormFiller filler, Set<FillOption> options, List<String> buttons, Flattening flattening) {
        this.filler = filler;
        this.form = filler.form();
        this.blank = form.values(options);
        this.flattening = flattening;
        form.requireStatic();
        if (form.fields().isEmpty()) {
            List<String> files = Portfolio.files(form.document());
            throw new PdfException(
                    PdfException.Kind.UNKNOWN_FIELD,
                    files.isEmpty()
                            ? Message.of("batch.no-fields")
                            : Message.of("batch.no-fields/portfolio").with("files", files));
        }
        this.buttons = buttons.stream().map(form::field).toList();
        this.buttons.forEach(button -> FormEntry.requirePressable(button, blank));
    }

    @Override
    public Document base() {
        return form.document();
    }

    @Override
    public Map<String, String> targets() {
        var targets = new LinkedHashMap<String, String>();
        for (FormField field : form.fields()) {
            if (field.kind().holdsValue()) {
                targets.put(field.name(), field.label());
            }
        }
        return targets;
    }

    @Override
    public List<String> meanings(String name) {
        return form.meanings(name).stream()
                .filter(field -> field.kind().holdsValue())
                .map(FormField::name)
                .toList();
    }

    @Override
    public FieldScripts scripts(String target) {
        return form.field(target).scripts();
    }

    @Override
    public void fillBlank(Draft draft) {
        Permit.require(draft, Change.FILL, form.protection());
        fill(Map.of(), List.of(), draft);
    }

    @Override
    public void fill(Map<String, FieldValue> given, Draft draft) {
        fill(given, buttons, draft);
    }

    private void fill(Map<String, FieldValue> given, List<FormField> pressed, Draft draft) {
        var fields = new ArrayList<FormField>(given.size());
        for (String target : given.keySet()) {
            fields.add(form.field(target));
        }
        FormEntry entry = filler.entry(draft::warn, draft.cancellation());
        FormValues values = entry.beforeSave(entry.enter(blank, fields, List.copyOf(given.values()), pressed));
        List<FormField> missing = given.isEmpty() ? List.of() : values.missing();
        if (!missing.isEmpty()) {
            List<String> names = missing.stream().map(FormField::name).toList();
            draft.warn(new Warning(
                    Warning.Kind.FORM, Message.of("cli.required-empty").with("fields", names)));
        }
        RemovedValues.noteReplaced(values, fields, draft.edit());
        if (flattening.isWanted()) {
            filler.into(draft).flatten(values, flattening.fieldsOf(form));
        } else {
            filler.into(draft).write(values);
        }
    }
}
