package org.inkfield.data.text;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** How large one row of CSV or JSON may be. Rows are read one at a time, so their number needs no limit. */
public final class DataLimits {
    public static final int LONGEST_CELL = 1 << 20;
    public static final int LONGEST_ROW = 8 << 20;
    public static final int MOST_COLUMNS = 100_000;

    /** The values in all lists of one row. */
    public static final int MOST_LISTED = 500_000;

    private DataLimits() {}

    public static PdfException cellTooLong() {
        return Refusals.overLimit(Message.of("data.value-too-long").with("limit", LONGEST_CELL));
    }

    public static PdfException rowTooLong() {
        return Refusals.overLimit(Message.of("data.row-too-long").with("limit", LONGEST_ROW));
    }

    public static PdfException tooManyColumns() {
        return Refusals.overLimit(Message.of("data.too-many-values").with("limit", MOST_COLUMNS));
    }
}
