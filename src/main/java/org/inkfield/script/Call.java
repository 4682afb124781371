package org.inkfield.script;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/**
 * A script's call of a built-in function, on its way through a guard. A guard passes on the very values that it measured, since
 * an object could answer differently when it is converted again.
 */
final class Call {
    private final Callable original;
    private final Context context;
    private final Scriptable scope;
    private @Nullable Scriptable self;
    private Object[] arguments;

    Call(Callable original, Context context, Scriptable scope, @Nullable Scriptable self, Object[] arguments) {
        this.original = original;
        this.context = context;
        this.scope = scope;
        this.self = self;
        this.arguments = arguments;
    }

    Object proceed() {
        return original.call(context, scope, self, arguments);
    }

    Context context() {
        return context;
    }

    Scriptable scope() {
        return scope;
    }

    Meter meter() {
        return ScriptContext.meter(context);
    }

    Scriptable self() {
        if (self == null || Undefined.isUndefined(self)) {
            throw ScriptRuntime.typeError("A method was called on null or undefined.");
        }
        return self;
    }

    int size() {
        return arguments.length;
    }

    Object get(int index) {
        return index < arguments.length ? arguments[index] : Undefined.instance;
    }

    boolean has(int index) {
        return !Undefined.isUndefined(get(index));
    }

    Call on(Scriptable receiver) {
        self = receiver;
        return this;
    }

    Call with(Object... all) {
        arguments = all;
        return this;
    }

    Call set(int index, Object value) {
        int given = arguments.length;
        arguments = Arrays.copyOf(arguments, Math.max(given, index + 1));
        Arrays.fill(arguments, given, arguments.length, Undefined.instance);
        arguments[index] = value;
        return this;
    }

    /** The receiver as a text, which it then is for good. */
    String selfAsText() {
        String text = ScriptRuntime.toString(self());
        self = ScriptRuntime.toObject(context, scope, text);
        return text;
    }

    /** An argument as a text, which it then is for good. */
    String asText(int index) {
        String text = ScriptRuntime.toString(get(index));
        set(index, text);
        return text;
    }

    /** An argument as a whole number, which it then is for good. */
    double asInteger(int index) {
        double number = ScriptRuntime.toInteger(get(index));
        set(index, number);
        return number;
    }

    /** Meters an argument that is a function, which Rhino may call in a loop of its own. */
    Call metering(int index) {
        return get(index) instanceof Callable function ? set(index, function(function)) : this;
    }

    Builtin function(Callable body) {
        return new Builtin(ScriptRuntime.getTopCallScope(context), body);
    }
}
