package org.inkfield.ui.batch.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a file of rows holds, and how its columns meet a template.
 *
 * @param matches the target of each column that has one
 * @param misfits the job's assignments whose column or target does not exist
 * @param missing the placeholders that need a column and have none
 * @param rowCount the number of rows, or of their groups
 */
public record RowsSummary(
        List<String> sheets,
        List<String> columns,
        Map<String, String> matches,
        Map<String, String> misfits,
        List<String> missing,
        long rowCount,
        List<Warning> warnings) {

    /** Reads the rows through, unless an earlier summary of the same rows found the same header. */
    static RowsSummary read(Job job, Options options, @Nullable RowsSummary earlier) {
        var warnings = new ArrayList<Warning>();
        try (Batch batch = Batch.open(JobDraft.forReading(job), options.withWarningListener(warnings::add))) {
            List<String> columns = batch.columns();
            Map<String, String> matches = batch.matches();
            var misfits = new LinkedHashMap<>(job.columns());
            misfits.entrySet()
                    .removeIf(assignment -> assignment.getValue().isEmpty()
                            || NameFolding.find(assignment.getKey(), matches.keySet()) != null);
            List<String> missing = missing(batch);
            if (earlier != null && earlier.columns.equals(columns)) {
                return new RowsSummary(
                        batch.sheets(), columns, matches, misfits, missing, earlier.rowCount, earlier.warnings);
            }
            long count = batch.rowCount();
            return new RowsSummary(batch.sheets(), columns, matches, misfits, missing, count, List.copyOf(warnings));
        }
    }

    /** The wizard asks for the column to group by, and needs the header for that. */
    private static List<String> missing(Batch batch) {
        try {
            return batch.missingTargets();
        } catch (PdfException e) {
            if (e.code().equals("batch.not-grouped")) {
                return List.of();
            }
            throw e;
        }
    }
}
