package org.inkfield.file;

import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where an object is kept, so that it can be replaced. Fields ought to be indirect objects, but some producers write
 * them straight into /Fields, /Kids or /Annots. ISO 32000-2, 7.3.10.
 */
public final class Slot {
    public static final Slot CATALOG = new Slot(null, null, "", -1);

    private final @Nullable Reference reference;
    private final @Nullable Slot container;
    private final String key;
    private final int index;

    private Slot(@Nullable Reference reference, @Nullable Slot container, String key, int index) {
        this.reference = reference;
        this.container = container;
        this.key = key;
        this.index = index;
    }

    public static Slot of(Reference reference) {
        return new Slot(reference, null, "", -1);
    }

    /** Returns the slot of an entry of the dictionary that is kept here. */
    public Slot entry(Dictionary dictionary, String entryKey) {
        return dictionary.get(entryKey) instanceof Reference target ? of(target) : new Slot(null, this, entryKey, -1);
    }

    /** Returns the slot of an item of the array that is kept here. */
    public Slot item(int itemIndex, Value item) {
        return item instanceof Reference target ? of(target) : new Slot(null, this, "", itemIndex);
    }

    /** Returns the reference, or null for an object that is written inside another. */
    public @Nullable Reference reference() {
        return reference;
    }

    public Dictionary dictionary(Edit edit) {
        return edit.dictionary(get(edit));
    }

    public void put(Edit edit, Value value) {
        if (reference != null) {
            edit.put(reference, value);
        } else if (container == null) {
            edit.setCatalog(edit.dictionary(value));
        } else if (index < 0) {
            container.put(edit, container.dictionary(edit).with(key, value));
        } else {
            container.put(edit, edit.array(container.get(edit)).with(index, value));
        }
    }

    /** Makes the dictionary an object of its own, unless it is one. Those written inside it must have had their turn. */
    public Reference makeIndirect(Edit edit) {
        Value value = get(edit);
        if (value instanceof Reference known) {
            return known;
        }
        Reference made = edit.add(value);
        put(edit, made);
        return made;
    }

    private Value get(Edit edit) {
        if (reference != null) {
            return reference;
        }
        if (container == null) {
            return edit.catalog();
        }
        return index < 0
                ? container.dictionary(edit).get(key)
                : edit.array(container.get(edit)).get(index);
    }
}
