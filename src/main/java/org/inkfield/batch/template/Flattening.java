package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.page.Draft;

/**
 * Whether a batch turns fields into page content.
 *
 * @param spared the name of the field that is signed afterwards, or an empty string
 */
public record Flattening(boolean isWanted, String spared) {
    List<FormField> fieldsOf(AcroForm form) {
        if (spared.isEmpty()) {
            return form.fields();
        }
        List<FormField> fields = new ArrayList<>(form.fields());
        fields.removeAll(form.meanings(spared));
        return fields;
    }

    /** Takes whatever fields a draft has by now. */
    void applyTo(Draft draft) {
        if (isWanted && draft.edit().catalog().has(FormDictionary.KEY)) {
            AcroForm form = AcroForm.read(draft.edit().commit());
            new FormFiller(form, draft.fonts(), draft::warn).into(draft).flatten(form.values(), fieldsOf(form));
        }
    }
}
