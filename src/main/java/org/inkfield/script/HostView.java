package org.inkfield.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** A {@link HostObject} as a script sees it. Properties that the script added come first. */
@SuppressWarnings("serial")
final class HostView extends ScriptableObject {
    private final Bridge bridge;
    private final HostObject host;

    HostView(Bridge bridge, HostObject host, Scriptable parent, @Nullable Scriptable prototype) {
        super(parent, prototype);
        this.bridge = bridge;
        this.host = host;
    }

    HostObject host() {
        return host;
    }

    @Override
    public String getClassName() {
        return host.className();
    }

    @Override
    public @Nullable Object get(String name, Scriptable start) {
        Object own = super.get(name, start);
        return NOT_FOUND.equals(own) && Operators.named(name) == null ? bridge.get(host, name) : own;
    }

    @Override
    public @Nullable Object get(int index, Scriptable start) {
        return get(Integer.toString(index), start);
    }

    @Override
    public boolean has(String name, Scriptable start) {
        return super.has(name, start) || !NOT_FOUND.equals(get(name, start));
    }

    @Override
    public boolean has(int index, Scriptable start) {
        return has(Integer.toString(index), start);
    }

    @Override
    public void put(String name, Scriptable start, Object value) {
        if (super.has(name, start) || !bridge.set(host, name, value)) {
            super.put(name, start, value);
        }
    }

    @Override
    public void put(int index, Scriptable start, Object value) {
        put(Integer.toString(index), start, value);
    }

    @Override
    public Object[] getIds() {
        List<Object> ids = new ArrayList<>(host.names());
        ids.addAll(List.of(super.getIds()));
        return ids.toArray();
    }

    @Override
    public @Nullable Object getDefaultValue(Class<?> hint) {
        return Bridge.ask(() -> {
            Object primitive = host.primitive();
            return primitive == Values.ABSENT ? "[object " + host.className() + "]" : bridge.toScript(primitive);
        });
    }
}
