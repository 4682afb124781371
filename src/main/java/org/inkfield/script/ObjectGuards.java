package org.inkfield.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Bounds the methods of Object, Function and JSON. */
final class ObjectGuards {
    /** Where an object holds what none of its properties shows, for {@link KeptMemory}. */
    static final String HIDDEN = "hidden";

    private static final int MOST_ARGUMENTS = 1 << 16;
    private static final int BYTES_OF_A_PROPERTY = 128;
    private static final int BYTES_TO_PARSE_A_CHARACTER = 64;
    private static final int DEEPEST_JSON = 200;
    private static final int WIDEST_INDENT = 10;

    private ObjectGuards() {}

    static Object overProperties(Call call) {
        for (int i = 0; i < Math.min(2, call.size()); i++) {
            long count = call.get(i) instanceof NativeArray array
                    ? Math.min(array.getLength(), Meter.LONGEST_ARRAY)
                    : Builtin.length(call.get(i));
            call.meter().reserve(count * BYTES_OF_A_PROPERTY);
        }
        return call.proceed();
    }

    /** Copies one source at a time, so that each is paid for. */
    static Object assign(Call call) {
        Object[] sources = new Object[call.size()];
        Arrays.setAll(sources, call::get);
        Object target = call.with(call.get(0)).proceed();
        for (int i = 1; i < sources.length; i++) {
            overProperties(call.with(target, sources[i]));
        }
        return target;
    }

    static Object apply(Call call) {
        if (call.get(1) instanceof Scriptable list) {
            Object[] values = ArrayGuards.values(list, call.meter());
            checkCount(values.length);
            call.set(1, call.context().newArray(call.scope(), values));
        }
        return call.proceed();
    }

    static Object bind(Call call) {
        List<Object> held = new ArrayList<>(List.of(call.self()));
        for (int i = 0; i < call.size(); i++) {
            held.add(call.get(i));
        }
        Builtin bound = call.function((Callable) call.proceed());
        bound.associateValue(HIDDEN, held);
        return bound;
    }

    private static void checkCount(int arguments) {
        if (arguments > MOST_ARGUMENTS) {
            throw Stop.memory();
        }
    }

    static Object parse(Call call) {
        call.meter().reserve((long) call.asText(0).length() * BYTES_TO_PARSE_A_CHARACTER);
        return call.metering(1).proceed();
    }

    /** Every value passes a replacer of ours, since a few objects that share their parts make an endless text. */
    static Object stringify(Call call) {
        Object given = call.get(1);
        Set<String> wanted = new HashSet<>();
        if (given instanceof NativeArray names) {
            for (Object name : ArrayGuards.values(names, call.meter())) {
                call.meter().charge(Builtin.length(name));
                wanted.add(ScriptRuntime.toString(name));
            }
        }
        int indent = call.has(2) ? WIDEST_INDENT : 0;
        IdentityHashMap<Object, Integer> depths = new IdentityHashMap<>();
        long[] length = {0};
        Callable counting = (context, scope, holder, pair) -> {
            int depth = depths.getOrDefault(holder, 0);
            String key = ScriptRuntime.toString(pair[0]);
            if (given instanceof NativeArray
                    && depth > 0
                    && !(holder instanceof NativeArray)
                    && !wanted.contains(key)) {
                return Undefined.instance;
            }
            Object value = given instanceof Callable own
                    ? own.call(context, scope, holder, new Object[] {key, pair[1]})
                    : pair[1];
            if (value instanceof ScriptableObject object
                    && object.getClassName().equals("String")) {
                value = ScriptRuntime.toString(value);
            } else if (value instanceof Scriptable) {
                depths.put(value, depth + 1);
            }
            length[0] += 1
                    + (long) depth * indent
                    + Builtin.length(value)
                    + (holder instanceof NativeArray ? 0 : key.length());
            Meter.checkText(depth > DEEPEST_JSON ? Long.MAX_VALUE : length[0]);
            return value;
        };
        return call.set(1, call.function(counting)).proceed();
    }
}
