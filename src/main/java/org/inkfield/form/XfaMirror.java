package org.inkfield.form;

import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.XfaBinding;
import org.inkfield.page.Draft;
import org.inkfield.xfa.XfaData;
import org.jspecify.annotations.Nullable;

/** Keeps a hybrid form's fields and its XFA data saying the same. ISO 32000-2, annex K. */
final class XfaMirror {
    /** Gives each changed value to the unchanged fields that are bound to the same data. */
    static FormValues spread(FormValues values, FormValues earlier) {
        XfaBinding binding = values.form().xfa();
        FormValues spread = values;
        for (FormField field : binding.sharing()) {
            for (FormField other : values.isSetSince(earlier, field) ? binding.sharers(field) : List.<FormField>of()) {
                FieldValue same = equivalent(field, values.get(field), other);
                boolean isFree = !other.isLocked() && !spread.isSetSince(earlier, other);
                if (isFree && same != null && !same.equals(spread.get(other))) {
                    spread = spread.mirroring(other, same);
                }
            }
        }
        return spread;
    }

    private static @Nullable FieldValue equivalent(FormField field, FieldValue value, FormField other) {
        if (field.isPassword() || !other.kind().holdsValue()) {
            return null;
        }
        String text = String.join("\n", field.exportValues(value));
        if (other.kind() == FieldKind.TEXT) {
            return FieldValue.of(text);
        }
        List<Choice> options = other.options();
        for (int i = 0; i < options.size(); i++) {
            if (options.get(i).value().equals(text)) {
                return other.selecting(i);
            }
        }
        // Unticking one box of an exclusive group says nothing about the others.
        return value.isEmpty() && field.kind() == FieldKind.CHECK_BOX ? null : other.emptyValue();
    }

    static void write(FormValues values, Draft draft) {
        AcroForm form = values.form();
        XfaData data = form.xfa().data();
        form.xfa().damage().forEach(draft::warn);
        if (data == null) {
            return;
        }
        @Nullable String[] texts = new String[form.fields().size()];
        for (FormField field : form.fields()) {
            if (values.isSet(field)) {
                List<String> exports = field.isPassword() ? List.of() : field.exportValues(values.get(field));
                texts[field.index()] = exports.size() == 1 ? exports.get(0) : String.join("\n", exports);
            }
        }
        data.write(draft.edit(), texts, draft::warn);
    }
}
