package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.Iterator;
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

    /** Returns rows over a program's own maps. A value that no field takes is the fault of its cell. */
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
                        return rest.hasNext() ? row(0, rest.next()) : null;
                    }
                };
            }
        };
    }

    private static Cell cell(@Nullable Object value) {
        try {
            return Cell.of(ValueConversion.fromJava(value));
        } catch (PdfException e) {
            return new Cell(FieldValue.of(String.valueOf(value)), e);
        }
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

    final Row row(long line, Map<String, ?> values) {
        var names = new ArrayList<>(values.keySet());
        columns = names.equals(columns) ? columns : names;
        var cells = new ArrayList<Cell>(values.size());
        values.forEach((name, value) -> cells.add(cell(value)));
        return new Row(++count, line, columns, cells, null);
    }

    final Row spoiled(long line, PdfException fault) {
        return new Row(++count, line, List.of(), List.of(), fault);
    }
}
