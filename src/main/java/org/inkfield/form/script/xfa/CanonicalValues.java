package org.inkfield.form.script.xfa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.format.Shown;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.ValuePictures;
import org.inkfield.xfa.model.XfaModel;
import org.jspecify.annotations.Nullable;

/** Converts between the values of PDF fields and XFA's canonical ones, and keeps fields equal that share their data. */
final class CanonicalValues {
    private final XfaScripts scripts;
    private final WorkingValues values;
    private final XfaModel model;

    /** The latest value of each field that was set through here, by its index. */
    private final Map<Integer, FieldValue> known = new HashMap<>();

    CanonicalValues(XfaScripts scripts, WorkingValues values, XfaModel model) {
        this.scripts = scripts;
        this.values = values;
        this.model = model;
    }

    void keep(FormField field, FieldValue value) {
        values.set(field, value);
        known.put(field.index(), value);
    }

    /** Tells whether a changed field got its value through here, so that the model has heard of it. */
    boolean isKnown(FormField field) {
        return values.get(field).equals(known.get(field.index()));
    }

    /** Returns the spellings of a text field's value, or null where the template gives it only one. */
    @Nullable
    ValuePictures pictures(FormField field) {
        FormNode node = scripts.data.node(field.index());
        return node != null && field.kind() == FieldKind.TEXT && node.holdsValue()
                ? model.container(node).pictures()
                : null;
    }

    /** Returns a field's value. Of check boxes that share their data, each has that of the one that is on. */
    String get(FormField field) {
        FormNode node = scripts.data.node(field.index());
        if (node == null || !isBox(field) || values.get(field).isOn()) {
            return own(field);
        }
        for (FormField sharer : scripts.form.xfa().sharers(field)) {
            if (values.get(sharer).isOn()) {
                return own(sharer);
            }
        }
        return node.offValue();
    }

    private boolean isBox(FormField field) {
        return scripts.data.widget(field.index()).equals("checkButton")
                && (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP);
    }

    private String own(FormField field) {
        FormNode node = scripts.data.node(field.index());
        FieldValue value = values.get(field);
        if (value.isEmpty() || node == null) {
            return "";
        }
        if (isBox(field)) {
            return node.onValue();
        }
        ValuePictures pictures = pictures(field);
        return pictures != null
                ? pictures.canonical(value.text())
                : String.join("\n", scripts.form.xfa().dataValues(values.current(field), value));
    }

    void set(FormField field, String text) {
        assign(field, text);
        share(field, text);
    }

    /** Gives a field's new value to those that are bound to the same data. A box that goes off says nothing of others. */
    void share(FormField field) {
        if (!isBox(field) || values.get(field).isOn()) {
            share(field, own(field));
            return;
        }
        FormNode node = scripts.data.node(field.index());
        if (node != null && get(field).equals(node.onValue())) {
            share(field, node.offValue());
        }
    }

    private void share(FormField field, String text) {
        for (FormField sharer : scripts.form.xfa().sharers(field)) {
            assign(sharer, field.isPassword() ? "" : text);
        }
    }

    private void assign(FormField field, String text) {
        FormNode node = scripts.data.node(field.index());
        ValuePictures pictures = pictures(field);
        if (node == null || !node.holdsValue() || own(field).equals(text)) {
            return;
        }
        if (pictures != null) {
            values.set(field, FieldValue.of(fitting(field, pictures, pictures.kept(text))));
        } else if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
            values.set(field, button(field, node, text));
        } else {
            values.assign(field, text.lines().toList());
        }
        known.put(field.index(), values.get(field));
    }

    private FieldValue button(FormField field, FormNode node, String text) {
        for (int i = 0; i < field.options().size(); i++) {
            FieldValue option = field.selecting(i);
            List<String> meaning =
                    isBox(field) ? List.of(node.onValue()) : scripts.form.xfa().dataValues(field, option);
            if (meaning.contains(text)) {
                return option;
            }
        }
        return field.emptyValue();
    }

    /** Returns a text, or where the field has no room for it, a spelling of the same value that is short enough. */
    String fitting(FormField field, ValuePictures pictures, String text) {
        int limit = values.current(field).maxLength();
        if (limit > 0 && text.length() > limit) {
            String value = pictures.canonical(text);
            for (String other : List.of(pictures.kept(value), pictures.edited(value))) {
                if (other.length() <= limit) {
                    return other;
                }
            }
        }
        return text;
    }

    /** Shows a field's value by its picture. Zeros in front of a number in boxes belong to a code, and stay. */
    void format(FormField field) {
        ValuePictures pictures = pictures(field);
        if (pictures == null || field.isPassword()) {
            return;
        }
        String text = values.get(field).text();
        boolean isCode = pictures.isNumeric() && field.maxLength() > 0 && text.startsWith("0") && !text.contains(".");
        String shown = isCode && text.length() > 1 ? text : pictures.shown(pictures.canonical(text));
        if (shown != null) {
            values.format(field, new Shown(shown, false));
        }
    }
}
