package org.inkfield.ui.controls;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs long work in the background. The window shows each running job with a button that cancels it. */
public final class Jobs {
    private final Executor background;
    private final Executor window;
    private final ObservableList<BackgroundJob> running = FXCollections.observableArrayList();

    public Jobs(Executor background, Executor window) {
        this.background = background;
        this.window = window;
    }

    /** Returns threads that do not keep the application alive. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            var thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public ObservableList<BackgroundJob> running() {
        return running;
    }

    /**
     * Starts work, and later calls one of the two consumers on the window's thread. Work that was stopped fails with a
     * CancellationException, about which {@link Dialogs#fail} keeps silent.
     */
    public <T> BackgroundJob run(
            String title, Function<BackgroundJob, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        var job = new BackgroundJob(title, window);
        running.add(job);
        background.execute(() -> {
            Runnable outcome = attempt(() -> work.apply(job), done, failed);
            window.execute(() -> {
                running.remove(job);
                outcome.run();
            });
        });
        return job;
    }

    /** Runs an action once the jobs that are running now have ended, for they may still need what it releases. */
    public void afterRunningJobs(Runnable action) {
        List<BackgroundJob> awaited = List.copyOf(running);
        if (awaited.isEmpty()) {
            action.run();
            return;
        }
        running.addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable changed) {
                if (Collections.disjoint(running, awaited)) {
                    running.removeListener(this);
                    action.run();
                }
            }
        });
    }

    /** Runs something on the window's thread, from any thread. */
    public void onWindowThread(Runnable action) {
        window.execute(action);
    }

    /** Runs something on the window's thread after a second, which leaves the processor to the first page. */
    public void soon(Runnable action) {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, window).execute(action);
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return () -> failed.accept(e);
        }
    }
}
