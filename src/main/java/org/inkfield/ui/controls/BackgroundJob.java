package org.inkfield.ui.controls;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** Work that is done off the window's thread, as the work itself and its progress bar see it. */
public final class BackgroundJob {
    private final String title;
    private final Executor window;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
    private final AtomicBoolean reportPending = new AtomicBoolean();
    private volatile double reported;
    private volatile boolean cancelled;

    BackgroundJob(String title, Executor window) {
        this.title = title;
        this.window = window;
    }

    public String title() {
        return title;
    }

    /** Returns the share that is done, or -1 while that is unknown. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** Reports progress from any thread, and stops the work by throwing if the job has been cancelled. */
    public void advance(long done, long total) {
        stopIfCancelled();
        reported = total > 0 ? Math.min(1, (double) done / total) : -1;
        if (!reportPending.getAndSet(true)) {
            window.execute(() -> {
                reportPending.set(false);
                progress.set(reported);
            });
        }
    }

    public void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
