package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.inkfield.form.model.FormField;

/** Finds fields as scripts and actions name them: by a full name, or by that of a group. ISO 32000-2, 12.7.4.2. */
final class FieldNames {
    private final Map<String, List<FormField>> below = new HashMap<>();
    private final List<String> sorted;

    FieldNames(List<FormField> fields) {
        var names = new TreeSet<String>();
        for (FormField field : fields) {
            String name = field.literalName();
            names.add(name);
            for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
                below.computeIfAbsent(name.substring(0, end), key -> new ArrayList<>(1))
                        .add(field);
            }
        }
        for (FormField field : fields) {
            below.putIfAbsent(field.name(), List.of(field));
        }
        sorted = List.copyOf(names);
    }

    /** The field of this name, or the fields of this group. */
    List<FormField> below(String name) {
        return below.getOrDefault(name, List.of());
    }

    /** The names in the order in which Acrobat numbers them. */
    List<String> sorted() {
        return sorted;
    }
}
