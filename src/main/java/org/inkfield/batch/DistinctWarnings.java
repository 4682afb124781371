package org.inkfield.batch;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.problem.Warning;

/** Passes each warning to a listener once, and never from two threads at a time. */
final class DistinctWarnings implements Consumer<Warning> {
    private final Consumer<Warning> listener;
    private final Set<Warning> passed = new HashSet<>();

    DistinctWarnings(Consumer<Warning> listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void accept(Warning warning) {
        if (passed.add(warning)) {
            listener.accept(warning);
        }
    }
}
