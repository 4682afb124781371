package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.json.Json;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormValues;
import org.inkfield.xfa.DataNode;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.XfaData;
import org.jspecify.annotations.Nullable;

/** What scripts have changed in an XFA form beside its PDF fields, as a recovery file keeps it. */
final class StoredXfaChanges {
    private StoredXfaChanges() {}

    static List<Object> of(FormValues values) {
        List<Object> stored = new ArrayList<>();
        if (values.xfaChanges().isEmpty()) {
            return stored;
        }
        Map<Object, String> paths = new HashMap<>();
        owners(values.form()).forEach((path, owner) -> paths.putIfAbsent(owner, path));
        values.xfaChanges().latest().forEach((key, value) -> {
            String path = paths.get(key.owner());
            if (path != null) {
                stored.add(List.of(path, steps(key.property()), StoredState.spelled(value)));
            }
        });
        return stored;
    }

    static FormChanges restore(AcroForm form, List<Json> stored) {
        Map<String, Object> owners = stored.isEmpty() ? Map.of() : owners(form);
        FormChanges changes = FormChanges.NONE;
        for (Json change : stored) {
            List<Json> parts = change.items();
            Object owner = owners.get(parts.get(0).text());
            Property property = property(parts.get(1));
            if (owner != null && property != null) {
                Json value = parts.get(2);
                changes = changes.with(
                        new FormChanges.Key(owner, property),
                        property.equals(Property.ITEMS) ? StoredState.choices(value) : value.text());
            }
        }
        return changes;
    }

    /** Returns the containers, and the data that they are bound to, by their places in the form. */
    private static Map<String, Object> owners(AcroForm form) {
        Map<String, Object> owners = new LinkedHashMap<>();
        XfaData data = form.xfa().data();
        if (data != null) {
            gather(data.root(), "", owners);
        }
        return owners;
    }

    private static void gather(FormNode node, String path, Map<String, Object> owners) {
        owners.put(path, node);
        DataNode data = node.data();
        if (data != null) {
            owners.put(path + "/data", data);
        }
        for (int i = 0; i < node.children().size(); i++) {
            gather(node.children().get(i), path + "/" + i, owners);
        }
    }

    private static List<Object> steps(Property property) {
        List<Object> steps = new ArrayList<>();
        for (Property step = property; step != null; step = step.parent()) {
            steps.add(0, List.of(step.tag(), step.name(), StoredState.spelled(step.index())));
        }
        return steps;
    }

    private static @Nullable Property property(Json steps) {
        Property property = null;
        for (Json step : steps.items()) {
            List<Json> parts = step.items();
            property = new Property(property, parts.get(0).text(), parts.get(1).text(), (int)
                    parts.get(2).number());
        }
        return property;
    }
}
