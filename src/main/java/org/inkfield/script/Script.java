package org.inkfield.script;

import org.jspecify.annotations.Nullable;

/** JavaScript source, compiled when it first runs. Any number of sandboxes and threads may share it. Making one loads no engine. */
public final class Script {
    private final String source;
    private volatile @Nullable Object compiled;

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
}
