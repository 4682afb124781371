package org.inkfield.batch.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.data.rows.RowReader;
import org.inkfield.format.DateOrder;
import org.inkfield.format.FieldScripts;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/**
 * The date columns that are written against their field's order. Alone, 03/04/2025 is read in the field's order; below
 * a date that proves the other order, that would be a silent mistake.
 */
public final class DateDoubts {
    private final Template template;
    private final Map<String, String> evidenceByTarget = new HashMap<>();

    /** Reads through the rows, if the header has a column for a date. */
    public DateDoubts(Template template, Columns columns, List<String> header, RowFile file) {
        this.template = template;
        boolean hasDates = false;
        for (String target : columns.of(header).targets()) {
            hasDates |= template.scripts(target).takesMoment();
        }
        if (hasDates) {
            try (RowReader rows = file.rows()) {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    note(columns.of(row.columns()), row);
                }
            }
        }
    }

    private void note(ColumnAssignment plan, Row row) {
        for (int i = 0; i < plan.targets().size() && row.fault() == null; i++) {
            if (order(plan, i, row) == DateOrder.CONTRARY) {
                evidenceByTarget.putIfAbsent(
                        plan.targets().get(i),
                        "row " + row.number() + " has " + plan.cell(i, row).shown());
            }
        }
    }

    private DateOrder order(ColumnAssignment plan, int target, Row row) {
        FieldScripts scripts = template.scripts(plan.targets().get(target));
        Cell cell = plan.cell(target, row);
        return scripts.takesMoment() && cell.moment().isEmpty()
                ? DateOrder.of(cell.shown().text(), scripts)
                : DateOrder.FITS;
    }

    /** Refuses a row with a date that could be read both ways in such a column. */
    public void check(ColumnAssignment plan, Row row) {
        for (int i = 0; i < plan.targets().size() && !evidenceByTarget.isEmpty(); i++) {
            String target = plan.targets().get(i);
            String evidence = evidenceByTarget.get(target);
            if (evidence != null && order(plan, i, row) == DateOrder.EITHER) {
                throw new PdfException(
                                PdfException.Kind.INVALID_VALUE,
                                "\"" + plan.cell(i, row).shown() + "\" is ambiguous: the field takes "
                                        + template.scripts(target).description() + ", but " + evidence + ".",
                                "Write the column's dates as yyyy-mm-dd.")
                        .at(Place.field(target));
            }
        }
    }
}
