package org.inkfield.xfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** The template, datasets and saved state of an /XFA entry: one stream, or an array of named packets. ISO 32000-2, annex K.2. */
final class XfaPackets {
    /** Up to this size, compressing the data for every document of a batch costs more than it saves. */
    private static final int LARGEST_UNCOMPRESSED = 32 * 1024;

    private static final String NO_DATA = "<xfa:datasets xmlns:xfa=\"" + DataNode.NAMESPACE + "\"></xfa:datasets>";

    private final String template;
    private final String locales;
    private final Packet datasets;
    private final @Nullable Packet state;

    /** A packet's name, its XML, and the entry that holds it, which is the null object if it is missing. */
    private record Packet(String name, String xml, Value holder) {}

    private XfaPackets(String template, String locales, Packet datasets, @Nullable Packet state) {
        this.template = template;
        this.locales = locales;
        this.datasets = datasets;
        this.state = state;
    }

    static boolean exist(Resolver resolver, Dictionary acroForm) {
        Value xfa = acroForm.get("XFA");
        return resolver.stream(xfa) != null || !resolver.array(xfa).isEmpty();
    }

    static @Nullable XfaPackets read(Resolver resolver, Dictionary acroForm) {
        Value xfa = acroForm.get("XFA");
        if (resolver.stream(xfa) != null) {
            String whole = source(resolver, xfa);
            int end = whole.lastIndexOf("</");
            boolean hasData = end < 0 || new XmlScanner(whole).find("datasets");
            String withData = hasData ? whole : whole.substring(0, end) + NO_DATA + whole.substring(end);
            return new XfaPackets(whole, whole, new Packet("datasets", withData, xfa), null);
        }
        Array packets = resolver.array(xfa);
        if (packets.isEmpty()) {
            return null;
        }
        return new XfaPackets(
                packet(resolver, packets, "template", "").xml(),
                packet(resolver, packets, "localeSet", "").xml(),
                packet(resolver, packets, "datasets", NO_DATA),
                packet(resolver, packets, "form", ""));
    }

    private static Packet packet(Resolver resolver, Array packets, String name, String ifMissing) {
        Value holder = packets.get(indexOf(resolver, packets, name));
        String xml = source(resolver, holder);
        return new Packet(name, xml.isBlank() ? ifMissing : xml, holder);
    }

    /** Returns the position of a packet's stream, or -1. */
    private static int indexOf(Resolver resolver, Array packets, String name) {
        for (int i = 0; i + 1 < packets.size(); i += 2) {
            if (resolver.text(packets.get(i)).equals(name)) {
                return i + 1;
            }
        }
        return -1;
    }

    /** Returns a stream as UTF-8, one byte to a character. */
    private static String source(Resolver resolver, Value packet) {
        Stream stream = resolver.stream(packet);
        byte[] bytes = stream == null ? new byte[0] : resolver.bytes(stream);
        if (bytes.length > 1 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF)) {
            String text = new String(bytes, StandardCharsets.UTF_16);
            bytes = text.substring(text.startsWith("<?xml") ? text.indexOf('>') + 1 : 0)
                    .getBytes(UTF_8);
        }
        return new String(bytes, ISO_8859_1);
    }

    /** Returns XML that contains the template element. */
    String template() {
        return template;
    }

    /** Returns XML that contains the locale set, if there is one. */
    String locales() {
        return locales;
    }

    /** Returns the XML that {@link #storeDatasets} replaces, which contains the datasets element. */
    String datasets() {
        return datasets.xml();
    }

    /** Tells whether each packet has a stream of its own, as in every file that Adobe's programs write. */
    boolean areSeparate() {
        return state != null;
    }

    /** Returns the form packet, or an empty string. */
    String state() {
        return state == null ? "" : state.xml();
    }

    boolean hasState() {
        return state().contains("<subform");
    }

    /** Tells whether the one stream that holds all packets has a form packet among them. */
    boolean hasInnerState() {
        return !areSeparate() && template.contains("/schema/xfa-form/");
    }

    /** Returns one packet from XML that contains it, or an empty string. */
    String alone(String xml, String name) {
        if (areSeparate()) {
            return xml;
        }
        int[] span = span(xml, name);
        return xml.substring(span[0], span[1]);
    }

    /** Returns the stream that holds all packets with another form packet. */
    static String withState(String whole, String state) {
        int[] span = span(whole, "form");
        return whole.substring(0, span[0]) + state + whole.substring(span[1]);
    }

    /** Returns where a packet starts and ends, or else the empty span after the last one. */
    private static int[] span(String whole, String name) {
        var xml = new XmlScanner(whole);
        xml.nextChild();
        while (xml.nextChild()) {
            int start = xml.start();
            boolean isWanted = xml.localName().equals(name);
            xml.skipElement();
            if (isWanted) {
                return new int[] {start, xml.end()};
            }
        }
        return new int[] {xml.start(), xml.start()};
    }

    void storeDatasets(Edit edit, String xml) {
        store(edit, datasets, xml);
    }

    void storeState(Edit edit, String xml) {
        store(edit, Objects.requireNonNull(state), xml);
    }

    /** Stores a packet in the object that held it, as Acrobat does, so that nothing else in the form changes. */
    private static void store(Edit edit, Packet packet, String xml) {
        byte[] bytes = xml.getBytes(ISO_8859_1);
        Stream stream = bytes.length > LARGEST_UNCOMPRESSED
                ? Flate.stream(Dictionary.EMPTY, bytes)
                : Stream.of(Dictionary.EMPTY, bytes);
        if (packet.holder() instanceof Reference reference) {
            edit.put(reference, stream);
            return;
        }
        Array packets = edit.array(FormDictionary.of(edit).get("XFA"));
        FormDictionary.set(edit, "XFA", with(edit, packets, packet.name(), edit.add(stream)));
    }

    /** A new packet follows the one that it depends on, and so stays within the closing tag's packet. */
    private static Value with(Resolver resolver, Array packets, String name, Reference stream) {
        int index = indexOf(resolver, packets, name);
        if (index >= 0 || packets.isEmpty()) {
            return index >= 0 ? packets.with(index, stream) : stream;
        }
        int after = Math.max(indexOf(resolver, packets, "template"), indexOf(resolver, packets, "datasets"));
        var items = new ArrayList<>(packets.items());
        items.addAll(after + 1, List.of(ByteString.ofText(name), stream));
        return Array.of(items);
    }
}
