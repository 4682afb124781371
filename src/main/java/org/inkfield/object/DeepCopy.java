package org.inkfield.object;

/** Copies a direct object with its leaves replaced: all that is not an array or a dictionary. */
public abstract class DeepCopy {
    protected abstract Value leaf(Value value);

    /** Returns whether an entry is copied as it is. */
    protected boolean keeps(Dictionary dictionary, String key) {
        return false;
    }

    public final Value apply(Value value) {
        if (value instanceof Array array) {
            Value[] items = new Value[array.size()];
            for (int i = 0; i < items.length; i++) {
                items[i] = apply(array.get(i));
            }
            return Array.of(items);
        }
        if (value instanceof Dictionary dictionary) {
            Dictionary.Builder copy = Dictionary.builder();
            for (int i = 0; i < dictionary.size(); i++) {
                String key = dictionary.keyAt(i);
                copy.put(key, keeps(dictionary, key) ? dictionary.valueAt(i) : apply(dictionary.valueAt(i)));
            }
            return copy.build();
        }
        return leaf(value);
    }
}
