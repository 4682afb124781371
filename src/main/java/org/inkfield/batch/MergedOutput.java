package org.inkfield.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.inkfield.batch.merge.Merger;
import org.inkfield.batch.naming.NamePattern;
import org.inkfield.batch.template.ColumnAssignment;
import org.inkfield.compose.layout.LabelSheets;
import org.inkfield.data.rows.Row;
import org.inkfield.file.Document;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Appends each row to one file, or each sheet where the rows are labels. Its rows must be filled one after another, as
 * they share their font subsets.
 */
final class MergedOutput implements BatchOutput {
    private final Batch batch;
    private final Document base;
    private final NamePattern titles;
    private final Merger merger;
    private final Cancellation cancellation;
    private Draft draft;
    private Consumer<Warning> rowWarnings;

    /** The first row on the draft's sheet of labels, while that has room for more. */
    private @Nullable Row sheetStart;

    private int gathered;
    private boolean followsSheet;

    MergedOutput(Batch batch, OutputStream out, long first, long last, Cancellation cancellation) throws IOException {
        this.batch = batch;
        this.base = batch.template.content.base();
        this.titles = batch.namePattern();
        this.rowWarnings = batch::warn;
        this.draft = batch.template.newDraft(warning -> rowWarnings.accept(warning));
        this.cancellation = cancellation;
        batch.template.permitMerging();
        long rows = Math.min(last, batch.rowCount()) - first + 1;
        this.merger = new Merger(base, rows, out, batch::warn);
    }

    @Override
    public Work workFor(Row row) {
        ColumnAssignment assignment = batch.assignment(row);
        return warnings -> {
            rowWarnings = warnings;
            Row first = sheetStart;
            if (first == null) {
                draft = draft.next(base);
                if (followsSheet) {
                    LabelSheets.followEarlier(draft);
                }
                batch.fill(row, assignment, draft, warnings, cancellation);
            } else {
                draft.attempt(() -> batch.fill(row, assignment, draft, warnings, cancellation));
            }
            gathered = first == null ? 1 : gathered + 1;
            sheetStart = null;
            if (base.isNew() && LabelSheets.hasRoom(draft)) {
                sheetStart = first == null ? row : first;
                return () -> () -> {};
            }
            if (first != null) {
                // A fault of the whole sheet is not this row's, and so ends the run.
                return () -> delivery(first);
            }
            Runnable delivery = delivery(row);
            return () -> delivery;
        };
    }

    private Runnable delivery(Row row) {
        int labels = base.isNew() ? LabelSheets.capacity(draft) : 0;
        followsSheet |= labels > 0;
        // Rows of several labels may fill many sheets before one ends with a row.
        int rowsInIt = Math.max(labels, gathered);
        Document filled = merger.conforming(draft);
        return () -> deliver(filled, row, rowsInIt);
    }

    private void deliver(Document filled, Row row, int rowsInIt) {
        try {
            merger.setRowsInEach(rowsInIt);
            merger.add(filled, "row" + row.number(), titles.title(row));
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    void finish() throws IOException {
        rowWarnings = batch::warn;
        if (sheetStart != null && !(followsSheet && LabelSheets.isUnused(draft))) {
            delivery(sheetStart).run();
        }
        merger.finish(draft.next(base).snapshot());
    }
}
