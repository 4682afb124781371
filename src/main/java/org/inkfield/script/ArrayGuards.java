package org.inkfield.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Bounds the methods of arrays, whose length may be four billion at no cost. */
final class ArrayGuards {
    private static final int STEPS_OF_AN_ELEMENT = 2;
    private static final int BYTES_OF_AN_ELEMENT = 48;
    private static final int CHARACTERS_IN_A_STEP = 32;
    private static final String JOINING = "joining";

    private ArrayGuards() {}

    /** The elements of an array or of what looks like one. A hole is {@code Scriptable.NOT_FOUND}. */
    static List<Object> elements(Scriptable object, Meter meter) {
        int length = length(object, meter);
        List<Object> elements = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            meter.charge(STEPS_OF_AN_ELEMENT);
            elements.add(ScriptableObject.getProperty(object, i));
        }
        return elements;
    }

    /** The elements, with undefined for each hole. */
    static Object[] values(Scriptable object, Meter meter) {
        List<Object> elements = elements(object, meter);
        elements.replaceAll(element -> Scriptable.NOT_FOUND.equals(element) ? Undefined.instance : element);
        return elements.toArray();
    }

    private static int length(Scriptable object, Meter meter) {
        Object property = ScriptableObject.getProperty(object, "length");
        double length = Scriptable.NOT_FOUND.equals(property) ? 0 : Math.max(0, ScriptRuntime.toInteger(property));
        if (length > Meter.LONGEST_ARRAY) {
            throw Stop.memory();
        }
        // A hole is sought in each prototype.
        for (Scriptable holder = object; holder != null; holder = holder.getPrototype()) {
            meter.charge((long) length);
        }
        meter.reserve((long) (length * BYTES_OF_AN_ELEMENT));
        return (int) length;
    }

    /** Only a true array is sure to have the same length when it is asked again, so anything else is copied into one. */
    private static NativeArray receiver(Call call) {
        if (call.self() instanceof NativeArray array) {
            length(array, call.meter());
            return array;
        }
        Scriptable copy = call.context()
                .newArray(call.scope(), elements(call.self(), call.meter()).toArray());
        call.on(copy);
        return (NativeArray) copy;
    }

    static Object reading(Call call) {
        receiver(call);
        return call.proceed();
    }

    static Object changing(Call call) {
        Scriptable original = call.self();
        NativeArray changed = receiver(call);
        Object result = call.proceed();
        if (changed.equals(original)) {
            return result;
        }
        Object[] values = values(changed, call.meter());
        for (int i = 0; i < values.length; i++) {
            call.meter().charge(1);
            ScriptableObject.putProperty(original, i, values[i]);
        }
        ScriptableObject.putProperty(original, "length", values.length);
        return changed.equals(result) ? original : result;
    }

    static Object visiting(Call call) {
        return reading(call.metering(0));
    }

    static Object searching(Call call) {
        long comparisons = receiver(call).getLength();
        call.meter().charge(comparisons * (Builtin.length(call.get(0)) / CHARACTERS_IN_A_STEP));
        // Comparing joins each lazily joined text of the same length.
        call.meter().reserve(Math.max(0, comparisons * (Builtin.length(call.get(0)) - BYTES_OF_AN_ELEMENT * 8L)));
        return call.proceed();
    }

    static Object sort(Call call) {
        Callable byText = (context, scope, self, pair) ->
                ScriptRuntime.toString(pair[0]).compareTo(ScriptRuntime.toString(pair[1]));
        return changing(call.has(0) ? call.metering(0) : call.with(call.function(byText)));
    }

    static Object from(Call call) {
        Scriptable source = ScriptRuntime.toObject(call.context(), call.scope(), call.get(0));
        return call.set(0, call.context().newArray(call.scope(), values(source, call.meter())))
                .metering(1)
                .proceed();
    }

    static Object concat(Call call) {
        List<Object> all = new ArrayList<>();
        for (int i = -1; i < call.size(); i++) {
            Object part = i < 0 ? call.self() : call.get(i);
            if (part instanceof NativeArray array) {
                all.addAll(elements(array, call.meter()));
            } else {
                all.add(part);
            }
        }
        return call.context().newArray(call.scope(), all.toArray());
    }

    static Object join(Call call) {
        Scriptable array = call.self();
        String separator = call.has(0) ? call.asText(0) : ",";
        Joining outer = (Joining) call.context().getThreadLocal(JOINING);
        for (Joining open = outer; open != null; open = open.outer) {
            if (open.array.equals(array)) {
                return "";
            }
        }
        call.context().putThreadLocal(JOINING, new Joining(array, outer));
        try {
            StringBuilder joined = new StringBuilder();
            Object[] values = values(array, call.meter());
            for (int i = 0; i < values.length; i++) {
                String text =
                        values[i] == null || Undefined.isUndefined(values[i]) ? "" : ScriptRuntime.toString(values[i]);
                Meter.checkText(
                        joined.append(i == 0 ? "" : separator).append(text).length());
            }
            return joined.toString();
        } finally {
            call.context().putThreadLocal(JOINING, outer);
        }
    }

    /** The arrays that are being joined, so that one that contains itself ends. */
    private record Joining(Scriptable array, @Nullable Joining outer) {}
}
