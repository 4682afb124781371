package org.inkfield.page.image;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.inkfield.file.filter.Flate;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a picture file holds, as streams that belong to no document yet. ISO 32000-2, 8.9.5 and 11.6.5.2.
 *
 * @param width in points, as stored
 * @param height in points, as stored
 */
record Samples(
        Stream image,
        @Nullable Stream alpha,
        @Nullable Stream profile,
        double width,
        double height,
        Orientation orientation) {
    private static final double SCREEN_DPI = 96;
    private static final int PROFILE_HEADER = 128;

    static Dictionary.Builder describe(int columns, int rows, int bits, Value colorSpace) {
        return Dictionary.builder()
                .name("Type", "XObject")
                .name("Subtype", "Image")
                .number("Width", columns)
                .number("Height", rows)
                .put("ColorSpace", colorSpace)
                .number("BitsPerComponent", bits);
    }

    static Name deviceSpace(int colors) {
        return new Name(colors == 1 ? "DeviceGray" : colors == 3 ? "DeviceRGB" : "DeviceCMYK");
    }

    /** Cameras and editors write resolutions such as 0 and 1 when they mean none. */
    static double points(int pixels, double dpi) {
        return pixels * 72 / (dpi >= 10 && dpi <= 10_000 ? dpi : SCREEN_DPI);
    }

    /** Returns an ICC profile's stream, or nothing for one that is cut short or is for other components. */
    static @Nullable Stream profile(byte[] icc, int colors) {
        if (icc.length < PROFILE_HEADER) {
            return null;
        }
        String header = new String(icc, 0, PROFILE_HEADER, StandardCharsets.ISO_8859_1);
        long declared = Integer.toUnsignedLong(ByteBuffer.wrap(icc).getInt());
        boolean fits = header.startsWith(colors == 1 ? "GRAY" : colors == 3 ? "RGB " : "CMYK", 16);
        if (!fits || !header.startsWith("acsp", 36) || declared > icc.length) {
            return null;
        }
        return Flate.stream(Dictionary.builder().number("N", colors).build(), icc);
    }
}
