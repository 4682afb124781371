package org.inkfield.file.filter;

/** Undoes the filters of PNG rows, and reads their samples. ISO 32000-2, 7.4.4.4, and ISO/IEC 15948, 9.2. */
public final class PngRows {
    private PngRows() {}

    /**
     * Restores a row in place, and returns false for an unknown filter type.
     *
     * @param above the restored row above, which is all zeros for the first
     * @param bytesPerPixel rounded up
     */
    public static boolean unfilter(int type, byte[] row, byte[] above, int bytesPerPixel) {
        if (type < 0 || type > 4) {
            return false;
        }
        for (int i = 0; type != 0 && i < row.length; i++) {
            boolean isFirst = i < bytesPerPixel;
            int left = isFirst ? 0 : row[i - bytesPerPixel] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted = switch (type) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) >> 1;
                default -> paeth(left, up, isFirst ? 0 : above[i - bytesPerPixel] & 0xFF);
            };
            row[i] = (byte) (row[i] + predicted);
        }
        return true;
    }

    /** Returns one of a row's samples, which are packed from the high bits down. */
    public static int sample(byte[] row, int index, int bits) {
        return switch (bits) {
            case 8 -> row[index] & 0xFF;
            case 16 -> (row[2 * index] & 0xFF) << 8 | (row[2 * index + 1] & 0xFF);
            default -> row[index * bits / 8] >> (8 - bits - index * bits % 8) & ((1 << bits) - 1);
        };
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }
}
