package org.inkfield.font.embed;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;

/** Joins tables into a TrueType file, with their checksums. ISO/IEC 14496-22, 4.5. */
final class SfntWriter {
    private static final int ADJUSTMENT_AT = 8;
    private static final int WHOLE_FILE_SUM = 0xB1B0AFBA;

    static byte[] write(SortedMap<String, byte[]> tables) {
        int count = tables.size();
        int offset = 12 + 16 * count;
        int size = offset;
        for (byte[] table : tables.values()) {
            size += padded(table);
        }
        int searchRange = 16 * Integer.highestOneBit(count);
        ByteBuffer file = ByteBuffer.allocate(size)
                .putInt(0x00010000)
                .putShort((short) count)
                .putShort((short) searchRange)
                .putShort((short) Integer.numberOfTrailingZeros(Integer.highestOneBit(count)))
                .putShort((short) (16 * count - searchRange));
        int adjustmentAt = 0;
        int total = 0;
        for (Map.Entry<String, byte[]> table : tables.entrySet()) {
            file.put(offset, table.getValue());
            if (table.getKey().equals("head")) {
                adjustmentAt = offset + ADJUSTMENT_AT;
                file.putInt(adjustmentAt, 0);
            }
            int sum = sum(file, offset, padded(table.getValue()));
            file.put(table.getKey().getBytes(StandardCharsets.ISO_8859_1))
                    .putInt(sum)
                    .putInt(offset)
                    .putInt(table.getValue().length);
            total += sum;
            offset += padded(table.getValue());
        }
        return file.putInt(adjustmentAt, WHOLE_FILE_SUM - total - sum(file, 0, file.position()))
                .array();
    }

    private static int padded(byte[] table) {
        return (table.length + 3) & ~3;
    }

    private static int sum(ByteBuffer file, int start, int length) {
        int sum = 0;
        for (int at = start; at < start + length; at += 4) {
            sum += file.getInt(at);
        }
        return sum;
    }
}
