package org.inkfield.data.fdf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldStrings;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Name;
import org.jspecify.annotations.Nullable;

/** Values under the parts of their dotted names, as FDF and XFDF nest them. ISO 32000-2, 12.7.4.2. */
final class FieldBranch {
    static final int DEEPEST = 100;
    static final String OFF = "Off";

    final Map<String, FieldBranch> kids = new LinkedHashMap<>();

    /** The value's texts: one, any number for a list box, or null on the way to other fields. */
    @Nullable
    List<String> texts;

    /** A button's value as a name. */
    @Nullable
    Name state;

    static FieldBranch of(List<? extends Field> fields, Map<String, FieldValue> values) {
        var root = new FieldBranch();
        for (Field field : fields) {
            FieldValue value = values.get(field.name());
            if (value == null) {
                continue;
            }
            FieldBranch branch = root;
            for (String part : field.name().split("\\.", DEEPEST / 4)) {
                branch = branch.kids.computeIfAbsent(part, absent -> new FieldBranch());
            }
            if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
                String state = state(field, value);
                branch.texts = List.of(state);
                branch.state = name(field, state);
            } else {
                branch.texts = value.isEmpty() ? List.of("") : value.texts();
            }
        }
        return root;
    }

    /** Other programs compare a state's bytes, so it is spelled as the form itself spells it. */
    private static Name name(Field field, String state) {
        for (Widget widget : field instanceof FormField own ? own.widgets() : List.<Widget>of()) {
            if (FieldStrings.stateText(new Name(widget.onState())).equals(state)) {
                return new Name(widget.onState());
            }
        }
        return Name.ofText(state);
    }

    private static String state(Field field, FieldValue value) {
        if (value.kind() == FieldValue.Kind.BOOLEAN && value.isOn()) {
            return field.options().isEmpty() ? "Yes" : field.options().get(0).value();
        }
        return value.isOn() ? value.text() : OFF;
    }
}
