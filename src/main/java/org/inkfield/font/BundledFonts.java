package org.inkfield.font;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * The font files that come with Inkfield: in the folder that the property {@code inkfield.fonts} names, or else inside
 * the library's jar.
 */
public final class BundledFonts {
    public static final String CJK = "NotoSansCJK-Regular.ttc";

    private static final String FOLDER_PROPERTY = "inkfield.fonts";
    private static final Map<String, ByteBuffer> LOADED = new HashMap<>();

    private BundledFonts() {}

    /** Returns the name of the Arimo, Tinos or Cousine file that has the widths of Helvetica, Times or Courier. */
    public static String substitute(Traits traits) {
        String family = traits.family() == Traits.Family.SANS
                ? "Arimo"
                : traits.family() == Traits.Family.SERIF ? "Tinos" : "Cousine";
        return family + suffix(traits.bold(), traits.italic());
    }

    static String suffix(boolean bold, boolean italic) {
        return (bold ? (italic ? "-BoldItalic" : "-Bold") : (italic ? "-Italic" : "-Regular")) + ".ttf";
    }

    /** Returns a file's bytes, read-only and outside the heap. */
    public static synchronized ByteBuffer bytes(String file) {
        ByteBuffer bytes = LOADED.get(file);
        if (bytes == null) {
            String folder = System.getProperty(FOLDER_PROPERTY, "");
            try {
                bytes = folder.isEmpty() ? copied(file) : mapped(Path.of(folder, file));
            } catch (IOException e) {
                throw missing(file, e);
            }
            LOADED.put(file, bytes);
        }
        return bytes.asReadOnlyBuffer();
    }

    /** Returns a small file's bytes. */
    static byte[] read(String file) {
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw missing(file, e);
        }
    }

    private static InputStream open(String file) throws IOException {
        String folder = System.getProperty(FOLDER_PROPERTY, "");
        InputStream in = folder.isEmpty()
                ? BundledFonts.class.getResourceAsStream("bundled/" + file)
                : new FileInputStream(Path.of(folder, file).toFile());
        if (in == null) {
            throw new IOException("it is not in the jar");
        }
        return in;
    }

    /** Copies in small steps, since the largest file would not fit twice into a small heap. */
    private static ByteBuffer copied(String file) throws IOException {
        try (InputStream in = open(file)) {
            ByteBuffer bytes = ByteBuffer.allocateDirect(in.available());
            byte[] step = new byte[1 << 16];
            for (int count = in.read(step); count >= 0; count = in.read(step)) {
                if (count > bytes.remaining()) {
                    bytes = ByteBuffer.allocateDirect(2 * bytes.capacity() + count)
                            .put(bytes.flip());
                }
                bytes.put(step, 0, count);
            }
            return bytes.flip();
        }
    }

    /** Mapping reads only the pages that are used, of 19 MB in the largest file. */
    private static ByteBuffer mapped(Path file) throws IOException {
        try (var open = new RandomAccessFile(file.toFile(), "r")) {
            return open.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, open.length());
        } catch (ClosedByInterruptException e) {
            return copied(file.getFileName().toString());
        }
    }

    private static PdfException missing(String file, IOException cause) {
        return new PdfException(
                PdfException.Kind.IO,
                Message.of("font.bundled-unreadable")
                        .with("file", file)
                        .with("detail", String.valueOf(cause.getMessage()))
                        .with("property", FOLDER_PROPERTY),
                cause);
    }
}
