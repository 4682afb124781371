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
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/**
 * The date columns that are written against their field's order. Alone, 03/04/2025 is read in the field's order; below
 * a date that proves the other order, that would be a silent mistake.
 */
public final class AmbiguousDates {
    private record Evidence(long row, String text) {}

    private final Template template;
    private final Map<String, Evidence> evidenceByTarget = new HashMap<>();

    /** Reads through the rows, if the header has a column for a date. */
    public AmbiguousDates(Template template, Columns columns, List<String> header, RowFile file) {
        this.template = template;
        if (columns.of(header).targets.stream().map(template::scripts).anyMatch(FieldScripts::takesMoment)) {
            try (RowReader rows = file.rows()) {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    note(columns.of(row.columns()), row);
                }
            }
        }
    }

    private void note(ColumnAssignment assignment, Row row) {
        for (int i = 0; i < assignment.targets.size() && row.fault() == null; i++) {
            if (order(assignment, i, row) == DateOrder.CONTRARY) {
                evidenceByTarget.putIfAbsent(
                        assignment.targets.get(i),
                        new Evidence(row.number(), assignment.cell(i, row).text()));
            }
        }
    }

    private DateOrder order(ColumnAssignment assignment, int target, Row row) {
        FieldScripts scripts = template.scripts(assignment.targets.get(target));
        Cell cell = assignment.cell(target, row);
        return scripts.takesMoment() && cell.value().moment().isEmpty()
                ? DateOrder.of(cell.text(), scripts)
                : DateOrder.FITS;
    }

    /** Refuses a row with a date that could be read both ways in such a column. */
    public void check(ColumnAssignment assignment, Row row) {
        for (int i = 0; i < assignment.targets.size() && !evidenceByTarget.isEmpty(); i++) {
            String target = assignment.targets.get(i);
            Evidence evidence = evidenceByTarget.get(target);
            if (evidence != null && order(assignment, i, row) == DateOrder.EITHER) {
                Message message = Message.of("batch.ambiguous-date")
                        .with("value", assignment.cell(i, row).text())
                        .with("format", template.scripts(target).expected().orElseThrow())
                        .with("row", evidence.row)
                        .with("other", evidence.text);
                throw Refusals.invalidValue(message).at(Place.field(target));
            }
        }
    }
}
