package org.inkfield.compose.layout;

import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Manuscript;
import org.inkfield.file.Edit;
import org.inkfield.io.XmlEscapes;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.PdfDates;
import org.inkfield.object.Stream;

/** What a new document says about itself, in its information dictionary and equally in XMP. ISO 32000-2, 14.3. */
public final class FlowMetadata {
    private static final String PRODUCER = "Inkfield";
    private static final String PACKET = """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
              xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
            %s</rdf:Description>
            </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="w"?>""";

    private final Dictionary.Builder info = Dictionary.builder();
    private final StringBuilder xmp = new StringBuilder();

    private FlowMetadata() {}

    public static void write(Edit edit, Manuscript manuscript, String title, String language, boolean rightToLeft) {
        var metadata = new FlowMetadata();
        metadata.add("Title", Isolates.removed(title), "dc:title", "Alt");
        metadata.add("Author", manuscript.author, "dc:creator", "Seq");
        metadata.add("Subject", manuscript.subject, "dc:description", "Alt");
        metadata.add("Keywords", String.join(", ", manuscript.keywords), "pdf:Keywords", "");
        metadata.add("Producer", PRODUCER, "pdf:Producer", "");
        metadata.property("dc:language", "Bag", language);
        if (manuscript.date != null) {
            String stamp = PdfDates.format(manuscript.date);
            metadata.info.text("CreationDate", stamp).text("ModDate", stamp);
            String iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(manuscript.date.withNano(0));
            metadata.property("xmp:CreateDate", "", iso);
            metadata.property("xmp:ModifyDate", "", iso);
        }
        edit.setTrailer("Info", edit.add(metadata.info.build()));
        Stream packet = Stream.of(
                Dictionary.builder()
                        .name("Type", "Metadata")
                        .name("Subtype", "XML")
                        .build(),
                PACKET.formatted(metadata.xmp).getBytes(StandardCharsets.UTF_8));
        Dictionary preferences = Dictionary.builder()
                .put("DisplayDocTitle", Bool.of(!title.isEmpty()))
                .put("Direction", rightToLeft ? new Name("R2L") : Null.NULL)
                .build();
        edit.setCatalog(edit.catalog().toBuilder()
                .put("Metadata", edit.add(packet))
                .text("Lang", language)
                .put("ViewerPreferences", preferences)
                .build());
    }

    private void add(String key, String value, String property, String container) {
        if (!value.isEmpty()) {
            info.text(key, value);
            property(property, container, value);
        }
    }

    private void property(String name, String container, String value) {
        String item = container.equals("Alt") ? "<rdf:li xml:lang=\"x-default\">" : "<rdf:li>";
        String content = container.isEmpty()
                ? XmlEscapes.inElement(value)
                : "<rdf:" + container + ">" + item + XmlEscapes.inElement(value) + "</rdf:li></rdf:" + container + ">";
        xmp.append('<')
                .append(name)
                .append('>')
                .append(content)
                .append("</")
                .append(name)
                .append(">\n");
    }
}
