package org.inkfield.data.rows;

import java.util.List;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * One row of data.
 *
 * @param number counts the rows from 1, without the header and empty rows
 * @param line where it starts in a text file, or its row in a sheet
 * @param columns its columns' names; rows with the same columns usually share this list
 * @param cells its values, of which the last may be missing
 * @param fault why it could not be read, if so
 * @param members the file's rows for which it stands as their group, or none
 */
public record Row(
        long number,
        long line,
        List<String> columns,
        List<Cell> cells,
        @Nullable PdfException fault,
        List<Row> members) {
    public static final Row NONE = new Row(0, 0, List.of(), List.of(), null);

    private static final int CELL_OVERHEAD = 64;

    public Row(long number, long line, List<String> columns, List<Cell> cells, @Nullable PdfException fault) {
        this(number, line, columns, cells, fault, List.of());
    }

    /** Returns a cell, or refuses a row that could not be read. */
    public Cell cell(int column) {
        requireSound();
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public void requireSound() {
        if (fault != null) {
            throw fault;
        }
    }

    /** Returns roughly how much memory the row takes, in characters. */
    public long weight() {
        long weight = weightOf(cells);
        for (Row member : members) {
            weight += member.weight();
        }
        return weight;
    }

    static long weightOf(List<Cell> cells) {
        long weight = 0;
        for (Cell cell : cells) {
            weight += CELL_OVERHEAD + cell.text().length();
            for (int i = 0; cell.items() != null && i < cell.items().size(); i++) {
                weight += cell.items().get(i).weight();
            }
        }
        return weight;
    }

    /** A group stands where its first row does. */
    public Place place() {
        if (!members.isEmpty()) {
            return members.get(0).place();
        }
        Place row = Place.of(Place.Kind.ROW, number);
        return line > 0 ? Place.line(line).within(row) : row;
    }
}
