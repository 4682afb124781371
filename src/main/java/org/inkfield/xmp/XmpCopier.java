package org.inkfield.xmp;

import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.inkfield.io.XmlEscapes;
import org.jspecify.annotations.Nullable;

/** Copies an XMP packet's XML, leaving out some of the document's own properties and adding others. ISO 16684-1, 7. */
final class XmpCopier {
    private final XMLStreamReader xml;
    private final Predicate<QName> isDropped;
    private final StringBuilder out = new StringBuilder();

    /** The depth of rdf:RDF, whose children describe the document. It is negative until that is met. */
    private int rdfDepth = -1;

    private int depth;

    /** All descriptions in a packet must be about the same thing. */
    private String about = "";

    /** A schema that is yet to join the packet's one list of them, or an empty string. */
    private String schema;

    /** The depth of the property that lists the schemas, while the reader is inside it. */
    private int listDepth = -1;

    private XmpCopier(XMLStreamReader xml, Predicate<QName> isDropped, String schema) {
        this.schema = schema;
        this.xml = xml;
        this.isDropped = isDropped;
    }

    /** Returns the root element, or null if the packet is malformed. */
    static @Nullable String copy(String packet, Predicate<QName> isDropped, String addedElements, String schema) {
        try {
            XMLStreamReader xml = XmpParser.reader(packet);
            return xml == null ? null : new XmpCopier(xml, isDropped, schema).copy(addedElements);
        } catch (XMLStreamException e) {
            return null;
        }
    }

    private @Nullable String copy(String addedElements) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start();
            } else if (xml.isCharacters()) {
                out.append(XmlEscapes.inElement(xml.getText()));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (listDepth > 0 && depth == listDepth + 1) {
                    out.append(schema);
                    schema = "";
                } else if (depth == rdfDepth && isRdf()) {
                    out.append(Xmp.description(about, addedElements + ExtensionSchema.list(schema)));
                }
                listDepth = depth == listDepth ? -1 : listDepth;
                out.append("</").append(spelt(xml.getName())).append('>');
                if (--depth == 0) {
                    break;
                }
            }
        }
        return rdfDepth < 0 ? null : out.toString();
    }

    private void start() throws XMLStreamException {
        boolean isProperty = rdfDepth > 0 && depth == rdfDepth + 1;
        if ((isProperty && isDropped.test(xml.getName())) || isInDroppedNamespace(xml.getName())) {
            skip();
            return;
        }
        boolean isDescription = depth++ == rdfDepth;
        rdfDepth = rdfDepth < 0 && isRdf() ? depth : rdfDepth;
        listDepth = isProperty && xml.getName().equals(ExtensionSchema.LIST) ? depth : listDepth;
        out.append('<').append(spelt(xml.getName()));
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            String prefix = xml.getNamespacePrefix(i);
            String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(i), "");
            // Some programs take the mere namespace for a claim.
            if (!isInDroppedNamespace(new QName(namespace, ""))) {
                attribute(prefix == null || prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
            }
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            QName name = xml.getAttributeName(i);
            about = isDescription && name.getLocalPart().equals("about") ? xml.getAttributeValue(i) : about;
            if (!(isDescription && isDropped.test(name)) && !isInDroppedNamespace(name)) {
                attribute(spelt(name), xml.getAttributeValue(i));
            }
        }
        out.append('>');
    }

    private boolean isInDroppedNamespace(QName name) {
        return isDropped.test(new QName(name.getNamespaceURI(), ""));
    }

    private void skip() throws XMLStreamException {
        for (int open = 1; open > 0; ) {
            int event = xml.next();
            open += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private boolean isRdf() {
        return xml.getName().equals(new QName(Xmp.RDF, "RDF"));
    }

    private void attribute(String name, String value) {
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(XmlEscapes.inAttribute(value))
                .append('"');
    }

    private static String spelt(QName name) {
        return name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ":" + name.getLocalPart();
    }
}
