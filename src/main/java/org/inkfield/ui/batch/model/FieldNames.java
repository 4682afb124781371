package org.inkfield.ui.batch.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/** What the user calls each field: its label, and the column that fills it. Its name may mean nothing to anyone. */
record FieldNames(Map<String, String> columns, Map<String, String> labels) {
    static final FieldNames NONE = new FieldNames(Map.of(), Map.of());

    /** The matches give the field that each column fills. */
    static FieldNames of(Map<String, String> matches, @Nullable List<Target> targets) {
        var names = new FieldNames(new HashMap<>(), new HashMap<>());
        matches.forEach((column, field) -> names.columns.put(field, column));
        Objects.requireNonNullElse(targets, List.<Target>of()).stream()
                .filter(target -> !target.label().equals(target.name()))
                .forEach(target -> names.labels.put(target.name(), target.label()));
        return names;
    }

    /** Returns what stands for a field in a place, which may name a column already. */
    Place placeOf(String field, Place whole) {
        String given = whole.find(Place.Kind.COLUMN).orElse(null);
        String column = given != null ? given : columns.get(field);
        String label = labels.get(field);
        if (column == null) {
            return Place.field(label == null ? field : label);
        }
        boolean addsNothing = label == null || NameFolding.loose(label).equals(NameFolding.loose(column));
        Place own = label == null || addsNothing ? Place.NONE : Place.field(label);
        return given != null ? own : own.within(Place.of(Place.Kind.COLUMN, column));
    }
}
