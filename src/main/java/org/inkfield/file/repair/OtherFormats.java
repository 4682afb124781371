package org.inkfield.file.repair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Names a file that is not a PDF for what it is. */
public final class OtherFormats {

    private OtherFormats() {}

    /** Returns whether the first bytes are those of an archive, which may hold an uncompressed PDF. */
    public static boolean isArchive(byte[] start) {
        return new Cursor(start, 0, start.length).isAt("PK\3\4");
    }

    public static boolean isHtml(byte[] start) {
        String lower = new String(start, 0, Math.min(start.length, 2048), ISO_8859_1)
                .toLowerCase(Locale.ROOT)
                .replace("\0", "");
        return lower.contains("<html") || lower.contains("<!doctype html") || lower.contains("<body");
    }

    /** Returns the refusal for a file with these first bytes. */
    public static PdfException refusal(byte[] start) {
        return new PdfException(PdfException.Kind.NOT_PDF, describe(start));
    }

    private static Message describe(byte[] start) {
        String text = new String(start, 0, Math.min(start.length, 2048), ISO_8859_1);
        if (start.length == 0) {
            return Message.of("file.empty");
        }
        if (text.replace('\0', ' ').isBlank()) {
            return Message.of("file.blank");
        }
        String lower = text.toLowerCase(Locale.ROOT).replace("\0", "");
        if (isArchive(start)) {
            return Message.of("file.is-zip");
        }
        if (isHtml(start)) {
            return Message.of("file.is-html");
        }
        if (text.startsWith("%FDF-") || lower.contains("<xfdf")) {
            return Message.of("file.is-form-data");
        }
        if (text.startsWith("\u0089PNG") || text.startsWith("ÿØÿ") || text.startsWith("GIF8")) {
            String format = text.startsWith("ÿ") ? "JPEG" : text.startsWith("GIF") ? "GIF" : "PNG";
            return Message.of("file.is-picture").with("format", format);
        }
        return other(text, lower);
    }

    private static Message other(String text, String lower) {
        if (text.startsWith("%!")) {
            return Message.of("file.is-postscript");
        }
        if (text.startsWith("ÐÏ\u0011à") || text.startsWith("{\\rtf")) {
            return Message.of("file.is-office-document");
        }
        if (text.startsWith("\u001F\u008B")) {
            return Message.of("file.is-gzip");
        }
        if (text.startsWith("JVBERi0")) {
            return Message.of("file.is-base64");
        }
        if (text.startsWith("version https://git-lfs")) {
            return Message.of("file.is-git-lfs-pointer");
        }
        return lower.contains("<?xml") ? Message.of("file.is-xml") : Message.of("file.no-header");
    }
}
