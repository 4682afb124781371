package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.Warning;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.TextPlacement;
import org.inkfield.xfa.ValuePictures;
import org.inkfield.xfa.XfaData;
import org.inkfield.xfa.XfaForm;
import org.jspecify.annotations.Nullable;

/** How a hybrid form's fields are bound to its XFA data. For any other form it binds nothing. It is immutable. */
public final class XfaBinding {
    private final List<FormField> fields;
    private final List<Warning> damage = new ArrayList<>(0);
    private final List<FormField> sharing = new ArrayList<>(0);
    private final List<FormField> unknown = new ArrayList<>(0);
    private final List<FormField> differing = new ArrayList<>(0);
    private final boolean knowsAny;
    private final @Nullable XfaData data;
    private final FieldValue[] values;

    XfaBinding(List<FormField> fields, XfaForm xfa) {
        this.fields = fields;
        this.data = xfa.bind(damage::add);
        this.values = new FieldValue[fields.size()];
        boolean known = false;
        for (FormField field : fields) {
            if (data != null && field.kind().holdsValue()) {
                known |= data.knows(field.index());
                if (!data.knows(field.index())) {
                    unknown.add(field);
                }
            }
            if (!sharers(field).isEmpty()) {
                sharing.add(field);
            }
            values[field.index()] = read(field);
            if (data != null && differs(field, data)) {
                differing.add(field);
            }
        }
        this.knowsAny = known;
    }

    /** A formatted value is spelled in two ways, so it is only missed where the data has none. */
    private boolean differs(FormField field, XfaData data) {
        FieldValue value = field.storedValue();
        if (value.isEmpty() || value.text().isBlank() || field.isPassword() || !data.mirrors(field.index())) {
            return false;
        }
        String held = data.held(field.index());
        if (held.isEmpty() || data.isFormatted(field.index()) || value.kind() == FieldValue.Kind.BOOLEAN) {
            return held.isEmpty();
        }
        if (words(held).equals(words(String.join("\n", dataValues(field, value))))) {
            return false;
        }
        ValuePictures pictures = data.pictures(field.index());
        return pictures == null || !pictures.fromData(held).equals(pictures.canonical(value.text()));
    }

    private static List<String> words(String text) {
        return Arrays.stream(Spellings.folded(text).split(" ", 0)).sorted().toList();
    }

    private FieldValue read(FormField field) {
        boolean isOpen = field.storedValue().isEmpty() && field.kind().holdsValue() && !field.isPassword();
        String held = data != null && isOpen ? data.held(field.index()) : "";
        if (held.isEmpty()) {
            return field.storedValue();
        }
        for (FormField sharer : sharers(field)) {
            // A tool that knows no XFA has chosen another box of the group since.
            if (!sharer.storedValue().isEmpty()) {
                return field.storedValue();
            }
        }
        if (field.kind() == FieldKind.TEXT) {
            return FieldValue.of(held);
        }
        if (field.emptyValue().kind() == FieldValue.Kind.BOOLEAN) {
            return FieldValue.of(true);
        }
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < field.options().size(); i++) {
            FieldValue option = field.selecting(i);
            if (!option.isEmpty() && held.lines().anyMatch(dataValues(field, option)::contains)) {
                chosen.add(option.text());
            }
        }
        if (chosen.isEmpty()) {
            return field.isEditable() ? FieldValue.of(held) : field.storedValue();
        }
        return field.isMultiSelect() ? FieldValue.of(chosen) : FieldValue.of(chosen.get(0));
    }

    /** Returns a value as the data spells it. A radio group whose values the template lacks goes by its buttons' order. */
    public List<String> dataValues(FormField field, FieldValue value) {
        List<String> buttons = data == null ? List.of() : data.buttonValues(field.index());
        if (!buttons.isEmpty() && buttons.size() == field.widgets().size() && !offersOnly(field, buttons)) {
            for (Widget widget : field.widgets()) {
                if (field.isOn(widget, value)) {
                    return List.of(buttons.get(widget.position()));
                }
            }
        }
        return field.exportValues(value);
    }

    private static boolean offersOnly(FormField field, List<String> exports) {
        for (Choice option : field.options()) {
            if (!exports.contains(option.label())) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether another tool has renamed fields, so that Acrobat would not show these values: the template knows
     * no field, or it lacks one that has or had a value and has others that the PDF lacks. Fields that were only added
     * do not count.
     */
    public boolean isOutOfStep(FormValues values) {
        for (FormField field : unknown) {
            boolean matters = values.get(field).isOn() || field.storedValue().isOn();
            if (!knowsAny || (matters && data != null && data.hasOrphans())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the field's stored value or, where that is empty, the one in the XFA data, which Acrobat shows. */
    public FieldValue value(FormField field) {
        return values[field.index()];
    }

    /** Returns the fields whose own value the data lacks or contradicts, as after a tool that knows no XFA. */
    public List<FormField> differing() {
        return differing;
    }

    /** Returns the fields whose values would go with the XFA. */
    public List<FormField> heldOnlyInData() {
        List<FormField> held = new ArrayList<>(0);
        for (FormField field : data == null ? List.<FormField>of() : fields) {
            if (!value(field).equals(field.storedValue())) {
                held.add(field);
            }
        }
        return held;
    }

    /** Returns a text as the template shows it. A field with a limit may have no room for more than was typed. */
    String shown(FormField field, String text) {
        return data == null || text.isEmpty() || field.maxLength() > 0 ? text : data.shown(field.index(), text);
    }

    /** Returns whether an XFA script gives the field its value. */
    boolean isCalculated(FormField field) {
        return data != null && data.isCalculated(field.index());
    }

    /** Returns where the template puts a field's text, or null. */
    public @Nullable TextPlacement paragraph(FormField field) {
        return data == null ? null : data.paragraph(field.index());
    }

    public @Nullable XfaData data() {
        return data;
    }

    /** Returns why the form's XFA could not be read, or nothing. */
    public List<Warning> damage() {
        return damage;
    }

    /** Returns the fields that have {@link #sharers}. */
    public List<FormField> sharing() {
        return sharing;
    }

    /** Returns whether two check boxes have different values in the template, whatever their states are called. */
    public boolean excludeEachOther(FormField one, FormField other) {
        FormNode first = data == null ? null : data.node(one.index());
        FormNode second = data == null ? null : data.node(other.index());
        return first != null
                && second != null
                && first.widget().equals("checkButton")
                && second.widget().equals("checkButton")
                && !first.onValue().equals(second.onValue());
    }

    /** Returns the other fields that are bound to the same value, which Acrobat keeps equal. */
    public List<FormField> sharers(FormField field) {
        List<FormField> others = new ArrayList<>(0);
        for (int index : data == null ? List.<Integer>of() : data.sharing(field.index())) {
            others.add(fields.get(index));
        }
        return others;
    }
}
