package org.inkfield.object;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary, in the order of its entries. Keys are the {@link Name#raw() raw} form of names, and an entry whose
 * value is the null object does not exist. ISO 32000-2, 7.3.7.
 */
public final class Dictionary implements Value {
    public static final Dictionary EMPTY = new Dictionary(new String[0], new Value[0], null, null);

    /** Up to this many keys, a scan is as quick as hashing and needs no table. */
    private static final int MOST_SCANNED = 32;

    private final String[] keys;
    private final Value[] values;
    private final @Nullable Map<String, Integer> positions;

    private final @Nullable Dictionary origin;
    private @Nullable SerializedEntries serialized;
    /** One more than the highest object number referred to, or 0 while that is unknown. */
    private int referenceBound;

    private Dictionary(
            String[] keys, Value[] values, @Nullable Map<String, Integer> positions, @Nullable Dictionary origin) {
        this.origin = origin;
        this.keys = keys;
        this.values = values;
        this.positions = positions;
    }

    public static Builder builder() {
        return new Builder(EMPTY);
    }

    public static Dictionary of(String key, Value value) {
        return EMPTY.with(key, value);
    }

    /** Returns the entry, which may be a reference, or the null object. */
    public Value get(String key) {
        int index = find(keys, keys.length, positions, key);
        return index < 0 ? Null.NULL : values[index];
    }

    public boolean has(String key) {
        return get(key) != Null.NULL;
    }

    public int size() {
        return keys.length;
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    public List<String> keys() {
        return List.of(keys);
    }

    public String keyAt(int index) {
        return keys[index];
    }

    public Value valueAt(int index) {
        return values[index];
    }

    /** Returns a copy with the entry set, or removed where the value is the null object. */
    public Dictionary with(String key, Value value) {
        int index = find(keys, keys.length, positions, key);
        if (value == Null.NULL) {
            return index < 0 ? this : toBuilder().put(key, value).build();
        }
        Dictionary first = origin != null || isEmpty() ? origin : this;
        Value[] changed = new Value[index < 0 ? keys.length + 1 : keys.length];
        System.arraycopy(values, 0, changed, 0, values.length);
        if (index >= 0) {
            changed[index] = value;
            return new Dictionary(keys, changed, positions, first);
        }
        String[] longer = new String[changed.length];
        System.arraycopy(keys, 0, longer, 0, keys.length);
        longer[keys.length] = key;
        changed[keys.length] = value;
        return new Dictionary(longer, changed, index(longer, longer.length), first);
    }

    /** Returns the dictionary that this one came from by setting entries. Its keys are this one's first keys. */
    public @Nullable Dictionary origin() {
        return origin;
    }

    /** Returns whether every reference in it, however deep, is to an object below this number. */
    public boolean refersOnlyBelow(int number) {
        int bound = referenceBound;
        if (bound == 0) {
            bound = highestReference(this) + 1;
            referenceBound = bound;
        }
        return bound <= number;
    }

    private static int highestReference(Value value) {
        int highest = 0;
        if (value instanceof Reference reference) {
            highest = Math.min(reference.number(), Integer.MAX_VALUE - 1);
        } else if (value instanceof Dictionary dictionary) {
            for (Value entry : dictionary.values) {
                highest = Math.max(highest, highestReference(entry));
            }
        } else if (value instanceof Array array) {
            for (int i = 0; i < array.size(); i++) {
                highest = Math.max(highest, highestReference(array.get(i)));
            }
        } else if (value instanceof Stream stream) {
            highest = highestReference(stream.dictionary());
        }
        return highest;
    }

    /** Returns what a writer left here with {@link #remember}, if this thread sees it yet. */
    public @Nullable SerializedEntries serialized() {
        return serialized;
    }

    public void remember(SerializedEntries written) {
        serialized = written;
    }

    public Dictionary without(String key) {
        return with(key, Null.NULL);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    private static int find(String[] keys, int size, @Nullable Map<String, Integer> positions, String key) {
        if (positions != null) {
            return positions.getOrDefault(key, -1);
        }
        int hash = key.hashCode();
        for (int i = 0; i < size; i++) {
            if (keys[i].hashCode() == hash && keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable Map<String, Integer> index(String[] keys, int size) {
        if (size <= MOST_SCANNED) {
            return null;
        }
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < size; i++) {
            positions.put(keys[i], i);
        }
        return positions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Dictionary dictionary) || dictionary.size() != size()) {
            return false;
        }
        for (int i = 0; i < keys.length; i++) {
            if (!values[i].equals(dictionary.get(keys[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < keys.length; i++) {
            hash += keys[i].hashCode() ^ values[i].hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        var text = new StringBuilder("<<");
        for (int i = 0; i < keys.length; i++) {
            text.append(" /").append(keys[i]).append(' ').append(values[i]);
        }
        return text.append(" >>").toString();
    }

    /** Collects entries; a later one replaces an earlier one with the same key. */
    public static final class Builder {
        private String[] keys;
        private Value[] values;
        private @Nullable Map<String, Integer> positions;
        private int size;

        private Builder(Dictionary start) {
            size = start.size();
            keys = Arrays.copyOf(start.keys, size + 6);
            values = Arrays.copyOf(start.values, size + 6);
            positions = index(keys, size);
        }

        /** Sets the entry, or removes it where the value is the null object. */
        public Builder put(String key, Value value) {
            int index = find(keys, size, positions, key);
            if (index >= 0) {
                values[index] = value;
                return this;
            }
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            keys[size] = key;
            values[size++] = value;
            if (positions == null) {
                positions = index(keys, size);
            } else {
                positions.put(key, size - 1);
            }
            return this;
        }

        /** Returns how many different keys have been put. */
        public int size() {
            return size;
        }

        public Builder name(String key, String rawName) {
            return put(key, new Name(rawName));
        }

        public Builder number(String key, double number) {
            return put(key, Numeric.of(number));
        }

        public Builder text(String key, String text) {
            return put(key, ByteString.ofText(text));
        }

        public Dictionary build() {
            int count = 0;
            for (int i = 0; i < size; i++) {
                count += values[i] == Null.NULL ? 0 : 1;
            }
            String[] keptKeys = new String[count];
            Value[] keptValues = new Value[count];
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (values[i] != Null.NULL) {
                    keptKeys[kept] = keys[i];
                    keptValues[kept++] = values[i];
                }
            }
            return new Dictionary(keptKeys, keptValues, index(keptKeys, count), null);
        }
    }
}
