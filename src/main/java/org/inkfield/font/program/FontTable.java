package org.inkfield.font.program;

import java.nio.ByteBuffer;

/** A range of a font program, read as big-endian numbers. Reading beyond it refuses the font. */
public final class FontTable {
    public static final FontTable EMPTY = new FontTable(ByteBuffer.allocate(0), 0, 0);

    private final ByteBuffer data;
    private final int start;
    private final int length;

    private FontTable(ByteBuffer data, int start, int length) {
        this.data = data;
        this.start = start;
        this.length = length;
    }

    static FontTable of(ByteBuffer data) {
        return new FontTable(data.slice(), 0, data.remaining());
    }

    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public int u8(int at) {
        return data.get(checked(at, 1)) & 0xFF;
    }

    public int s8(int at) {
        return data.get(checked(at, 1));
    }

    public int u16(int at) {
        return data.getChar(checked(at, 2));
    }

    public int s16(int at) {
        return data.getShort(checked(at, 2));
    }

    public int s32(int at) {
        return data.getInt(checked(at, 4));
    }

    public byte[] bytes(int at, int count) {
        int from = checked(at, count);
        byte[] bytes = new byte[count];
        data.get(from, bytes);
        return bytes;
    }

    public FontTable slice(int at, int count) {
        return new FontTable(data, checked(at, count), count);
    }

    FontTable from(int at) {
        return slice(at, length - at);
    }

    private int checked(int at, int count) {
        if (at < 0 || count < 0 || at > length - count) {
            throw FontDamage.table();
        }
        return start + at;
    }
}
