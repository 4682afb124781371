package org.inkfield.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** An object, array or function that a script made. Reading it may run the script's code, and so may throw a {@link ScriptFailure}. */
public final class ScriptObject {
    private final Sandbox sandbox;
    private final Scriptable target;

    ScriptObject(Sandbox sandbox, Scriptable target) {
        this.sandbox = sandbox;
        this.target = target;
    }

    public boolean isArray() {
        return target instanceof NativeArray;
    }

    public boolean isDate() {
        return target.getClassName().equals("Date");
    }

    /** Whether it is an object such as {@code {a: 1}}. */
    public boolean isPlain() {
        return target.getClassName().equals("Object");
    }

    /** The property, or {@link Values#ABSENT}. */
    public @Nullable Object get(String name) {
        return sandbox.inside(bridge -> {
            Object value = ScriptableObject.getProperty(target, name);
            return Scriptable.NOT_FOUND.equals(value) ? Values.ABSENT : bridge.toHost(value);
        });
    }

    public void set(String name, @Nullable Object value) {
        sandbox.inside(bridge -> {
            ScriptableObject.putProperty(target, name, bridge.toScript(value));
            return null;
        });
    }

    public List<@Nullable Object> elements() {
        List<@Nullable Object> elements = new ArrayList<>();
        sandbox.inside(bridge -> elements.addAll(
                bridge.toHost(ArrayGuards.values(target, ScriptContext.meter(Context.getCurrentContext())))));
        return elements;
    }

    /** Calls this function, with the global object for {@code this}. */
    public @Nullable Object call(List<?> arguments) {
        if (!(target instanceof Callable function)) {
            throw ScriptFailure.error("TypeError: The object is not a function.");
        }
        Scriptable global = ScriptableObject.getTopLevelScope(target);
        return sandbox.inside(bridge ->
                bridge.toHost(function.call(Context.getCurrentContext(), global, global, bridge.toScript(arguments))));
    }

    String text() {
        return (String) Objects.requireNonNull(sandbox.inside(bridge -> ScriptRuntime.toString(target)));
    }

    double number() {
        return (Double) Objects.requireNonNull(sandbox.inside(bridge -> ScriptRuntime.toNumber(target)));
    }

    Sandbox sandbox() {
        return sandbox;
    }

    Scriptable target() {
        return target;
    }
}
