package org.inkfield.xmp;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.inkfield.file.Edit;
import org.inkfield.io.XmlEscapes;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** What a document says about itself in its metadata stream, as far as {@link XmpProperty} goes. ISO 32000-2, 14.3.2. */
public final class Xmp {
    static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    private static final String EMPTY = """
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            %s</rdf:RDF>
            </x:xmpmeta>""";
    private static final String HEADER = "<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n";
    private static final String TRAILER = "\n<?xpacket end=\"w\"?>";

    private final Map<XmpProperty, String> properties = new LinkedHashMap<>();

    /** Returns a document's properties. There are none, with a warning, where the packet is malformed. */
    public static Xmp read(Resolver resolver, Dictionary catalog, Consumer<Warning> warnings) {
        return parse(packet(resolver, catalog), warnings);
    }

    /** Returns the text of a document's packet, or an empty string. */
    static String packet(Resolver resolver, Dictionary catalog) {
        Stream stream = resolver.stream(catalog.get("Metadata"));
        byte[] bytes = stream == null ? new byte[0] : resolver.bytes(stream);
        return new String(bytes, bytes.length < 4 ? StandardCharsets.UTF_8 : charset(bytes));
    }

    /** A packet begins with ASCII or a byte-order mark, so its zeros tell the encoding. ISO 16684-1, 7.3.2. */
    private static Charset charset(byte[] head) {
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 || head[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return head[1] == 0 || head[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    public static Xmp parse(String packet, Consumer<Warning> warnings) {
        var xmp = new Xmp();
        Map<XmpProperty, String> found = packet.isEmpty() ? Map.of() : XmpParser.parse(packet);
        if (found == null) {
            warnings.accept(new Warning(Warning.Kind.DATA, Message.of("metadata.malformed-xmp")));
        } else {
            xmp.properties.putAll(found);
        }
        return xmp;
    }

    /** Returns a property's text, or an empty string. */
    public String get(XmpProperty property) {
        return properties.getOrDefault(property, "");
    }

    /** Sets a property, or removes it where the text is empty. */
    public Xmp set(XmpProperty property, String text) {
        properties.compute(property, (key, old) -> text.isEmpty() ? null : text);
        return this;
    }

    /** Sets the properties by which a document claims standards. */
    public Xmp claim(Claims claims) {
        return set(XmpProperty.PDF_A_PART, claims.pdfAPart() == 0 ? "" : Integer.toString(claims.pdfAPart()))
                .set(XmpProperty.PDF_A_LEVEL, claims.pdfALevel())
                .set(XmpProperty.PDF_UA_PART, claims.pdfUaPart() == 0 ? "" : Integer.toString(claims.pdfUaPart()));
    }

    /** Returns the properties that stand for entries of the information dictionary, by its keys. Dates are ISO 8601. */
    public Map<String, String> infoEntries() {
        Map<String, String> entries = new LinkedHashMap<>();
        properties.forEach((property, text) -> entries.put(property.infoKey, text));
        entries.remove("");
        return entries;
    }

    /** Sets these properties in a document's packet, whose others stay. A malformed packet is replaced. */
    public void write(Edit edit) {
        var elements = new StringBuilder();
        properties.forEach((property, text) -> elements.append(element(property, text)));
        boolean isFirst = !edit.catalog().has("Metadata");
        boolean claimsBoth =
                properties.containsKey(XmpProperty.PDF_A_PART) && properties.containsKey(XmpProperty.PDF_UA_PART);
        update(
                edit,
                name -> properties.containsKey(XmpProperty.named(name)),
                elements.toString(),
                claimsBoth ? ExtensionSchema.PDF_UA : null);
        if (isFirst && edit.resolve(edit.catalog().get("Metadata")) instanceof Stream packet) {
            Claims.remember(packet, this);
        }
    }

    /** Gives a document a copy of its packet without some properties, and with more elements and their schema. */
    static void update(Edit edit, Predicate<QName> isDropped, String elements, @Nullable ExtensionSchema schema) {
        String old = packet(edit, edit.catalog());
        String item = schema == null || schema.isDescribedIn(old) ? "" : schema.item();
        String copy = old.isEmpty() ? null : XmpCopier.copy(old, isDropped, elements, item);
        String body = copy != null ? copy : EMPTY.formatted(description("", elements + ExtensionSchema.list(item)));
        Dictionary entries = Dictionary.builder()
                .name("Type", "Metadata")
                .name("Subtype", "XML")
                .build();
        Stream packet = Stream.of(entries, (HEADER + body + TRAILER).getBytes(StandardCharsets.UTF_8));
        edit.setCatalog(edit.catalog().with("Metadata", edit.add(packet)));
    }

    static String description(String about, String elements) {
        String attributes = " xmlns:rdf=\"" + RDF + "\" rdf:about=\"" + XmlEscapes.inAttribute(about) + '"';
        return elements.isEmpty() ? "" : tagged("rdf:Description", attributes, "\n" + elements) + "\n";
    }

    private static String element(XmpProperty property, String text) {
        String content = XmlEscapes.inElement(text);
        if (!property.container.isEmpty()) {
            String item = tagged("rdf:li", property.container.equals("Alt") ? " xml:lang=\"x-default\"" : "", content);
            content = tagged("rdf:" + property.container, "", item);
        }
        String declaration = " xmlns:" + property.prefix + "=\"" + property.namespace() + '"';
        return tagged(property.prefix + ":" + property.localName, declaration, content) + "\n";
    }

    static String tagged(String name, String attributes, String content) {
        return "<" + name + attributes + ">" + content + "</" + name + ">";
    }
}
