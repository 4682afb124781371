package org.inkfield.script;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.ConsString;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** What {@link Checkpoints} makes a script call. The names cannot be guessed or listed, so a script cannot put its own first. */
final class Operators {
    private static final String SECRET =
            "#" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    static final String CHECK = SECRET + "c";
    static final String ADD = SECRET + "a";
    static final String JOIN = SECRET + "j";
    static final String PROPERTY = SECRET + "p";
    static final String ADD_TO = SECRET + "t";

    private static final int STEPS_OF_A_CALL = 100;
    private static final int BYTES_OF_A_CALL = 64;
    private static final int BYTES_OF_A_CHECK = 16;
    private static final Map<String, Callable> ALL = Map.of(
            CHECK, (context, scope, self, arguments) -> check(context, arguments),
            ADD, (context, scope, self, arguments) -> add(context, arguments[0], arguments[1]),
            JOIN, (context, scope, self, arguments) -> add(context, arguments[0], ScriptRuntime.toString(arguments[1])),
            PROPERTY, (context, scope, self, arguments) -> Property.of(context, scope, arguments[0], arguments[1]),
            ADD_TO, (context, scope, self, arguments) -> ((Property) arguments[0]).add(context, scope, arguments[1]));

    private record Property(Object owner, Object key, Object value) {
        static Property of(Context context, Scriptable scope, Object owner, Object key) {
            ScriptContext.meter(context).charge(0);
            return new Property(owner, key, ScriptRuntime.getObjectElem(owner, key, context, scope));
        }

        Object add(Context context, Scriptable scope, Object operand) {
            return ScriptRuntime.setObjectElem(owner, key, Operators.add(context, value, operand), context, scope);
        }
    }

    private Operators() {}

    static @Nullable Callable named(String name) {
        return name.startsWith("#") ? ALL.get(name) : null;
    }

    private static Object check(Context context, Object[] arguments) {
        Meter meter = ScriptContext.meter(context);
        meter.refund(STEPS_OF_A_CALL, BYTES_OF_A_CHECK);
        meter.charge(0);
        return arguments.length == 0 ? Undefined.instance : arguments[0];
    }

    private static Object add(Context context, Object left, Object right) {
        Meter meter = ScriptContext.meter(context);
        if (left instanceof Number && right instanceof Number) {
            meter.refund(STEPS_OF_A_CALL, BYTES_OF_A_CALL);
            return ScriptRuntime.add(left, right, context);
        }
        Object first = ScriptRuntime.toPrimitive(left);
        Object second = ScriptRuntime.toPrimitive(right);
        if (!(first instanceof CharSequence) && !(second instanceof CharSequence)) {
            return ScriptRuntime.add(first, second, context);
        }
        CharSequence head = ScriptRuntime.toCharSequence(first);
        CharSequence tail = ScriptRuntime.toCharSequence(second);
        Meter.checkText((long) head.length() + tail.length());
        // Empty parts would let a short text have any number of them, and take for ever to be joined.
        if (head.isEmpty() || tail.isEmpty()) {
            return head.isEmpty() ? tail : head;
        }
        return new ConsString(head, tail);
    }
}
