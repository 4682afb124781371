package org.inkfield.script;

import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** {@code toSource}, with which Acrobat's forms keep an object in a hidden field. Rhino's own has no bound. */
final class SourceText {
    private static final int DEEPEST = 200;

    private final Call call;
    private final StringBuilder text = new StringBuilder();

    private SourceText(Call call) {
        this.call = call;
    }

    static Object of(Call call) {
        var source = new SourceText(call);
        source.add(call.self(), 0);
        return call.self() instanceof NativeArray ? source.text.toString() : "(" + source.text + ")";
    }

    private void add(@Nullable Object value, int depth) {
        call.meter().charge(1);
        Meter.checkText(depth > DEEPEST ? Long.MAX_VALUE : text.length());
        if (value instanceof CharSequence) {
            text.append('"')
                    .append(ScriptRuntime.escapeString(value.toString()))
                    .append('"');
        } else if (value instanceof NativeArray array) {
            Object[] elements = ArrayGuards.values(array, call.meter());
            text.append('[');
            for (int i = 0; i < elements.length; i++) {
                text.append(i == 0 ? "" : ", ");
                add(elements[i], depth + 1);
            }
            text.append(']');
        } else if (value instanceof Scriptable object && !(value instanceof Callable)) {
            addObject(object, depth);
        } else {
            text.append(ScriptRuntime.toString(value));
        }
    }

    private void addObject(Scriptable object, int depth) {
        switch (object.getClassName()) {
            case "Date" ->
                text.append("new Date(")
                        .append(ScriptRuntime.toString(ScriptRuntime.toNumber(object)))
                        .append(')');
            case "String" -> add(ScriptRuntime.toString(object), depth);
            case "Number", "Boolean", "RegExp" -> text.append(ScriptRuntime.toString(object));
            default -> {
                Object[] keys = object.getIds();
                text.append('{');
                for (int i = 0; i < keys.length; i++) {
                    text.append(i == 0 ? "" : ", ");
                    add(keys[i], depth);
                    text.append(':');
                    add(ScriptRuntime.getObjectElem(object, keys[i], call.context()), depth + 1);
                }
                text.append('}');
            }
        }
    }
}
