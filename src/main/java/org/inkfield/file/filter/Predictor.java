package org.inkfield.file.filter;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.problem.Message;

/** Adds back what the TIFF or a PNG predictor subtracted from each row. ISO 32000-2, 7.4.4.4. */
final class Predictor extends Decoder {
    private static final int TIFF = 2;
    private static final int FIRST_PNG = 10;

    private final int tagBytes;
    private final int colors;
    private final int bits;
    private final int samples;
    private final byte[] tagged;
    private byte[] row;
    private byte[] above;

    private Predictor(InputStream in, boolean isPng, int colors, int bits, int columns, Reporter reporter) {
        super(in, reporter);
        this.colors = colors;
        this.bits = bits;
        samples = colors * columns;
        tagBytes = isPng ? 1 : 0;
        row = new byte[(samples * bits + 7) / 8];
        above = new byte[row.length];
        tagged = new byte[tagBytes + row.length];
    }

    /** Returns the data with the predictor undone that the parameters name, if any. */
    static InputStream undo(InputStream in, Resolver resolver, Dictionary parameters, Reporter reporter) {
        int predictor = resolver.integer(parameters.get("Predictor"), 1);
        if (predictor != TIFF && predictor < FIRST_PNG) {
            return in;
        }
        int colors = resolver.integer(parameters.get("Colors"), 1);
        int bits = resolver.integer(parameters.get("BitsPerComponent"), 8);
        int columns = resolver.integer(parameters.get("Columns"), 1);
        if (colors < 1 || columns < 1 || bits > 16 || bits < 1 || Integer.bitCount(bits) != 1) {
            reporter.report(Deviation.CORRUPT_DATA, -1);
            return in;
        }
        if ((double) colors * bits * columns > 8.0 * Limits.PREDICTOR_ROW) {
            throw reporter.place(
                    Refusals.overLimit(Message.of("file.predictor-row-too-long").with("limit", Limits.PREDICTOR_ROW)),
                    -1);
        }
        return new Predictor(in, predictor != TIFF, colors, bits, columns, reporter);
    }

    @Override
    protected boolean decodePiece() throws IOException {
        while (size() < PIECE) {
            int count = next(tagged) - tagBytes;
            if (count <= 0) {
                return false;
            }
            System.arraycopy(tagged, tagBytes, row, 0, count);
            if (tagBytes == 0) {
                addLeftSamples();
            } else if (!PngRows.unfilter(tagged[0], row, above, (colors * bits + 7) / 8)) {
                report(Deviation.CORRUPT_DATA);
            }
            put(row, 0, count);
            byte[] done = row;
            row = above;
            above = done;
        }
        return true;
    }

    private void addLeftSamples() {
        for (int i = colors; i < samples; i++) {
            setSample(i, PngRows.sample(row, i, bits) + PngRows.sample(row, i - colors, bits));
        }
    }

    private void setSample(int index, int value) {
        if (bits == 16) {
            row[2 * index] = (byte) (value >> 8);
            row[2 * index + 1] = (byte) value;
        } else {
            int shift = 8 - bits - index * bits % 8;
            int mask = ((1 << bits) - 1) << shift;
            int at = index * bits / 8;
            row[at] = (byte) ((row[at] & ~mask) | (value << shift & mask));
        }
    }
}
