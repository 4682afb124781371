package org.inkfield.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Change;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.XfaBinding;
import org.inkfield.object.Null;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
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
                if (values.isScripted()
                        && binding.excludeEachOther(field, other)
                        && values.get(other).isEmpty()) {
                    continue;
                }
                FieldValue same = equivalent(binding, field, values.get(field), other);
                boolean isFree = !other.isLocked() && !spread.isSetSince(earlier, other);
                if (isFree && same != null && !same.equals(spread.get(other))) {
                    spread = spread.mirroring(other, same);
                }
            }
        }
        return spread;
    }

    private static @Nullable FieldValue equivalent(
            XfaBinding binding, FormField field, FieldValue value, FormField other) {
        if (field.isPassword() || !other.kind().holdsValue()) {
            return null;
        }
        String text = String.join("\n", binding.dataValues(field, value));
        if (other.kind() == FieldKind.TEXT) {
            return FieldValue.of(text);
        }
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < other.options().size(); i++) {
            FieldValue option = other.selecting(i);
            List<String> data = binding.dataValues(other, option);
            if (data.equals(List.of(text))) {
                return option;
            }
            if (other.isMultiSelect() && text.lines().anyMatch(data::contains)) {
                chosen.addAll(option.texts());
            }
        }
        if (!chosen.isEmpty() || (other.isEditable() && !text.isEmpty())) {
            return other.isEditable() ? FieldValue.of(text) : FieldValue.of(chosen);
        }
        // Unticking one box of an exclusive group says nothing about the others.
        return value.isEmpty() && field.kind() == FieldKind.CHECK_BOX ? null : other.emptyValue();
    }

    /** Where the XFA is about to go, the fields take over the values that only its data holds. */
    static FormValues rescue(FormValues values) {
        return removes(values) ? values.redrawing(values.form().xfa().heldOnlyInData()) : values;
    }

    private static boolean removes(FormValues values) {
        AcroForm form = values.form();
        return form.xfa().isOutOfStep(values)
                && form.protection().allows(Change.FIELDS)
                && form.document().permissions().allows(Change.FIELDS);
    }

    static void write(FormValues values, Draft draft) {
        AcroForm form = values.form();
        XfaData data = form.xfa().data();
        if (removes(values)) {
            Permit.require(draft, Change.FIELDS, form.protection());
            FormDictionary.set(draft.edit(), "XFA", Null.NULL);
            draft.warn(new Warning(Warning.Kind.FORM, Message.of("xfa.out-of-step")));
            return;
        }
        for (Warning warning : form.xfa().damage()) {
            if (!(values.isScripted() && warning.code().equals("xfa.calculations-not-run"))) {
                draft.warn(warning);
            }
        }
        if (data == null) {
            return;
        }
        boolean isOutOfStep = form.xfa().isOutOfStep(values);
        if (isOutOfStep) {
            draft.warn(new Warning(Warning.Kind.FORM, Message.of("xfa.out-of-step-kept")));
        }
        @Nullable String[] texts = new String[form.fields().size()];
        for (FormField field : form.fields()) {
            if (values.isSet(field) && (!isOutOfStep || data.knows(field.index()))) {
                texts[field.index()] = text(values, field);
            }
        }
        List<String> contradicted = new ArrayList<>(0);
        for (FormField field : form.xfa().differing()) {
            if (values.isSet(field) || form.xfa().sharers(field).stream().anyMatch(values::isSet)) {
                continue;
            }
            // Where both have a value, nothing tells which is the newer.
            if (data.held(field.index()).isEmpty() && !form.protection().isSigned()) {
                texts[field.index()] = text(values, field);
            } else {
                contradicted.add(field.name());
            }
        }
        if (!contradicted.isEmpty()) {
            draft.warn(new Warning(
                    Warning.Kind.FORM, Message.of("xfa.other-values").with("fields", contradicted)));
        }
        if (values.isScripted()) {
            data.write(draft.edit(), texts, changes(values, data), draft::warn);
        } else {
            data.write(draft.edit(), texts, draft::warn);
        }
    }

    /** Adds what was changed in the PDF fields alone: through Acrobat's own objects, or before a recovery. */
    private static FormChanges changes(FormValues values, XfaData data) {
        FormChanges changes = values.xfaChanges();
        Map<FormChanges.Key, Object> known = changes.latest();
        for (FormField stored : values.form().fields()) {
            FormNode node = values.state(stored) == null ? null : data.node(stored.index());
            if (node == null) {
                continue;
            }
            FormField field = values.current(stored);
            Map<Property, Object> now = new LinkedHashMap<>();
            if (field.isReadOnly() != stored.isReadOnly()) {
                now.put(Property.ACCESS, field.isReadOnly() ? "readOnly" : "open");
            }
            if (field.isHidden() != stored.isHidden()) {
                now.put(Property.PRESENCE, field.isHidden() ? "invisible" : "visible");
            }
            if (field.isRequired() != stored.isRequired()) {
                now.put(Property.NULL_TEST, field.isRequired() ? "error" : "disabled");
            }
            if (!field.options().equals(stored.options())) {
                now.put(Property.ITEMS, field.options());
            }
            for (Map.Entry<Property, Object> entry : now.entrySet()) {
                if (!isExplained(node, entry.getKey(), known)) {
                    changes = changes.with(new FormChanges.Key(node, entry.getKey()), entry.getValue());
                }
            }
        }
        return changes;
    }

    private static boolean isExplained(FormNode field, Property property, Map<FormChanges.Key, Object> known) {
        List<FormNode> causes = new ArrayList<>(field.children());
        for (FormNode node = field; node != null; node = node.parent()) {
            causes.add(node);
        }
        return causes.stream().anyMatch(node -> known.containsKey(new FormChanges.Key(node, property)));
    }

    private static String text(FormValues values, FormField field) {
        List<String> exports = field.isPassword()
                ? List.of()
                : values.form().xfa().dataValues(values.current(field), values.get(field));
        return exports.size() == 1 ? exports.get(0) : String.join("\n", exports);
    }
}
