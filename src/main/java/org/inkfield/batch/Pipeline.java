package org.inkfield.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.inkfield.data.rows.Row;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Keeps a few rows in work on each thread, and takes their results in order, so that memory does not grow with them. */
final class Pipeline implements AutoCloseable {
    private static final int ROWS_PER_WORKER = 24;

    /** Fewer rows wait where they are very large. */
    private static final long MOST_WEIGHT_IN_WORK = 16 << 20;

    private final Batch batch;
    private final ExecutorService workers;
    private final int capacity;
    private final Consumer<Outcome> progress;
    private final Consumer<BadRow> badRows;
    private final Deque<CompletableFuture<Result>> inWork = new ArrayDeque<>();
    private final WarningDigest digest = new WarningDigest();
    private Outcome outcome = Outcome.NOTHING;

    private record Result(
            Row row,
            @Nullable Runnable delivery,
            List<Warning> warnings,
            @Nullable PdfException fault) {}

    Pipeline(Batch batch, int threads, Consumer<Outcome> progress, Consumer<BadRow> badRows) {
        this.batch = batch;
        this.workers = Executors.newFixedThreadPool(threads, task -> new Thread(task, "inkfield-batch"));
        this.capacity = threads * ROWS_PER_WORKER;
        this.progress = progress;
        this.badRows = badRows;
    }

    void submit(Row row, BatchOutput output) {
        try {
            BatchOutput.Work work = output.workFor(row);
            inWork.add(
                    work == null
                            ? CompletableFuture.completedFuture(new Result(row, null, List.of(), null))
                            : CompletableFuture.supplyAsync(() -> perform(row, work), workers));
        } catch (PdfException e) {
            inWork.add(CompletableFuture.completedFuture(new Result(row, null, List.of(), e)));
        }
        if (inWork.size() >= capacity) {
            // Waking this thread for every row would cost the workers more than reading a row does.
            inWork.stream()
                    .skip(capacity / 2)
                    .findFirst()
                    .orElseThrow()
                    .exceptionally(toldInTurn -> null)
                    .join();
        }
        long room = Math.min(capacity, 1 + MOST_WEIGHT_IN_WORK / (1 + row.weight()));
        while (inWork.size() >= room || (!inWork.isEmpty() && inWork.element().isDone())) {
            takeOldest();
        }
    }

    private static Result perform(Row row, BatchOutput.Work work) {
        var warnings = new ArrayList<Warning>();
        BatchOutput.Filled filled;
        try {
            filled = work.fill(warnings::add);
        } catch (PdfException e) {
            return new Result(row, null, List.of(), e);
        }
        return new Result(row, filled.store(), warnings, null);
    }

    private void takeOldest() {
        Result result;
        try {
            result = inWork.remove().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        if (result.fault() != null && result.fault().kind() == PdfException.Kind.CANCELLED) {
            outcome = outcome.cancelled(true);
            return;
        } else if (result.fault() != null) {
            badRows.accept(batch.badRow(result.row(), result.fault()));
            outcome = outcome.plus(0, 0, 1);
        } else if (result.delivery() == null) {
            outcome = outcome.plus(0, 1, 0);
        } else {
            result.delivery().run();
            result.warnings().forEach(warning -> digest.add(result.row(), warning));
            outcome = outcome.plus(1, 0, 0);
        }
        progress.accept(outcome);
    }

    /** Waits for the rows in work, and tells the warnings about all rows. */
    Outcome finish() {
        while (!inWork.isEmpty()) {
            takeOldest();
        }
        digest.warnings().forEach(warning -> batch.warn(warning.at(batch.rowsPlace)));
        return outcome;
    }

    /** After a refusal too, no file is still being written when the run returns. */
    @Override
    public void close() {
        workers.shutdown();
        CompletableFuture.allOf(inWork.toArray(new CompletableFuture<?>[0]))
                .exceptionally(laterFault -> null)
                .join();
    }
}
