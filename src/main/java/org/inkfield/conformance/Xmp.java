package org.inkfield.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.inkfield.file.gate.Limits;
import org.inkfield.io.SafeXml;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Reads the XMP properties that stand for entries of the information dictionary. ISO 32000-2, 14.3.3, table 349. */
public final class Xmp {
    private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";
    private static final String BASIC = "http://ns.adobe.com/xap/1.0/";
    private static final String PDF = "http://ns.adobe.com/pdf/1.3/";
    private static final Map<QName, String> KEYS = Map.of(
            new QName(DUBLIN_CORE, "title"), "Title",
            new QName(DUBLIN_CORE, "creator"), "Author",
            new QName(DUBLIN_CORE, "description"), "Subject",
            new QName(PDF, "Keywords"), "Keywords",
            new QName(PDF, "Producer"), "Producer",
            new QName(BASIC, "CreatorTool"), "Creator",
            new QName(BASIC, "CreateDate"), "CreationDate",
            new QName(BASIC, "ModifyDate"), "ModDate");

    /** The document's own properties stand in xmpmeta, RDF and Description; deeper ones are of its ingredients. */
    private static final int DEEPEST_PROPERTY = 4;

    private final Map<String, String> found = new LinkedHashMap<>();

    private Xmp() {}

    public static Map<String, String> read(byte[] packet, Consumer<Warning> warnings) {
        var xmp = new Xmp();
        boolean isUtf16 = packet.length > 1 && (packet[0] == 0 || packet[0] == -2 || packet[0] == -1);
        String text = new String(packet, isUtf16 ? StandardCharsets.UTF_16 : UTF_8);
        XMLInputFactory factory = SafeXml.factory();
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);

        // XMP has no document type, and the JDK's reader prints to standard error while it skips a broken one.
        boolean isRead = !text.contains("<!DOCTYPE") && xmp.parse(factory, text);
        if (!isRead) {
            warnings.accept(new Warning(Warning.Kind.DATA, "", "The XMP metadata is malformed and was left aside."));
        }
        return isRead ? xmp.found : Map.of();
    }

    private boolean parse(XMLInputFactory factory, String text) {
        int start = text.indexOf('<');
        try {
            if (start >= 0) {
                readProperties(factory.createXMLStreamReader(new StringReader(text.substring(start))));
            }
            return true;
        } catch (XMLStreamException e) {
            return false;
        }
    }

    private void readProperties(XMLStreamReader reader) throws XMLStreamException {
        String key = null;
        int keyDepth = 0;
        int depth = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT && ++depth <= DEEPEST_PROPERTY && key == null) {
                key = KEYS.get(reader.getName());
                keyDepth = depth;
                for (int i = 0; depth < DEEPEST_PROPERTY && i < reader.getAttributeCount(); i++) {
                    add(KEYS.get(reader.getAttributeName(i)), reader.getAttributeValue(i));
                }
            } else if (event == XMLStreamConstants.CHARACTERS) {
                add(key, reader.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                key = depth == keyDepth ? null : key;
                // Producers pad the packet with anything.
                if (--depth == 0) {
                    return;
                }
            }
        }
    }

    /** Authors are a list; other properties list translations, of which the first is the default. */
    private void add(@Nullable String key, String text) {
        if (key != null && !text.isBlank()) {
            boolean isList = key.equals("Author") && found.getOrDefault(key, "").length() < Limits.TOKEN_BYTES;
            found.merge(key, text.strip(), (earlier, next) -> isList ? earlier + ", " + next : earlier);
        }
    }
}
