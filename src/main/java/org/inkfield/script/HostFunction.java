package org.inkfield.script;

import org.jspecify.annotations.Nullable;

/** A function that we offer to scripts. It may throw a {@link ScriptFailure}. */
@FunctionalInterface
public interface HostFunction {
    /** Returns one of the {@link Values}. */
    @Nullable
    Object call(Arguments arguments);
}
