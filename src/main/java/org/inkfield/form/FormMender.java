package org.inkfield.form;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.StoredLook;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;

/**
 * Leaves a filled form such that every viewer shows it alike: with all its fields in /Fields, and with appearances in
 * place of /NeedAppearances, under which viewers discard ours. ISO 32000-2, 12.7.3.
 */
final class FormMender {
    private final boolean needsAppearances;
    private final List<Reference> unlisted;
    private final List<FormField> stale = new ArrayList<>();

    FormMender(AcroForm form) {
        // Validators take a field that is new to /Fields for one that was added after signing.
        this.unlisted = form.protection().isSigned() ? List.of() : form.tree().missingFromFields();
        this.needsAppearances = form.document().isTrue(form.dictionary().get("NeedAppearances"));
        for (FormField field : needsAppearances ? form.fields() : List.<FormField>of()) {
            if (!StoredLook.isRicherThanOurs(form.document(), field)) {
                stale.add(field);
            }
        }
    }

    FormValues withStaleRedrawn(FormValues values) {
        return stale.isEmpty() ? values : values.redrawing(stale);
    }

    void mend(Edit edit) {
        if (needsAppearances || !unlisted.isEmpty()) {
            FormDictionary.set(edit, "NeedAppearances", Null.NULL);
            FieldTree.addRoots(edit, unlisted);
        }
    }
}
