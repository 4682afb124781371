package org.inkfield.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowReader;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.io.Scratch;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.signing.Identity;
import org.inkfield.signing.field.Signer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a batch. It is adjusted and executed on one thread, which also hears its listeners, in the order of the
 * rows. Any thread may cancel it. The output is the same at every number of threads.
 */
public final class BatchRun {
    private final Batch batch;
    private long first = 1;
    private long last = Long.MAX_VALUE;
    private boolean resumes;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<Outcome> progress = outcome -> {};
    private @Nullable Consumer<BadRow> badRows;
    private @Nullable Identity identity;
    private @Nullable Signer signer;
    private volatile boolean cancelled;

    BatchRun(Batch batch) {
        this.batch = batch;
    }

    /** Limits the run to these rows, both included. They keep the numbers and names that they have in a whole run. */
    public BatchRun rows(long firstRow, long lastRow) {
        if (firstRow < 1 || lastRow < firstRow) {
            throw Refusals.invalidValue(
                    Message.of("batch.bad-range").with("first", firstRow).with("last", lastRow));
        }
        first = firstRow;
        last = lastRow;
        return this;
    }

    /** Skips the rows whose files exist, to go on after an interruption. A merged file is always written whole. */
    public BatchRun resume() {
        resumes = true;
        return this;
    }

    /** Sets how many rows are filled at once. The default is the number of processors. */
    public BatchRun threads(int count) {
        if (count < 1) {
            throw Refusals.invalidValue(Message.of("batch.bad-threads").with("count", count));
        }
        threads = count;
        return this;
    }

    /** Sets the listener that hears the totals after each row. */
    public BatchRun onProgress(Consumer<Outcome> listener) {
        progress = listener;
        return this;
    }

    /** Sets the listener that hears of each bad row. Without one, a bad row is a warning. */
    public BatchRun onBadRow(Consumer<BadRow> listener) {
        badRows = listener;
        return this;
    }

    /** Signs each file, or the merged file once, as {@link Job#withSigning} says and otherwise invisibly. */
    public BatchRun signAs(Identity who) {
        identity = who;
        return this;
    }

    /** Stops the run soon, as an interrupt does. Finished files stay, and a merged file is not written. */
    public void cancel() {
        cancelled = true;
    }

    /** Writes the job's output. Bad rows are passed over; a fault of the template or the disk is a refusal. */
    public Outcome execute() {
        Path target = batch.job().output().orElseThrow(() -> Refusals.badData(Message.of("batch.no-output")));
        requireRunnable();
        if (!batch.job().isMerged()) {
            if (signer != null) {
                batch.template.requireSignable(signer);
            }
            var output = new FolderOutput(batch, target, resumes, signer, cancellation());
            Outcome outcome = fillRows(output, threads);
            // A range may be one of several that share the folder.
            if (resumes && first == 1 && last == Long.MAX_VALUE) {
                output.removeUnfinished();
            }
            return outcome;
        }
        Outcome[] outcome = {Outcome.NOTHING};
        try {
            AtomicFile.write(target, out -> {
                outcome[0] = merge(out);
                if (outcome[0].written() == 0) {
                    throw new CancellationException();
                }
            });
            return outcome[0];
        } catch (CancellationException nothingToKeep) {
            return outcome[0];
        }
    }

    /** Writes all rows as one merged file to a stream, whatever the job's output is, and leaves it open. */
    public Outcome execute(OutputStream merged) {
        requireRunnable();
        try {
            return merge(merged);
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    private void requireRunnable() {
        signer = batch.job().signingSettings().signer(identity);
        batch.template.requireFillable();
        batch.columns.requireUsable(batch.rowsPlace, batch::warn);
    }

    /** The merged file is finished before it is signed, so it waits in a scratch store. */
    private Outcome merge(OutputStream out) throws IOException {
        if (signer == null) {
            return mergeUnsigned(out);
        }
        if (batch.job().has(Job.Flag.FLATTEN)) {
            batch.job().signingSettings().requireNoField();
        }
        try (var merged = new Scratch()) {
            Outcome outcome = mergeUnsigned(merged.appender());
            if (outcome.written() > 0) {
                batch.template.sign(merged, signer, out, batch::warn);
            }
            return outcome;
        }
    }

    private Outcome mergeUnsigned(OutputStream out) throws IOException {
        var output = new MergedOutput(batch, out, first, last, cancellation());
        // One thread fills, so that all rows draw from the same font subsets in a fixed order, while this one writes.
        Outcome outcome = fillRows(output, 1);
        if (outcome.isCancelled()) {
            return outcome.cancelled(false);
        }
        if (outcome.written() > 0) {
            output.finish();
        }
        return outcome;
    }

    private Outcome fillRows(BatchOutput output, int workers) {
        Consumer<BadRow> report = badRows != null ? badRows : this::warnOf;
        BooleanSupplier isCancelled = cancellation().isWanted();
        Outcome outcome;
        try (RowReader rows = batch.rows.rows();
                var pipeline = new Pipeline(batch, workers, progress, report)) {
            Row row = next(rows);
            for (; row != null && row.number() <= last && !isCancelled.getAsBoolean(); row = next(rows)) {
                if (row.number() < first) {
                    output.pass(row);
                } else {
                    pipeline.submit(row, output);
                }
            }
            outcome = pipeline.finish();
            outcome = row != null && row.number() <= last ? outcome.cancelled(true) : outcome;
        }
        Message remark = batch.columns.unused(batch.attachments.columnsAfter(batch.ownColumns()));
        if (outcome.done() == 0) {
            remark = outcome.isCancelled() ? null : noRows();
        }
        if (remark != null) {
            batch.warn(new Warning(Warning.Kind.DATA, remark).at(batch.rowsPlace));
        }
        return outcome;
    }

    private Message noRows() {
        return first > 1 ? Message.of("batch.no-rows-in-range").with("first", first) : Message.of("batch.no-rows");
    }

    private @Nullable Row next(RowReader rows) {
        return Refusals.callAt(batch.rowsPlace, rows::next);
    }

    /** The threads that fill rows ask too, so that a form's script does not hold up the end. */
    private Cancellation cancellation() {
        Thread caller = Thread.currentThread();
        return new Cancellation(() -> cancelled || batch.cancellation.getAsBoolean() || caller.isInterrupted());
    }

    private void warnOf(BadRow row) {
        PdfException cause = row.cause();
        batch.warn(new Warning(Warning.Kind.DATA, cause.details()).at(cause.location()));
    }
}
