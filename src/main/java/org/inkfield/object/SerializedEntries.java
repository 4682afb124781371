package org.inkfield.object;

/**
 * A dictionary's entries as they are written. A batch writes thousands of copies of a widget that differ in two
 * entries, and copies the rest from here. It is immutable, so threads may share it without a lock.
 */
public final class SerializedEntries {
    /** Marks a dictionary of which one copy was written, which is all that a single save does. */
    public static final SerializedEntries SEEN_ONCE = new SerializedEntries(new byte[0], new int[0]);

    private final byte[] bytes;
    private final int[] starts;

    /** Takes over the bytes and where each entry starts, with the end last. An entry may be left out as empty. */
    public SerializedEntries(byte[] bytes, int[] starts) {
        this.bytes = bytes;
        this.starts = starts;
    }

    public boolean has(int entry) {
        return entry + 1 < starts.length && starts[entry] < starts[entry + 1];
    }

    public int start(int entry) {
        return starts[entry];
    }

    /** Returns the array itself, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }
}
