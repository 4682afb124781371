package org.inkfield.file.filter;

import java.util.Arrays;
import java.util.zip.Deflater;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Stream;

/** Compresses data with zlib. ISO 32000-2, 7.4.4. */
public final class Flate {
    /** Setting up a deflater costs more than compressing a field's appearance, so each thread keeps one. */
    private static final ThreadLocal<Deflater> DEFLATERS = new ThreadLocal<>();

    private Flate() {}

    /** Returns a compressed stream of the data, whatever filter the dictionary named before. */
    public static Stream stream(Dictionary dictionary, byte[] data) {
        Dictionary unfiltered = dictionary.without("DecodeParms").without("DL");
        return Stream.of(unfiltered.with("Filter", new Name("FlateDecode")), compress(data));
    }

    public static byte[] compress(byte[] data) {
        Deflater deflater = DEFLATERS.get();
        if (deflater == null) {
            deflater = new Deflater();
            DEFLATERS.set(deflater);
        }
        try {
            deflater.setInput(data);
            deflater.finish();
            byte[] out = new byte[data.length / 2 + 64];
            int size = 0;
            while (!deflater.finished()) {
                if (size == out.length) {
                    out = Arrays.copyOf(out, size + size / 2);
                }
                size += deflater.deflate(out, size, out.length - size);
            }
            return Arrays.copyOf(out, size);
        } finally {
            deflater.reset();
        }
    }
}
