package org.inkfield.data.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.inkfield.io.Source;

/** Checks UTF-8 without decoding it, eight ASCII bytes at a time, since a batch waits for that. RFC 3629, section 4. */
final class Utf8 {
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int CHUNK_SIZE = 1 << 16;

    static boolean isValid(Source source, long start) {
        byte[] chunk = new byte[(int) Math.min(CHUNK_SIZE, source.length())];
        for (long position = start; position < source.length(); ) {
            int valid = validLength(chunk, source.read(position, chunk, 0, chunk.length));
            if (valid == 0) {
                return false;
            }
            position += valid;
        }
        return true;
    }

    /** Returns how many bytes are whole, valid characters. */
    private static int validLength(byte[] bytes, int length) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        int at = 0;
        while (at < length) {
            boolean ascii = at + Long.BYTES <= length && (words.getLong(at) & HIGH_BITS) == 0;
            int size = ascii ? Long.BYTES : bytes[at] >= 0 ? 1 : sequence(bytes, at, length);
            if (size == 0) {
                break;
            }
            at += size;
        }
        return at;
    }

    /** Returns the size of the sequence that starts here, or 0 if it is cut short, overlong or no character. */
    private static int sequence(byte[] bytes, int start, int end) {
        int lead = bytes[start] & 0xFF;
        int size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
        int code = lead & (0x7F >> size);
        for (int i = start + 1; i < start + size; i++) {
            if (i >= end || (bytes[i] & 0xC0) != 0x80) {
                return 0;
            }
            code = code << 6 | (bytes[i] & 0x3F);
        }
        int least = size == 4 ? 0x10000 : size == 3 ? 0x800 : 0x80;
        boolean character = code >= least && code <= Character.MAX_CODE_POINT && (code & ~0x7FF) != 0xD800;
        return lead >= 0xC0 && lead < 0xF8 && character ? size : 0;
    }
}
