package org.inkfield.script;

import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** A function written in Java, metered before and after each call. It is far cheaper to make than Rhino's own. */
@SuppressWarnings("serial")
final class Builtin extends ScriptableObject implements Function {
    private static final int CHARACTERS_IN_A_STEP = 8;

    private final Callable body;
    private @Nullable Function constructor;

    Builtin(Scriptable global, Callable body) {
        super(global, getFunctionPrototype(global));
        this.body = body;
    }

    /** Makes this stand for a constructor, whose properties it shows. */
    Builtin constructing(Function original) {
        constructor = original;
        return this;
    }

    @Override
    public Object call(Context context, Scriptable scope, @Nullable Scriptable self, Object[] arguments) {
        Meter meter = ScriptContext.meter(context);
        long characters = 0;
        for (Object argument : arguments) {
            characters += CHARACTERS_IN_A_STEP + length(argument);
        }
        meter.charge(1 + characters / CHARACTERS_IN_A_STEP);
        Object result = body.call(context, scope, self, arguments);
        if (result instanceof CharSequence text) {
            Meter.checkText(text.length());
        }
        return result;
    }

    /** The length of a text or of a String object, and otherwise 0. */
    static int length(@Nullable Object value) {
        if (value instanceof Scriptable object && object.getClassName().equals("String")) {
            return object.get("length", object) instanceof Number length ? length.intValue() : 0;
        }
        return value instanceof CharSequence text ? text.length() : 0;
    }

    @Override
    public Scriptable construct(Context context, Scriptable scope, Object[] arguments) {
        if (constructor != null && call(context, scope, null, arguments) instanceof Scriptable made) {
            return made;
        }
        throw ScriptRuntime.typeError("This function is not a constructor.");
    }

    @Override
    public Object get(String name, Scriptable start) {
        Object own = super.get(name, start);
        return NOT_FOUND.equals(own) && constructor != null ? constructor.get(name, constructor) : own;
    }

    @Override
    public boolean hasInstance(Scriptable instance) {
        return constructor != null && constructor.hasInstance(instance);
    }

    @Override
    public Object getDefaultValue(Class<?> hint) {
        return "function () { [native code] }";
    }

    @Override
    public String getTypeOf() {
        return "function";
    }

    @Override
    public String getClassName() {
        return "Function";
    }
}
