package org.inkfield.ui.fill.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.inkfield.ui.controls.Jobs;
import org.jspecify.annotations.Nullable;

/**
 * Runs one tab's scripts, one event after another, away from the window's thread. The window waits for an event only
 * too briefly to be felt, which is nearly always enough, and otherwise goes on and takes the result when it comes.
 */
final class ScriptThread {
    /** One event. It reads the window's state, and returns the work for the other thread, which returns how to end. */
    interface Task {
        Supplier<Runnable> begin();
    }

    static final long PATIENCE_MILLIS = 80;

    private final Executor window;
    private final ThreadPoolExecutor worker = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), Jobs.daemons("Inkfield scripts"));
    private final Deque<Task> waiting = new ArrayDeque<>();
    private final Deque<Runnable> awaitingRest = new ArrayDeque<>();
    private @Nullable CompletableFuture<Runnable> running;
    private boolean isUnwanted;

    ScriptThread(Executor window) {
        this.window = window;
    }

    boolean isIdle() {
        return running == null && waiting.isEmpty();
    }

    /** Adds a task, and waits for it unless earlier ones are overdue. */
    void run(Task task) {
        catchUp();
        boolean wasIdle = isIdle();
        add(task);
        if (wasIdle) {
            finishWithin(PATIENCE_MILLIS);
        }
    }

    void add(Task task) {
        waiting.add(task);
        startNext();
    }

    /** Runs something once no task is left, which may be now. */
    void whenIdle(Runnable action) {
        if (isIdle()) {
            action.run();
        } else {
            awaitingRest.add(action);
        }
    }

    /** Ends the tasks whose work is done. */
    void catchUp() {
        finishWithin(0);
    }

    /** Ends as many tasks as get done in some time, and returns whether that is all of them. */
    boolean finishWithin(long millis) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (running != null && isDoneBy(deadline)) {
            finish(running);
        }
        return isIdle();
    }

    /** Waits a moment for the running task's work, and leaves its ending for later. */
    boolean awaitWork() {
        return isDoneBy(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS));
    }

    /** Forgets every task, as after an undo. */
    void clear() {
        waiting.clear();
        isUnwanted = running != null;
    }

    private boolean isDoneBy(long deadline) {
        try {
            if (running != null) {
                running.get(Math.max(0, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
            }
            return true;
        } catch (ExecutionException thrownByFinish) {
            return true;
        } catch (TimeoutException overdue) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void startNext() {
        if (running == null && !waiting.isEmpty()) {
            CompletableFuture<Runnable> work =
                    CompletableFuture.supplyAsync(waiting.remove().begin(), worker);
            running = work;
            worker.execute(() -> window.execute(() -> finish(work)));
        }
        while (isIdle() && !awaitingRest.isEmpty()) {
            awaitingRest.remove().run();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void finish(CompletableFuture<Runnable> work) {
        if (work != running) {
            return;
        }
        boolean isWanted = !isUnwanted;
        running = null;
        isUnwanted = false;
        try {
            if (isWanted) {
                work.join().run();
            }
        } finally {
            startNext();
        }
    }
}
