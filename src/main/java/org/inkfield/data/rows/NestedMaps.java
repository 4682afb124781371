package org.inkfield.data.rows;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.sheet.PlainValues;
import org.inkfield.data.text.DataLimits;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Reads a program's map as JSON is read for a template: a map within it adds its key to its names, and lists stay lists. */
public final class NestedMaps {
    private static final int DEEPEST = 100;

    private final ListBuilder.Room room = new ListBuilder.Room();
    private int members;

    private NestedMaps() {}

    public static Row row(long number, Map<String, ?> values) {
        Map<String, Cell> cells = cells(values);
        return new Row(number, 0, List.copyOf(cells.keySet()), List.copyOf(cells.values()), null);
    }

    static Map<String, Cell> cells(Map<String, ?> values) {
        return new NestedMaps().object(values, 0);
    }

    private Map<String, Cell> object(Map<?, ?> values, int depth) {
        var cells = new LinkedHashMap<String, Cell>();
        members(values, "", cells, depth);
        return cells;
    }

    private void members(Map<?, ?> values, String prefix, Map<String, Cell> cells, int depth) {
        check(depth);
        values.forEach((key, value) -> {
            String name = prefix + key;
            if (value instanceof Map<?, ?> inner) {
                members(inner, name + ".", cells, depth + 1);
            } else if (cells.put(name, cell(name, value, depth)) != null) {
                throw Refusals.badData(Message.of("data.name-given-twice").with("name", name));
            }
        });
    }

    /** A map may hold itself. */
    private void check(int depth) {
        if (depth > DEEPEST) {
            throw Refusals.overLimit(Message.of("json.too-deep").with("limit", DEEPEST));
        }
        if (++members > DataLimits.MOST_LISTED) {
            throw Refusals.overLimit(Message.of("data.lists-too-long").with("limit", DataLimits.MOST_LISTED));
        }
    }

    private Cell cell(String name, @Nullable Object value, int depth) {
        if (value instanceof FieldValue several && several.kind() == FieldValue.Kind.SEVERAL) {
            return cell(name, several.texts(), depth);
        }
        if (value instanceof LocalDateTime || value instanceof LocalTime) {
            return Cell.of(PlainValues.of((Temporal) value));
        }
        if (!(value instanceof Collection<?> items)) {
            return MapRows.cell(value);
        }
        check(depth);
        var list = new ListBuilder(name, room);
        for (Object item : items) {
            if (item instanceof Map<?, ?> object) {
                list.add(object(object, depth + 1));
            } else if (item != null) {
                list.add(cell(name, item, depth + 1));
            }
        }
        return list.cell();
    }
}
