package org.inkfield.form.script.acrobat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;

/** What each calculation script has read in one round of calculating, and so which results are out of date. */
final class Readings {
    private static final int NONE = -1;

    private final Map<Integer, BitSet> readers = new HashMap<>();
    private final Map<Integer, FieldValue> earlier = new HashMap<>();
    private final BitSet stale = new BitSet();
    private int running = NONE;

    void clear() {
        readers.values().forEach(BitSet::clear);
        earlier.clear();
        stale.clear();
    }

    /** Says that a field's script starts, and returns what the field held before its first run. */
    FieldValue begin(FormField field, FieldValue held) {
        running = field.index();
        stale.clear(running);
        return earlier.computeIfAbsent(running, key -> held);
    }

    void end() {
        running = NONE;
    }

    void read(FormField field) {
        if (running != NONE) {
            readers.computeIfAbsent(field.index(), key -> new BitSet()).set(running);
        }
    }

    /** A script does not depend on what it changes itself, such as a counter. */
    void changed(FormField field) {
        if (field.index() != running) {
            earlier.remove(field.index());
        }
        BitSet known = readers.get(field.index());
        if (known != null) {
            if (running != NONE) {
                known.clear(running);
            }
            stale.or(known);
        }
    }

    boolean isStale(FormField field) {
        return stale.get(field.index());
    }

    /** Returns the indexes of the fields whose scripts read something that has changed since. */
    BitSet stale() {
        return (BitSet) stale.clone();
    }

    void setStale(BitSet fields) {
        stale.clear();
        stale.or(fields);
    }
}
