package org.inkfield.batch;

import org.inkfield.problem.PdfException;

/** A row that gave no document. */
public final class BadRow {
    private final long number;
    private final String column;
    private final PdfException cause;

    BadRow(long number, String column, PdfException cause) {
        this.number = number;
        this.column = column;
        this.cause = cause;
    }

    /** Returns the row's number, counting from 1 without the header and empty rows, or the number of its group. */
    public long number() {
        return number;
    }

    /** Returns the column at fault, or an empty string where it is the row as a whole. */
    public String column() {
        return column;
    }

    /**
     * Returns the refusal, whose place names the file, the row and the column. It says all that {@link #toString} does,
     * and {@link PdfException#withWording} puts that in other words.
     */
    public PdfException cause() {
        return cause;
    }

    @Override
    public String toString() {
        return String.valueOf(cause.getMessage());
    }
}
