package org.inkfield.page.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import org.inkfield.file.filter.PngRows;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** Inflates and unfilters a PNG's rows, pass by pass where it is interlaced. ISO/IEC 15948, 8.2 and 9. */
final class PngPasses {
    /** Each pass's first column, first row, column step and row step. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

    /** Takes the packed samples of the pixels at {@code x}, {@code x + step} and so on in row {@code y}. */
    interface Sink {
        void row(byte[] samples, int x, int y, int step);
    }

    static void read(PngHeader header, byte[] compressed, Sink sink) {
        int pixelLength = header.rowLength(1);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
            for (int[] pass : header.isInterlaced() ? ADAM7 : ONE_PASS) {
                int length = header.rowLength((header.columns() - pass[0] + pass[2] - 1) / pass[2]);
                byte[] row = new byte[length];
                byte[] above = new byte[length];
                for (int y = pass[1]; y < header.rows() && length > 0; y += pass[3]) {
                    int filter = in.read();
                    if (filter > 4 || in.readNBytes(row, 0, length) < length) {
                        throw Refusals.badData(Message.of("picture.bad-pixels"));
                    }
                    PngRows.unfilter(filter, row, above, pixelLength);
                    sink.row(row, pass[0], y, pass[2]);
                    byte[] spare = above;
                    above = row;
                    row = spare;
                }
            }
        } catch (IOException e) {
            throw Refusals.badData(Message.of("picture.bad-pixels"));
        }
    }
}
