package org.inkfield.file.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.inkfield.object.ByteString;

/** Counts and checksums what passes. A digest would be no more use for an identifier, and is slow to load. */
final class ChecksumStream extends OutputStream {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final OutputStream out;
    private final CRC32 crc = new CRC32();
    private final CRC32C castagnoli = new CRC32C();
    private long offset;

    ChecksumStream(OutputStream out, long offset) {
        this.out = out;
        this.offset = offset;
    }

    long offset() {
        return offset;
    }

    /** Returns 16 bytes for a file identifier. ISO 32000-2, 14.4. */
    ByteString fingerprint(int seed) {
        long sums = crc.getValue() << Integer.SIZE | castagnoli.getValue();
        long rest = (offset << Integer.SIZE ^ seed ^ sums) * GOLDEN_RATIO;
        return ByteString.wrap(
                ByteBuffer.allocate(16).putLong(sums).putLong(rest).array());
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int count) throws IOException {
        out.write(bytes, start, count);
        crc.update(bytes, start, count);
        castagnoli.update(bytes, start, count);
        offset += count;
    }
}
