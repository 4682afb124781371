package org.inkfield.font;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.program.Type1Program;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Opens the user's font files. Each is copied into memory, since it may change on disk, and kept until it does. */
final class UserFonts {
    private static final int LARGEST_FILE = 512 << 20;
    private static final Map<Path, Opened> OPENED = new HashMap<>();

    private record Opened(String version, SoftReference<FileFont> font) {}

    static synchronized FileFont open(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            String version =
                    attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS);
            Opened known = OPENED.get(file.toAbsolutePath());
            FileFont font = known != null && known.version.equals(version) ? known.font.get() : null;
            if (font == null) {
                font = read(contents(file, attributes), Place.file(file));
                OPENED.values().removeIf(opened -> opened.font.get() == null);
                OPENED.put(file.toAbsolutePath(), new Opened(version, new SoftReference<>(font)));
            }
            return font;
        } catch (NoSuchFileException e) {
            throw unreadable(file, Message.of("font.no-such-file"), e);
        } catch (AccessDeniedException e) {
            throw unreadable(file, Message.of("font.file-denied"), e);
        } catch (IOException e) {
            throw unreadable(
                    file, Message.of("font.file-unreadable").with("detail", String.valueOf(e.getMessage())), e);
        }
    }

    private static byte[] contents(Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isDirectory() || attributes.size() > LARGEST_FILE) {
            throw notAFont().at(Place.file(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(LARGEST_FILE);
        }
    }

    /** Reads a font; a collection gives its first face. */
    static FileFont read(byte[] bytes, Place place) {
        try {
            Face face = face(bytes);
            if (!face.mayBeEmbedded()) {
                throw new PdfException(
                        PdfException.Kind.FONT,
                        Message.of("font.embedding-forbidden").with("font", face.name()));
            }
            return new FileFont(face, place, false);
        } catch (PdfException e) {
            throw e.at(place);
        }
    }

    private static Face face(byte[] bytes) {
        if (Sfnt.recognises(ByteBuffer.wrap(bytes))) {
            return OpenTypeFace.read(
                    ByteBuffer.allocateDirect(bytes.length).put(bytes).flip(), 0);
        }
        if (Type1Program.isType1(bytes)) {
            return Type1Face.read(bytes);
        }
        if (new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.ISO_8859_1).equals("wOF")) {
            throw new PdfException(PdfException.Kind.FONT, Message.of("font.web-font"));
        }
        throw notAFont();
    }

    private static PdfException notAFont() {
        return new PdfException(PdfException.Kind.FONT, Message.of("font.not-a-font"));
    }

    private static PdfException unreadable(Path file, Message details, IOException cause) {
        return new PdfException(PdfException.Kind.IO, details, cause).at(Place.file(file));
    }
}
