package org.inkfield.xmp;

import java.util.List;
import javax.xml.namespace.QName;
import org.inkfield.file.Edit;
import org.inkfield.io.XmlEscapes;

/** Properties that XMP does not define, and that a PDF/A file must therefore describe. ISO 19005-2, 6.6.2.3. */
public record ExtensionSchema(String title, String namespace, String prefix, List<Property> properties) {
    private static final String BASE = "http://www.aiim.org/pdfa/ns/";

    static final QName LIST = new QName(BASE + "extension/", "schemas");

    static final ExtensionSchema PDF_UA = new ExtensionSchema(
            "PDF/UA identification schema",
            XmpProperty.PDF_UA_PART.namespace(),
            XmpProperty.PDF_UA_PART.prefix,
            List.of(new Property("part", "Integer", "internal", "The part of ISO 14289 that the file meets")));

    /** The category is "internal" where the value follows from the file's content, and otherwise "external". */
    public record Property(String name, String type, String category, String description) {}

    /** Sets all of the schema's properties in a document's packet, in their order, and describes them there. */
    public void write(Edit edit, List<String> values) {
        var elements = new StringBuilder();
        for (int i = 0; i < properties.size(); i++) {
            String name = prefix + ":" + properties.get(i).name;
            elements.append(Xmp.tagged(name, declaration(prefix, namespace), XmlEscapes.inElement(values.get(i))))
                    .append('\n');
        }
        Xmp.update(edit, name -> name.getNamespaceURI().equals(namespace), elements.toString(), this);
    }

    boolean isDescribedIn(String packet) {
        return packet.contains(">" + namespace + "<") || packet.contains("namespaceURI=\"" + namespace + '"');
    }

    /** Returns the schema as an item of the packet's list. */
    String item() {
        var described = new StringBuilder();
        for (Property property : properties) {
            described.append(structure(
                    "",
                    field("pdfaProperty:name", property.name)
                            + field("pdfaProperty:valueType", property.type)
                            + field("pdfaProperty:category", property.category)
                            + field("pdfaProperty:description", property.description)));
        }
        return structure(
                declaration("rdf", Xmp.RDF)
                        + declaration("pdfaSchema", BASE + "schema#")
                        + declaration("pdfaProperty", BASE + "property#"),
                field("pdfaSchema:schema", title)
                        + field("pdfaSchema:namespaceURI", namespace)
                        + field("pdfaSchema:prefix", prefix)
                        + field("pdfaSchema:property", field("rdf:Seq", described.toString())));
    }

    /** Returns the property that lists some items, or nothing where there are none. */
    static String list(String items) {
        String declaration = declaration("pdfaExtension", LIST.getNamespaceURI());
        return items.isEmpty() ? "" : Xmp.tagged("pdfaExtension:schemas", declaration, field("rdf:Bag", items)) + "\n";
    }

    private static String structure(String declarations, String fields) {
        return Xmp.tagged("rdf:li", declarations + " rdf:parseType=\"Resource\"", "\n" + fields) + "\n";
    }

    private static String field(String name, String content) {
        return Xmp.tagged(name, "", content) + "\n";
    }

    private static String declaration(String prefix, String namespace) {
        return " xmlns:" + prefix + "=\"" + namespace + '"';
    }
}
