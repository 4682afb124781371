package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.ValueConversion;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Rows that each name their own columns. */
public abstract class MapRows implements RowReader {
    private List<String> columns = List.of();
    private long count;

    MapRows() {}

    /** Returns rows over a program's own maps. A value of a type that no field takes becomes its text. */
    public static RowFile of(Iterable<? extends Map<String, ?>> maps) {
        return new RowFile() {
            @Override
            public List<String> columns() {
                return columnsOf(rows());
            }

            @Override
            public RowReader rows() {
                Iterator<? extends Map<String, ?>> rest = maps.iterator();
                return new MapRows() {
                    @Override
                    public @Nullable Row next() {
                        return rest.hasNext() ? row(0, values(rest.next())) : null;
                    }
                };
            }
        };
    }

    private static Map<String, FieldValue> values(Map<String, ?> map) {
        var values = new LinkedHashMap<String, FieldValue>();
        map.forEach((name, value) -> values.put(name, value(value)));
        return values;
    }

    private static FieldValue value(@Nullable Object value) {
        FieldValue converted = ValueConversion.fromJava(value);
        return converted != null ? converted : FieldValue.of(String.valueOf(value));
    }

    /** Returns the columns of the first rows. */
    static List<String> columnsOf(RowReader rows) {
        var names = new LinkedHashSet<String>();
        try (rows) {
            for (Row row = rows.next(); row != null; row = row.number() < HeaderRow.SAMPLE_SIZE ? rows.next() : null) {
                names.addAll(row.columns());
            }
        }
        return List.copyOf(names);
    }

    final Row row(long line, Map<String, FieldValue> values) {
        var names = new ArrayList<>(values.keySet());
        columns = names.equals(columns) ? columns : names;
        var cells = new ArrayList<Cell>(values.size());
        for (FieldValue value : values.values()) {
            cells.add(Cell.of(value));
        }
        return new Row(++count, line, columns, cells, null);
    }

    final Row spoiled(long line, PdfException fault) {
        return new Row(++count, line, List.of(), List.of(), fault);
    }
}
