package org.inkfield.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.JSFunction;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** An estimate of what scripts keep from one run to the next, found by walking their objects without running their code. */
final class KeptMemory {
    private static final long MOST_BYTES = 48L << 20;
    private static final int BYTES_OF_AN_OBJECT = 96;
    private static final int BYTES_OF_A_PROPERTY = 40;
    private static final int BYTES_OF_CODE_FOR_A_CHARACTER = 4;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Scriptable> waiting = new ArrayDeque<>();
    private long bytes;

    /** Joining a text for good frees its parts, which may weigh far more than its characters. */
    private final boolean joinsTexts;

    private KeptMemory(boolean joinsTexts) {
        this.joinsTexts = joinsTexts;
    }

    static boolean isTooMuch(Collection<? extends Scriptable> roots) {
        KeptMemory kept = new KeptMemory(true);
        roots.forEach(kept::add);
        return kept.exceeds(MOST_BYTES);
    }

    /** The global variables that hold a large part of what is allowed. */
    static List<String> heavyVariables(Global global) {
        KeptMemory kept = new KeptMemory(false);
        kept.seen.add(global);
        List<String> heavy = new ArrayList<>();
        for (Object id : global.getIds()) {
            kept.bytes = 0;
            kept.waiting.clear();
            if (id instanceof String name && !global.isLost(name)) {
                kept.visitProperty(global, name);
                if (kept.exceeds(MOST_BYTES / 8)) {
                    heavy.add(name);
                }
            }
        }
        return heavy;
    }

    private boolean exceeds(long limit) {
        while (!waiting.isEmpty() && bytes <= limit) {
            visit(waiting.pop());
        }
        return bytes > limit;
    }

    private void add(@Nullable Object value) {
        if (bytes > MOST_BYTES) {
            return;
        }
        if (value instanceof CharSequence text && (text.length() < BYTES_OF_AN_OBJECT || seen.add(text))) {
            bytes += (long) (joinsTexts ? text.toString() : text).length() * Character.BYTES;
        } else if (value instanceof Scriptable object && seen.add(object)) {
            bytes += BYTES_OF_AN_OBJECT;
            waiting.push(object);
        }
    }

    private void visit(Scriptable scriptable) {
        add(scriptable.getPrototype());
        add(scriptable.getParentScope());
        if (!(scriptable instanceof ScriptableObject object)) {
            return;
        } else if (object instanceof NativeArray array) {
            bytes += Math.min(array.getLength(), MOST_BYTES / Long.BYTES) * Integer.BYTES;
        } else if (object instanceof JSFunction function && seen.add(function.getDescriptor())) {
            bytes += (long) function.getDescriptor().getRawSource().length() * BYTES_OF_CODE_FOR_A_CHARACTER;
        } else if (object.getClassName().equals("RegExp")) {
            bytes += (long) object.toString().length() * BYTES_OF_A_PROPERTY;
        } else if (Builtin.length(object) > 0) {
            bytes += (long) Builtin.length(object) * Character.BYTES;
        }
        if (object.getAssociatedValue(ObjectGuards.HIDDEN) instanceof Collection<?> hidden) {
            hidden.forEach(this::add);
        }
        for (Object id : object.getAllIds()) {
            bytes += BYTES_OF_A_PROPERTY;
            add(id);
            visitProperty(object, id);
        }
    }

    private void visitProperty(ScriptableObject object, Object id) {
        String name = id instanceof String text ? text : null;
        int index = id instanceof Integer number ? number : 0;
        Object getter = object.getGetterOrSetter(name, index, object, false);
        Object setter = object.getGetterOrSetter(name, index, object, true);
        if (getter instanceof Scriptable || setter instanceof Scriptable) {
            add(getter);
            add(setter);
        } else if (name != null && object instanceof Global global) {
            add(global.variable(name));
        } else if (name != null) {
            add(object.get(name, object));
        } else {
            add(object.get(index, object));
        }
    }
}
