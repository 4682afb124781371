package org.inkfield.xfa.model;

import java.util.HashMap;
import java.util.Map;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** Looks up and adds to the host's {@link FormChanges}. */
final class FormState {
    /** Every change is kept for undo, so those of one event are limited, with their characters. */
    private static final int ROOM = 8 << 20;

    private static final int ROOM_PER_CHANGE = 64;

    private final FormHost host;
    private FormChanges known = FormChanges.NONE;
    private Map<FormChanges.Key, Object> latest = new HashMap<>();
    private long used;

    /** Grows whenever the containers may be others. */
    private int structure;

    FormState(FormHost host) {
        this.host = host;
    }

    private void catchUp() {
        if (!host.changes().equals(known)) {
            known = host.changes();
            latest = known.latest();
            structure += host.isDynamic() ? 1 : 0;
        }
    }

    @Nullable
    Object get(Object owner, Property property) {
        catchUp();
        return latest.isEmpty() ? null : latest.get(new FormChanges.Key(owner, property));
    }

    void put(Object owner, Property property, Object value) {
        catchUp();
        spend(value instanceof String text ? text.length() : 0);
        var key = new FormChanges.Key(owner, property);
        known = known.with(key, value);
        latest.put(key, value);
        host.keep(known);
        structure += value instanceof InstanceManager.Instances ? 1 : 0;
    }

    /** Counts a change of some size, wherever it is kept. */
    void spend(int size) {
        used += ROOM_PER_CHANGE + (long) size;
        if (used > ROOM) {
            throw ScriptFailure.limit("memory");
        }
    }

    void renew() {
        used = 0;
    }

    int structure() {
        catchUp();
        return structure;
    }
}
