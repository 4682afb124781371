package org.inkfield.ui.batch.model;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.inkfield.ui.controls.Jobs;
import org.jspecify.annotations.Nullable;

/** Runs one piece of background work at a time, of which only the newest counts. The ones between are never begun. */
final class LatestWork {
    private final Jobs jobs;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private @Nullable Runnable next;
    private long newest;

    LatestWork(Jobs jobs) {
        this.jobs = jobs;
    }

    ObservableBooleanValue busy() {
        return busy;
    }

    <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long turn = ++newest;
        Runnable start = () -> jobs.run(
                "",
                job -> work.get(),
                result -> end(turn, () -> done.accept(result)),
                failure -> end(turn, () -> failed.accept(failure)));
        if (busy.get()) {
            next = start;
        } else {
            busy.set(true);
            start.run();
        }
    }

    /** Ignores whatever is under way. */
    void drop() {
        newest++;
        next = null;
    }

    private void end(long turn, Runnable outcome) {
        Runnable waiting = next;
        next = null;
        if (waiting != null) {
            waiting.run();
            return;
        }
        busy.set(false);
        if (turn == newest) {
            outcome.run();
        }
    }
}
