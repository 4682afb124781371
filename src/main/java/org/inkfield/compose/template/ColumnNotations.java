package org.inkfield.compose.template;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.data.rows.RowReader;
import org.inkfield.data.text.DataLimits;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * Puts the number or date behind a text that could be read in two ways, where the rest of its column is written in only
 * one: beside 12,50, the text 1.234 is a thousand and more. A key of a list's items counts as a column.
 */
public final class ColumnNotations {
    private static final int LONGEST = 48;

    private final Consumer<Consumer<Row>> allRows;

    /** Most data has no such text, and is spared the pass that finds these. */
    private @Nullable Map<String, Set<Notation>> proven;

    private ColumnNotations(Consumer<Consumer<Row>> allRows) {
        this.allRows = allRows;
    }

    /** Returns one document's values, settled by its own group and lists. */
    static Row settled(Row row) {
        return new ColumnNotations(visitor -> visitor.accept(row)).settle(row, "");
    }

    /** Returns a file's rows, settled by all of them. */
    public static RowFile settled(RowFile file) {
        return new Settled(file, new ColumnNotations(visitor -> {
            try (RowReader rows = file.rows()) {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    visitor.accept(row);
                }
            } catch (PdfException reportedWhenTheRunGetsThere) {
                // The rows before the damage still count.
            }
        }));
    }

    private Row settle(Row row, String list) {
        List<Cell> cells = new ArrayList<>(row.cells());
        for (int i = 0; i < Math.min(cells.size(), row.columns().size()); i++) {
            cells.set(i, settle(cells.get(i), list + row.columns().get(i)));
        }
        return new Row(row.number(), row.line(), row.columns(), cells, row.fault(), settle(row.members(), list));
    }

    private List<Row> settle(List<Row> rows, String list) {
        return rows.stream().map(row -> settle(row, list)).toList();
    }

    private Cell settle(Cell cell, String column) {
        if (cell.items() != null) {
            return new Cell(cell.value(), cell.fault(), cell.doubt(), settle(cell.items(), column + "[]"));
        }
        String text = cell.text();
        FieldValue value = null;
        if (isShortText(cell) && Decimals.isAmbiguous(text)) {
            Notation only = only(column, Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA);
            value = only == null ? null : FieldValue.of(text, Decimals.parse(text, only));
        } else if (isShortText(cell) && Moments.isAmbiguous(text)) {
            Notation only = only(column, Notation.DAY_FIRST, Notation.MONTH_FIRST);
            value = only == null ? null : FieldValue.of(text, Moments.parse(text, only));
        }
        return value == null ? cell : new Cell(value, null, cell.doubt(), null);
    }

    /** What a workbook displays of a stored number says nothing of how its texts were typed. */
    private static boolean isShortText(Cell cell) {
        return cell.fault() == null
                && cell.text().length() <= LONGEST
                && cell.value().number().isEmpty()
                && cell.value().moment().isEmpty();
    }

    private @Nullable Notation only(String column, Notation one, Notation other) {
        if (proven == null) {
            var found = new HashMap<String, Set<Notation>>();
            allRows.accept(row -> note(row, "", found));
            proven = found;
        }
        Set<Notation> seen = proven.getOrDefault(column, Set.of());
        return seen.contains(one) == seen.contains(other) ? null : seen.contains(one) ? one : other;
    }

    private static void note(Row row, String list, Map<String, Set<Notation>> found) {
        row.members().forEach(member -> note(member, list, found));
        for (int i = 0; i < Math.min(row.cells().size(), row.columns().size()); i++) {
            Cell cell = row.cells().get(i);
            String column = list + row.columns().get(i);
            if (cell.items() != null) {
                cell.items().forEach(item -> note(item, column + "[]", found));
            } else if (isShortText(cell) && (found.size() < DataLimits.MOST_COLUMNS || found.containsKey(column))) {
                Notation proof = Decimals.provenBy(cell.text());
                proof = proof != null ? proof : Moments.provenBy(cell.text());
                if (proof != null) {
                    found.computeIfAbsent(column, absent -> EnumSet.noneOf(Notation.class))
                            .add(proof);
                }
            }
        }
    }

    private record Settled(RowFile file, ColumnNotations notations) implements RowFile {
        @Override
        public List<String> columns() {
            return file.columns();
        }

        @Override
        public List<String> sheets() {
            return file.sheets();
        }

        @Override
        public Origin origin() {
            return file.origin();
        }

        @Override
        public RowReader rows() {
            RowReader rows = file.rows();
            return new RowReader() {
                @Override
                public @Nullable Row next() {
                    Row row = rows.next();
                    return row == null ? null : notations.settle(row, "");
                }

                @Override
                public void close() {
                    rows.close();
                }
            };
        }
    }
}
