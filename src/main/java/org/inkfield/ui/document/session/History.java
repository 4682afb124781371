package org.inkfield.ui.document.session;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The states before and after the present one. States share nearly everything, so none is ever dropped. */
final class History {
    /** A state, with the name of the change that leads away from it on undo or to it on redo. */
    record Step(String label, State state) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private @Nullable Object openKey;

    void record(String label, @Nullable Object mergeKey, State before) {
        if (mergeKey == null || !mergeKey.equals(openKey)) {
            past.push(new Step(label, before));
        }
        openKey = mergeKey;
        future.clear();
    }

    void closeStep() {
        openKey = null;
    }

    State undo(State present) {
        return move(past, future, present);
    }

    State redo(State present) {
        return move(future, past, present);
    }

    String undoLabel() {
        return past.isEmpty() ? "" : past.getFirst().label();
    }

    String redoLabel() {
        return future.isEmpty() ? "" : future.getFirst().label();
    }

    private State move(Deque<Step> from, Deque<Step> to, State present) {
        closeStep();
        if (from.isEmpty()) {
            return present;
        }
        Step step = from.pop();
        to.push(new Step(step.label(), present));
        return step.state();
    }
}
