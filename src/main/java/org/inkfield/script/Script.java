package org.inkfield.script;

import org.jspecify.annotations.Nullable;

/** JavaScript source, compiled when it first runs. Any number of sandboxes and threads may share it. Making one loads no engine. */
public final class Script {
    private static final double AFTER_A_LIMIT = 1.0 / 16;
    private static final int HEADROOM = 4;

    private final String source;
    private volatile @Nullable Object compiled;
    private volatile double share = 1;
    private volatile double needed;

    private Script(String source) {
        this.source = source;
    }

    public static Script of(String source) {
        return new Script(source);
    }

    public String source() {
        return source;
    }

    /** The engine's code, or the {@link ScriptFailure} of compiling it. */
    Object compiled(ScriptContext context) {
        Object known = compiled;
        if (known == null) {
            synchronized (this) {
                known = compiled;
                if (known == null) {
                    known = context.compileOrFailure(source);
                    compiled = known;
                }
            }
        }
        return known;
    }

    /**
     * The part of a full budget that a run gets. It shrinks with each limit that the script hits, so that the rows of a batch do
     * not each pay in full, but never below a multiple of what a finished run has needed.
     */
    double share() {
        return Math.max(share, HEADROOM * needed);
    }

    synchronized void hitLimit() {
        share *= AFTER_A_LIMIT;
    }

    void finished(double used) {
        if (used > needed) {
            synchronized (this) {
                needed = Math.max(needed, used);
            }
        }
    }
}
