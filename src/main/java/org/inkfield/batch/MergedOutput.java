package org.inkfield.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.inkfield.batch.merge.Merger;
import org.inkfield.batch.naming.NamePattern;
import org.inkfield.batch.template.ColumnAssignment;
import org.inkfield.data.rows.Row;
import org.inkfield.file.Document;
import org.inkfield.io.IoRefusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;

/** Appends each row to one file. Its rows must be filled one after another, as they share their font subsets. */
final class MergedOutput implements BatchOutput {
    private final Batch batch;
    private final Document base;
    private final NamePattern titles;
    private final Merger merger;
    private Draft draft;
    private Consumer<Warning> rowWarnings;

    MergedOutput(Batch batch, OutputStream out, long first, long last) throws IOException {
        this.batch = batch;
        this.base = batch.template.content.base();
        this.titles = batch.namePattern();
        this.rowWarnings = batch::warn;
        this.draft = batch.template.newDraft(warning -> rowWarnings.accept(warning));
        batch.template.permitMerging();
        long rows = Math.min(last, batch.rowCount()) - first + 1;
        this.merger = new Merger(base, rows, out, batch::warn);
    }

    @Override
    public Work workFor(Row row) {
        ColumnAssignment assignment = batch.assignment(row);
        return warnings -> {
            rowWarnings = warnings;
            draft = draft.next(base);
            batch.fill(row, assignment, draft, warnings);
            Document filled = merger.conforming(draft);
            Runnable delivery = () -> deliver(filled, row);
            return () -> delivery;
        };
    }

    private void deliver(Document filled, Row row) {
        try {
            merger.add(filled, "row" + row.number(), titles.title(row));
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    void finish() throws IOException {
        rowWarnings = batch::warn;
        merger.finish(draft.next(base).snapshot());
    }
}
