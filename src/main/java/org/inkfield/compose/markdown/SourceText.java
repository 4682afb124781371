package org.inkfield.compose.markdown;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Decodes a Markdown file as editors save it, and refuses to guess a legacy code page. */
public final class SourceText {
    private SourceText() {}

    public static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file(file));
        } catch (PdfException e) {
            throw e.at(Place.file(file));
        }
    }

    public static String decode(byte[] bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        int end = decoded.indexOf('\0');
        if (result.isError() || end >= 0) {
            long line = decoded.chars()
                            .limit(end < 0 ? decoded.length() : end)
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new PdfException(
                            PdfException.Kind.BAD_DATA,
                            "The text is not in UTF-8 or UTF-16.",
                            "Give a Markdown file, saved as UTF-8.")
                    .at(Place.line(line));
        }
        return decoded;
    }

    private static Charset charset(byte[] bytes) {
        int start = bytes.length < 2 ? -1 : ByteBuffer.wrap(bytes).getChar();
        if (start == 0xFEFF || (start > 0 && start <= 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return start == 0xFFFE || (start > 0 && (start & 0xFF) == 0)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }
}
