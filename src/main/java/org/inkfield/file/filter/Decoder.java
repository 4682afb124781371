package org.inkfield.file.filter;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** A stream that turns encoded bytes into decoded ones, a piece at a time. Damage is reported and ends the data. */
public abstract class Decoder extends InputStream {
    /** How many bytes a piece holds, about. */
    protected static final int PIECE = 8192;

    private final InputStream in;
    private final Reporter reporter;
    private byte[] input = new byte[0];
    private int inputIndex;
    private int inputEnd;
    private byte[] output = new byte[0];
    private int outputIndex;
    private int outputEnd;
    private long total;
    private boolean ended;

    protected Decoder(InputStream in, Reporter reporter) {
        this.in = in;
        this.reporter = reporter;
    }

    /** Decodes the next piece with {@link #put} or {@link #room}, and returns whether more may follow. */
    protected abstract boolean decodePiece() throws IOException;

    /** Returns how many bytes this may give in all. */
    protected long limit() {
        return Limits.DECODED_STREAM;
    }

    protected final void report(Deviation deviation) {
        reporter.report(deviation, -1);
    }

    /** Returns the next encoded byte, or -1. */
    protected final int next() throws IOException {
        if (inputIndex == inputEnd) {
            if (input.length == 0) {
                input = new byte[PIECE];
            }
            inputIndex = 0;
            inputEnd = next(input);
        }
        return inputIndex < inputEnd ? input[inputIndex++] & 0xFF : -1;
    }

    /** Fills the array with encoded bytes as far as there are any. A decoder reads either this way or bytewise. */
    protected final int next(byte[] into) throws IOException {
        return in.readNBytes(into, 0, into.length);
    }

    protected final void put(int oneByte) {
        room(1)[outputEnd++] = (byte) oneByte;
    }

    protected final void put(byte[] bytes, int offset, int count) {
        System.arraycopy(bytes, offset, room(count), outputEnd, count);
        outputEnd += count;
    }

    /** Returns the piece, with room for this many more bytes after its {@link #size}. */
    protected final byte[] room(int count) {
        if (output.length - outputEnd < count) {
            output = Arrays.copyOf(output, Math.max(outputEnd + count, 2 * output.length));
        }
        return output;
    }

    protected final int size() {
        return outputEnd;
    }

    /** Takes bytes that were written into the {@link #room}. */
    protected final void advance(int count) {
        outputEnd += count;
    }

    private boolean hasOutput() throws IOException {
        while (outputIndex == outputEnd && !ended) {
            outputIndex = 0;
            outputEnd = 0;
            ended = !decodePiece();
            total += outputEnd;
            if (total > limit()) {
                throw reporter.place(
                        Refusals.overLimit(Message.of("file.stream-too-large").with("limit", limit())), -1);
            }
        }
        return outputIndex < outputEnd;
    }

    @Override
    public final int read() throws IOException {
        return hasOutput() ? output[outputIndex++] & 0xFF : -1;
    }

    @Override
    public final int read(byte[] into, int offset, int count) throws IOException {
        if (count == 0 || !hasOutput()) {
            return count == 0 ? 0 : -1;
        }
        int part = Math.min(count, outputEnd - outputIndex);
        System.arraycopy(output, outputIndex, into, offset, part);
        outputIndex += part;
        return part;
    }

    @Override
    public void close() throws IOException {
        ended = true;
        in.close();
    }
}
