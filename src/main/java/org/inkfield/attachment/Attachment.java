package org.inkfield.attachment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.file.crypt.Primitives;
import org.inkfield.file.filter.Flate;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.PdfDates;
import org.inkfield.object.Stream;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** A file that is ready to be embedded in any number of documents. It is immutable. ISO 32000-2, 7.11.4. */
public final class Attachment {
    private static final long LARGEST = 256L << 20;

    private static final Map<String, String> MEDIA_TYPES = Map.ofEntries(
            Map.entry("csv", "text/csv"),
            Map.entry("doc", "application/msword"),
            Map.entry("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
            Map.entry("eml", "message/rfc822"),
            Map.entry("gif", "image/gif"),
            Map.entry("htm", "text/html"),
            Map.entry("html", "text/html"),
            Map.entry("ics", "text/calendar"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("json", "application/json"),
            Map.entry("md", "text/markdown"),
            Map.entry("ods", "application/vnd.oasis.opendocument.spreadsheet"),
            Map.entry("odt", "application/vnd.oasis.opendocument.text"),
            Map.entry("pdf", "application/pdf"),
            Map.entry("png", "image/png"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("tif", "image/tiff"),
            Map.entry("tiff", "image/tiff"),
            Map.entry("tsv", "text/tab-separated-values"),
            Map.entry("txt", "text/plain"),
            Map.entry("vcf", "text/vcard"),
            Map.entry("xls", "application/vnd.ms-excel"),
            Map.entry("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            // Factur-X asks for this name of the type.
            Map.entry("xml", "text/xml"),
            Map.entry("zip", "application/zip"));

    private final String name;
    private final Stream stream;
    private final int pdfAPart;
    private final @Nullable Invoice invoice;

    /** The name's extension tells the media type. */
    public Attachment(String name, byte[] content, OffsetDateTime modified) {
        if (name.isBlank() || name.contains("/") || name.contains("\\")) {
            throw Refusals.invalidValue(Message.of("attachment.bad-name").with("name", name));
        }
        this.name = name;
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String mediaType = MEDIA_TYPES.getOrDefault(extension, "application/octet-stream");
        Dictionary parameters = Dictionary.builder()
                .number("Size", content.length)
                .text("ModDate", PdfDates.format(modified))
                .put("CheckSum", ByteString.wrap(Primitives.digest("MD5").digest(content)))
                .build();
        this.stream = Flate.stream(
                Dictionary.builder()
                        .name("Type", "EmbeddedFile")
                        .name("Subtype", mediaType)
                        .put("Params", parameters)
                        .build(),
                content);
        this.pdfAPart = extension.equals("pdf") ? pdfAPart(content) : 0;
        this.invoice = extension.equals("xml") ? Invoice.in(content) : null;
    }

    public static Attachment read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new PdfException(PdfException.Kind.IO, Message.of("io.input-is-folder")).at(Place.file(file));
            }
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.size(file) > LARGEST) {
                throw Refusals.overLimit(Message.of("attachment.too-large").with("megabytes", LARGEST >> 20))
                        .at(Place.file(file));
            }
            OffsetDateTime modified =
                    Files.getLastModifiedTime(file).toInstant().atOffset(ZoneOffset.UTC);
            return new Attachment(String.valueOf(file.getFileName()), Files.readAllBytes(file), modified);
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file(file));
        }
    }

    private static int pdfAPart(byte[] content) {
        try (PdfFile file = PdfFile.open(Source.of(content), "", true, unheard -> {})) {
            Document document = file.document();
            return document.isEncrypted()
                    ? 0
                    : Claims.of(document, document.catalog()).pdfAPart();
        } catch (PdfException damaged) {
            return 0;
        }
    }

    public String name() {
        return name;
    }

    /** Returns the part of PDF/A that the file claims to meet, or 0. */
    public int pdfAPart() {
        return pdfAPart;
    }

    /** Returns the electronic invoice that the file is, if it is one. */
    public @Nullable Invoice invoice() {
        return invoice;
    }

    Stream stream() {
        return stream;
    }
}
