package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.data.rows.Cell;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.format.FieldScripts;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.save.Permit;

/** A form, filled by the very code that fills it once. */
public final class FormTemplate implements Template {
    private final FormFiller filler;
    private final AcroForm form;
    private final FormValues blank;
    private final boolean flatten;

    public FormTemplate(FormFiller filler, Set<FillOption> options, boolean flatten) {
        this.filler = filler;
        this.form = filler.form();
        this.blank = form.values(options);
        this.flatten = flatten;
        form.requireStatic();
        if (form.fields().isEmpty()) {
            throw new PdfException(
                    PdfException.Kind.UNKNOWN_FIELD,
                    "The document has no fields.",
                    "Add some with `inkfield detect`, or say where the values go with --layout.");
        }
    }

    /** Flattens whatever fields a draft has come to hold. */
    static void flattenAll(Draft draft) {

        if (draft.edit().catalog().has("AcroForm")) {
            AcroForm made = AcroForm.read(draft.edit().commit());
            new FormFiller(made, draft.fonts(), draft::warn).into(draft).flatten(made.values(), made.fields());
        }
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
        var names = new ArrayList<String>();
        for (FormField field : form.meanings(name)) {
            if (field.kind().holdsValue()) {
                names.add(field.name());
            }
        }
        return names;
    }

    @Override
    public FieldScripts scripts(String target) {
        return form.field(target).scripts();
    }

    @Override
    public void rehearse(Draft draft) {
        Permit.require(draft, Change.FILL, form.protection());
        fill(List.of(), List.of(), draft);
    }

    @Override
    public void fill(List<String> targets, List<Cell> cells, Draft draft) {
        var fields = new ArrayList<FormField>(targets.size());
        var given = new ArrayList<FieldValue>(targets.size());
        for (int i = 0; i < targets.size(); i++) {
            FormField field = form.field(targets.get(i));
            fields.add(field);
            given.add(value(field.scripts(), cells.get(i)));
        }
        FormValues values = blank.with(fields, given, draft::warn);
        if (flatten) {
            filler.into(draft).flatten(values, form.fields());
        } else {
            filler.into(draft).write(values);
        }
    }

    /** A sheet knows whether 03/04 is in March, so a field with a format of its own gets the value behind the text. */
    private static FieldValue value(FieldScripts scripts, Cell cell) {
        if (!cell.moment().isEmpty() && scripts.takesMoment()) {
            return FieldValue.of(cell.moment());
        }
        if (!cell.number().isEmpty() && scripts.takesNumber()) {
            return FieldValue.of(scripts.asInput(cell.number()));
        }
        return cell.shown();
    }
}
