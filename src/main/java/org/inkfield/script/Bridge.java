package org.inkfield.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** The one way between our {@link Values} and the engine's. No other Java object gets through. */
final class Bridge {
    private static final int STEPS_OF_A_CALL = 100;
    private static final int MOST_REMEMBERED = 100_000;

    private final Sandbox sandbox;
    private final Scriptable global;
    private final Map<HostObject, HostView> views = new HashMap<>();

    Bridge(Sandbox sandbox, Scriptable global) {
        this.sandbox = sandbox;
        this.global = global;
    }

    Collection<HostView> views() {
        return views.values();
    }

    Scriptable view(HostObject host) {
        if (host.equals(sandbox.globals())) {
            return global;
        }
        HostView view = views.get(host);
        if (view == null) {
            if (views.size() > MOST_REMEMBERED) {
                views.values().removeIf(ScriptableObject::isEmpty);
            }
            view = new HostView(this, host, global, ScriptableObject.getObjectPrototype(global));
            views.put(host, view);
        }
        return view;
    }

    @Nullable
    Object toScript(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return value instanceof Integer ? value : (Object) number.doubleValue();
        } else if (Values.isNothing(value)) {
            return Undefined.instance;
        } else if (value instanceof ScriptObject object && object.sandbox().equals(sandbox)) {
            return object.target();
        } else if (value instanceof HostObject host) {
            return view(host);
        } else if (value instanceof HostFunction function) {
            return new Builtin(global, (context, scope, self, arguments) -> call(function, arguments));
        } else if (value instanceof List<?> list) {
            return Context.getCurrentContext().newArray(global, toScript(list));
        } else if (value instanceof Map<?, ?> map) {
            Scriptable object = Context.getCurrentContext().newObject(global);
            map.forEach((name, item) -> object.put((String) name, object, toScript(item)));
            return object;
        }
        throw new IllegalArgumentException("A script cannot be given a " + value.getClass());
    }

    Object[] toScript(List<?> values) {
        Object[] converted = new Object[values.size()];
        for (int i = 0; i < converted.length; i++) {
            converted[i] = toScript(values.get(i));
        }
        return converted;
    }

    @Nullable
    Object toHost(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value;
        } else if (value instanceof CharSequence) {
            return value.toString();
        } else if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof HostView view) {
            return view.host();
        } else if (value instanceof Scriptable object && !Undefined.isUndefined(value)) {
            return object.equals(global) ? sandbox.globals() : new ScriptObject(sandbox, object);
        }
        return Values.UNDEFINED;
    }

    List<@Nullable Object> toHost(Object[] values) {
        Meter meter = ScriptContext.meter(Context.getCurrentContext());
        List<@Nullable Object> converted = new ArrayList<>(values.length);
        for (Object value : values) {
            meter.charge(1 + Builtin.length(value));
            converted.add(toHost(value));
        }
        return converted;
    }

    @Nullable
    Object get(HostObject host, String name) {
        return ask(() -> {
            Object value = host.get(name);
            return value == Values.ABSENT ? Scriptable.NOT_FOUND : toScript(value);
        });
    }

    boolean set(HostObject host, String name, @Nullable Object value) {
        ScriptContext.meter(Context.getCurrentContext()).charge(STEPS_OF_A_CALL + Builtin.length(value));
        return Boolean.TRUE.equals(ask(() -> host.set(name, toHost(value))));
    }

    private @Nullable Object call(HostFunction function, Object[] arguments) {
        return ask(() -> toScript(function.call(new Arguments(toHost(arguments)))));
    }

    /** Runs our code for a script. An error becomes the script's to catch, and anything else ends the script. */
    static @Nullable Object ask(Supplier<@Nullable Object> host) {
        try {
            return host.get();
        } catch (RhinoException e) {
            throw e;
        } catch (ScriptFailure failure) {
            if (failure.kind() == ScriptFailure.Kind.ERROR) {
                String[] parts = failure.detail().split(": ", 2);
                boolean isNamed = parts.length == 2 && parts[0].endsWith("Error") && Library.hasGlobal(parts[0]);
                throw ScriptRuntime.constructError(isNamed ? parts[0] : "Error", isNamed ? parts[1] : failure.detail());
            }
            throw new Stop(failure);
        } catch (RuntimeException e) {
            throw new Stop(e);
        }
    }
}
