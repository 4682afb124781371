package org.inkfield.script;

import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ScriptRuntime;

/**
 * What passes between us and a script, and JavaScript's conversions of it. A script gives null, {@link #UNDEFINED}, a Boolean,
 * a Double, a String, a {@link HostObject} or a {@link ScriptObject}. It also takes any Number, a {@link HostFunction}, a List
 * (as a new array) and a Map with texts for keys (as a new object). Nothing else is let in.
 */
public final class Values {
    public static final Object UNDEFINED = Special.UNDEFINED;
    /** Says that an object has no such property. */
    public static final Object ABSENT = Special.ABSENT;

    private enum Special {
        UNDEFINED,
        ABSENT
    }

    private Values() {}

    public static boolean isNothing(@Nullable Object value) {
        return value == null || value instanceof Special;
    }

    /** {@code String(value)} */
    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Number number) {
            return ScriptRuntime.numberToString(number.doubleValue(), 10);
        } else if (value instanceof ScriptObject object) {
            return object.text();
        } else if (value instanceof HostObject host) {
            Object primitive = host.primitive();
            return primitive == ABSENT ? "[object " + host.className() + "]" : text(primitive);
        }
        return value instanceof Special ? "undefined" : String.valueOf(value);
    }

    /** {@code Number(value)} */
    public static double number(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof ScriptObject object) {
            return object.number();
        }
        return value == null ? 0 : ScriptRuntime.toNumber(text(value));
    }

    /** {@code Boolean(value)} */
    public static boolean flag(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0 && !Double.isNaN(number.doubleValue());
        }
        return value instanceof String text ? !text.isEmpty() : !isNothing(value);
    }
}
