package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.inkfield.data.text.DataLimits;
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
    public static RowFile of(Iterable<? extends Map<String, ?>> maps, boolean keepsLists) {
        return new RowFile() {
            @Override
            public List<String> columns() {
                return columnsOf(rows());
            }

            @Override
            public Origin origin() {
                return Origin.PROGRAM;
            }

            @Override
            public RowReader rows() {
                Iterator<? extends Map<String, ?>> rest = maps.iterator();
                return new MapRows() {
                    @Override
                    public @Nullable Row next() {
                        if (!rest.hasNext()) {
                            return null;
                        }
                        Map<String, ?> values = rest.next();
                        try {
                            return row(0, keepsLists ? NestedMaps.cells(values) : values, Map.of());
                        } catch (PdfException e) {
                            return spoiled(0, e);
                        }
                    }
                };
            }
        };
    }

    static Cell cell(@Nullable Object value) {
        if (value instanceof Cell ready) {
            return ready;
        }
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
            long length = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                for (String name : row.columns()) {
                    length += names.add(name) ? name.length() : 0;
                }
                if (row.number() == HeaderRow.SAMPLE_SIZE
                        || names.size() >= DataLimits.MOST_COLUMNS
                        || length >= DataLimits.LONGEST_ROW) {
                    break;
                }
            }
        }
        return List.copyOf(names);
    }

    final Row row(long line, Map<String, ?> values, Map<String, PdfException> faults) {
        var names = new ArrayList<>(values.keySet());
        columns = names.equals(columns) ? columns : names;
        var cells = new ArrayList<Cell>(values.size());
        values.forEach((name, value) -> {
            PdfException fault = faults.isEmpty() ? null : faults.get(name);
            cells.add(fault == null ? cell(value) : new Cell(FieldValue.EMPTY, fault));
        });
        return new Row(++count, line, columns, cells, null);
    }

    final Row spoiled(long line, PdfException fault) {
        return new Row(++count, line, List.of(), List.of(), fault);
    }
}
