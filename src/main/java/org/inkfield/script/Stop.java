package org.inkfield.script;

/** Ends a script. The interpreter runs neither a catch nor a finally block for an Error. */
final class Stop extends Error {
    private static final long serialVersionUID = 1;

    private final RuntimeException reason;

    Stop(RuntimeException reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    static Stop memory() {
        return new Stop(ScriptFailure.limit("memory"));
    }

    static Stop time() {
        return new Stop(ScriptFailure.limit("time"));
    }

    /** What the sandbox's caller is to see. */
    RuntimeException reason() {
        return reason;
    }
}
