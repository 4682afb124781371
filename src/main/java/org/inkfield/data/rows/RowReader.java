package org.inkfield.data.rows;

import org.jspecify.annotations.Nullable;

/** One pass through rows, on one thread. */
public interface RowReader extends AutoCloseable {
    /** Returns the next row, or null after the last. */
    @Nullable
    Row next();

    @Override
    default void close() {}
}
