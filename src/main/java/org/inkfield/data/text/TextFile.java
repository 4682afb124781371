package org.inkfield.data.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Text in memory or in a file, whose encoding is known and holds for all of it. A byte-order mark decides, then the
 * encoding that the user named, then UTF-16 and UTF-8 by their looks.
 */
public final class TextFile {
    private static final int BUFFER_SIZE = 1 << 15;
    private static final int HEAD_SIZE = 1024;

    private final Source source;
    private final Charset charset;
    private final int markLength;

    private TextFile(Source source, Charset charset, int markLength) {
        this.source = source;
        this.charset = charset;
        this.markLength = markLength;
    }

    /** Reads through the bytes once, so that no fault of encoding can turn up after work has begun. */
    public static TextFile of(Source source, @Nullable Charset named, Consumer<Warning> warnings) throws IOException {
        TextFile file = presumed(source, named);
        if (file.isValid()) {
            return file;
        }
        if (file.markLength > 0 || named != null || !file.charset.equals(UTF_8) || file.isMostlyUnicode()) {
            Message message = file.markLength > 0
                    ? Message.of("data.marked-text-invalid").with("encoding", file.charset.name())
                    : Message.of("data.text-invalid").with("encoding", file.charset.name());
            throw Refusals.badData(message).at(Place.line(file.lineOfFault()));
        }
        return new TextFile(source, CodePages.settle(source, warnings), 0);
    }

    /** Returns the text of bytes in memory. */
    public static String decode(byte[] bytes, @Nullable Charset named, Consumer<Warning> warnings) {
        try {
            return of(Source.of(bytes), named, warnings).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text of a Markdown file, as {@link #decodeMarkdown} does. */
    public static String readMarkdown(Path file) {
        return Refusals.callAt(Place.file(file), () -> decodeMarkdown(DataFaults.readAll(file)));
    }

    /** Takes only Unicode, since nobody could correct a guessed code page, and no binary file, which would parse too. */
    public static String decodeMarkdown(byte[] bytes) {
        try {
            TextFile file = presumed(Source.of(bytes), null);
            String text = file.text();
            if (!file.isValid() || text.indexOf('\0') >= 0) {
                throw Refusals.badData(Message.of("data.markdown-not-unicode")).at(Place.line(file.lineOfFault()));
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the encoding with this name or Windows code page number, or refuses it. */
    public static Charset charset(String name) {
        try {
            return Charset.forName(name.matches("\\d+") ? (name.equals("65001") ? "UTF-8" : "cp" + name) : name);
        } catch (IllegalArgumentException e) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("data.unknown-encoding-name").with("name", name),
                    e);
        }
    }

    /** Returns the first byte that is neither space nor part of a byte-order mark, or -1. */
    public static int firstSign(String head) {
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            if (c > ' ' && "\u00EF\u00BB\u00BF\u00FE\u00FF".indexOf(c) < 0) {
                return c;
            }
        }
        return -1;
    }

    public BufferedReader open() {
        return new BufferedReader(new InputStreamReader(afterMark(), charset), BUFFER_SIZE);
    }

    private InputStream afterMark() {
        return source.range(markLength, source.length() - markLength);
    }

    private String text() {
        return new String(source.read(markLength, (int) source.length() - markLength), charset);
    }

    private static TextFile presumed(Source source, @Nullable Charset named) {
        byte[] head = source.read(0, HEAD_SIZE);
        TextFile marked = marked(source, head);
        return marked != null ? marked : new TextFile(source, named != null ? named : unmarked(head), 0);
    }

    private static @Nullable TextFile marked(Source source, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 6), ISO_8859_1);
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            // A program that adds a mark without looking leaves two.
            return new TextFile(source, UTF_8, start.startsWith("\u00EF\u00BB\u00BF", 3) ? 6 : 3);
        }
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return new TextFile(source, Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return new TextFile(source, StandardCharsets.UTF_16LE, 2);
        }
        return start.startsWith("\u00FE\u00FF") ? new TextFile(source, StandardCharsets.UTF_16BE, 2) : null;
    }

    /** Separators, line ends or a first sign give UTF-16 away by their zero bytes, in whatever script the rest is. */
    private static Charset unmarked(byte[] head) {
        int length = head.length;
        int[] zeros = new int[2];
        for (int i = 0; i + 1 < length; i++) {
            zeros[i % 2] += head[i] == 0 && head[i ^ 1] > 0 ? 1 : 0;
        }
        boolean startsWide = length > 1 && (head[0] == 0) != (head[1] == 0);
        if (!startsWide && Math.max(zeros[0], zeros[1]) * 20 <= length) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private boolean isValid() throws IOException {
        if (charset.equals(UTF_8)) {
            return Utf8.isValid(source, markLength);
        }

        try (Reader reader = new InputStreamReader(afterMark(), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** A legacy code page hardly ever makes valid sequences of UTF-8, so many of them mean damage instead. */
    private boolean isMostlyUnicode() throws IOException {
        try (BufferedReader reader = open()) {
            return reader.lines()
                            .flatMapToInt(String::chars)
                            .map(c -> c == 0xFFFD ? -1 : c < 0x80 ? 0 : 1)
                            .asLongStream()
                            .sum()
                    > 0;
        }
    }

    private int lineOfFault() throws IOException {
        try (BufferedReader reader = open()) {
            return 1
                    + (int) reader.lines()
                            .takeWhile(line -> line.indexOf('\uFFFD') < 0 && line.indexOf('\0') < 0)
                            .count();
        }
    }
}
