package org.inkfield.font.embed;

import org.inkfield.file.syntax.SyntaxBuffer;

/** Growing bytes of big-endian numbers. */
final class BigEndianWriter {
    private final SyntaxBuffer out;

    BigEndianWriter(int capacity) {
        out = new SyntaxBuffer(capacity);
    }

    int size() {
        return out.size();
    }

    BigEndianWriter u8(int value) {
        out.put(value);
        return this;
    }

    BigEndianWriter u16(int value) {
        return u8(value >> 8).u8(value);
    }

    BigEndianWriter u32(int value) {
        return u16(value >> 16).u16(value);
    }

    BigEndianWriter bytes(byte[] bytes) {
        out.put(bytes);
        return this;
    }

    BigEndianWriter padTo(int multiple) {
        while (size() % multiple != 0) {
            u8(0);
        }
        return this;
    }

    byte[] toByteArray() {
        return out.toByteArray();
    }
}
