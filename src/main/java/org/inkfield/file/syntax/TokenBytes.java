package org.inkfield.file.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.inkfield.file.gate.Limits;
import org.inkfield.io.Refusals;
import org.inkfield.object.ByteString;
import org.inkfield.object.Name;
import org.inkfield.problem.Message;

/** The bytes of the token being read. */
final class TokenBytes {
    private static final int LONGEST_SHARED = 32;

    /** Names repeat all the time. Threads race for these slots harmlessly, since a name is immutable. */
    private static final Name[] RECENT = new Name[2048];

    private byte[] bytes = new byte[64];
    private int size;
    private int limit = Limits.TOKEN_BYTES;

    void startWord() {
        size = 0;
        limit = Limits.TOKEN_BYTES;
    }

    void startString() {
        size = 0;
        limit = Limits.STRING_BYTES;
    }

    void add(int oneByte) {
        if (size >= limit) {
            throw Refusals.overLimit(
                    limit == Limits.STRING_BYTES
                            ? Message.of("file.string-too-long").with("limit", limit)
                            : Message.of("file.token-too-long").with("limit", limit));
        }
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) oneByte;
    }

    int size() {
        return size;
    }

    int at(int index) {
        return bytes[index] & 0xFF;
    }

    ByteString toByteString() {
        return ByteString.wrap(Arrays.copyOf(bytes, size));
    }

    Name toName() {
        if (size > LONGEST_SHARED) {
            return new Name(toString());
        }
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + at(i);
        }
        int slot = (hash ^ hash >>> 11) & (RECENT.length - 1);
        Name name = RECENT[slot];
        if (name == null || !spells(name.raw())) {
            name = new Name(toString());
            RECENT[slot] = name;
        }
        return name;
    }

    private boolean spells(String raw) {
        if (raw.length() != size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (raw.charAt(i) != at(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, ISO_8859_1);
    }
}
