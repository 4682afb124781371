package org.inkfield.data.rows;

import org.inkfield.field.FieldValue;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * One value of a row.
 *
 * @param value what its file displays, with the number or date behind that
 * @param fault why the cell has no value, if so
 */
public record Cell(FieldValue value, @Nullable PdfException fault) {
    public static final Cell EMPTY = of(FieldValue.EMPTY);

    static Cell of(FieldValue value) {
        return new Cell(value, null);
    }

    static Cell of(String text) {
        return text.isEmpty() ? EMPTY : of(FieldValue.of(text));
    }

    /** Returns what the cell displays. */
    public String text() {
        return value.text();
    }

    /** Refuses a cell that has no value. */
    public void requireSound() {
        if (fault != null) {
            throw fault;
        }
    }

    boolean isBlank() {
        return fault == null && text().isBlank();
    }
}
