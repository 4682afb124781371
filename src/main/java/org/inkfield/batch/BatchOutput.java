package org.inkfield.batch;

import java.util.function.Consumer;
import org.inkfield.data.rows.Row;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Where a run's documents go. Its own methods are called on the run's thread, in the order of the rows. */
interface BatchOutput {
    /** One row's work. */
    interface Work {
        /** Fills the document on a worker. A refusal is the row's own fault. */
        Filled fill(Consumer<Warning> warnings);
    }

    /** A row whose document is ready. */
    interface Filled {
        /**
         * Goes on with it on that worker, and returns what is left to do on the run's thread, in the order of the rows.
         * A refusal in either ends the run.
         */
        Runnable store();
    }

    /** Notes a row that lies before the run's range. */
    default void pass(Row row) {}

    /** Returns a row's work, or null if it was done before. A refusal is the row's own fault. */
    @Nullable
    Work workFor(Row row);
}
