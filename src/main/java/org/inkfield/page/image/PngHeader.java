package org.inkfield.page.image;

import java.nio.ByteBuffer;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** The size and kind of a PNG's pixels: its IHDR chunk. ISO/IEC 15948, 11.2.2. */
record PngHeader(int columns, int rows, int bits, int colorType, boolean isInterlaced) {
    private static final long MOST_BYTES = 400_000_000;

    static PngHeader read(ByteBuffer data) {
        var header = new PngHeader(data.getInt(0), data.getInt(4), data.get(8), data.get(9), data.get(12) == 1);
        int bits = header.bits;
        boolean isKnown = switch (header.colorType) {
            case 0 -> bits <= 16;
            case 3 -> bits <= 8;
            case 2, 4, 6 -> bits == 8 || bits == 16;
            default -> false;
        };
        if (!isKnown || Integer.bitCount(bits) != 1 || header.columns < 1 || header.rows < 1) {
            throw Refusals.badData(Message.of("picture.bad-header"));
        }
        if ((double) header.columns * header.rows * header.channels() * Math.max(1, bits / 8) > MOST_BYTES) {
            throw Refusals.overLimit(Message.of("picture.too-many-pixels")
                    .with("width", header.columns)
                    .with("height", header.rows)
                    .with("megabytes", MOST_BYTES / 1_000_000));
        }
        return header;
    }

    boolean isIndexed() {
        return colorType == 3;
    }

    boolean hasAlpha() {
        return colorType >= 4;
    }

    /** Returns the samples of a pixel that are not alpha. */
    int colors() {
        return colorType == 2 || colorType == 6 ? 3 : 1;
    }

    int channels() {
        return colors() + (hasAlpha() ? 1 : 0);
    }

    int rowLength(int pixels) {
        return (int) (((long) pixels * channels() * bits + 7) / 8);
    }
}
