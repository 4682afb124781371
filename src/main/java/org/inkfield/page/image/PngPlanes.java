package org.inkfield.page.image;

import java.nio.ByteBuffer;
import org.inkfield.file.filter.PngRows;

/** A PNG's pixels taken apart into colour and alpha at 8 bits a sample, as an image and its soft mask need them. */
final class PngPlanes implements PngPasses.Sink {
    private final PngHeader header;
    private final ByteBuffer transparency;
    private final byte[] color;
    private final byte[] alpha;
    private boolean isOpaque = true;

    /** The transparency is the tRNS chunk: an alpha per palette entry, or the one colour that is clear. */
    PngPlanes(PngHeader header, ByteBuffer transparency) {
        this.header = header;
        this.transparency = transparency;
        this.alpha = new byte[header.columns() * header.rows()];
        this.color = new byte[alpha.length * header.colors()];
    }

    byte[] color() {
        return color;
    }

    byte[] alpha() {
        return alpha;
    }

    boolean isOpaque() {
        return isOpaque;
    }

    @Override
    public void row(byte[] samples, int firstColumn, int y, int step) {
        int colors = header.colors();
        int next = 0;
        for (int x = firstColumn; x < header.columns(); x += step) {
            int pixel = y * header.columns() + x;
            boolean isClear = transparency.limit() == 2 * colors;
            int sample = 0;
            for (int c = 0; c < colors; c++) {
                sample = PngRows.sample(samples, next++, header.bits());
                isClear = isClear && sample == transparency.getChar(2 * c);
                color[pixel * colors + c] = header.isIndexed() ? (byte) sample : toByte(sample);
            }
            if (header.hasAlpha()) {
                alpha[pixel] = toByte(PngRows.sample(samples, next++, header.bits()));
            } else if (header.isIndexed()) {
                alpha[pixel] = sample < transparency.limit() ? transparency.get(sample) : -1;
            } else {
                alpha[pixel] = (byte) (isClear ? 0 : -1);
            }
            isOpaque &= alpha[pixel] == -1;
        }
    }

    private byte toByte(int sample) {
        return (byte) (header.bits() == 8 ? sample : sample * 255 / ((1 << header.bits()) - 1));
    }
}
