package org.inkfield.script;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.TopLevel;
import org.mozilla.javascript.Undefined;

/** The global object of a sandbox: the standard objects and the scripts' variables, and behind them the host's names. */
@SuppressWarnings("serial")
final class Global extends TopLevel {
    private final Bridge bridge;
    private final Set<String> lost = new HashSet<>();
    private @Nullable HostObject host;

    Global(Sandbox sandbox) {
        bridge = new Bridge(sandbox, this);
    }

    void fill(Context context, HostObject names) {
        Library.install(context, this);
        host = names;
    }

    /** Rhino would build every kind of typed array here, only for us to remove it. */
    @Override
    public void cacheBuiltins(Scriptable scope, boolean isSealed) {
        for (Builtins builtin : Builtins.values()) {
            if (builtin != Builtins.Symbol && !Library.hasGlobal(builtin.name())) {
                delete(builtin.name());
            }
        }
        super.cacheBuiltins(scope, isSealed);
    }

    Bridge bridge() {
        return bridge;
    }

    boolean defines(String name) {
        return super.has(name, this);
    }

    Object variable(String name) {
        return super.get(name, this);
    }

    /** Frees what a variable holds. A script that reads it is stopped, until one has set it anew. */
    void lose(String name) {
        super.put(name, this, Undefined.instance);
        lost.add(name);
    }

    boolean isLost(String name) {
        return !lost.isEmpty() && lost.contains(name);
    }

    @Override
    public @Nullable Object get(String name, Scriptable start) {
        Object operator = Operators.named(name);
        if (operator != null) {
            return operator;
        } else if (isLost(name)) {
            throw Stop.memory();
        }
        Object own = super.get(name, start);
        return NOT_FOUND.equals(own) && host != null ? bridge.get(host, name) : own;
    }

    @Override
    public boolean has(String name, Scriptable start) {
        return super.has(name, start) || !NOT_FOUND.equals(get(name, start));
    }

    @Override
    public void put(String name, Scriptable start, Object value) {
        lost.remove(name);
        if (host == null || super.has(name, start) || !bridge.set(host, name, value)) {
            super.put(name, start, value);
        }
    }
}
