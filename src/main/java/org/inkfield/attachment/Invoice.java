package org.inkfield.attachment;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.inkfield.file.Edit;
import org.inkfield.io.SafeXml;
import org.inkfield.xmp.ExtensionSchema;
import org.inkfield.xmp.ExtensionSchema.Property;
import org.jspecify.annotations.Nullable;

/**
 * What a Factur-X or ZUGFeRD invoice asks of the PDF that carries its XML: a certain name for the file, a relationship,
 * and metadata that repeats its profile.
 *
 * @param namespace that of the metadata
 * @param profile such as "EN 16931"
 */
public record Invoice(String fileName, String namespace, String version, String profile) {
    private static final String FACTUR_X = "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#";
    private static final Set<String> FILE_NAMES = Set.of("factur-x.xml", "zugferd-invoice.xml", "xrechnung.xml");
    private static final String XRECHNUNG = "xrechnung_";

    private static final List<Property> PROPERTIES = List.of(
            new Property("DocumentFileName", "Text", "external", "The name of the embedded XML file"),
            new Property("DocumentType", "Text", "external", "The kind of document"),
            new Property("Version", "Text", "external", "The version of the XML schema"),
            new Property("ConformanceLevel", "Text", "external", "The profile of the XML data"));

    /** Returns whether programs look for an invoice under a name. */
    public static boolean isFileName(String name) {
        return FILE_NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Returns null unless the XML is a well-formed cross industry invoice of a known profile. */
    static @Nullable Invoice in(byte[] content) {
        try {
            // An invoice is in UTF-8, and the JDK's own decoder prints to standard error about bytes that are not.
            int start = content.length > 3 && content[0] == (byte) 0xEF ? 3 : 0;
            var bytes = new ByteArrayInputStream(content, start, content.length - start);
            XMLStreamReader xml =
                    SafeXml.factory().createXMLStreamReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            if (!SafeXml.nextChild(xml)
                    || !Set.of("CrossIndustryInvoice", "CrossIndustryDocument").contains(xml.getLocalName())) {
                return null;
            }
            String guideline = "";
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("GuidelineSpecifiedDocumentContextParameter")
                        && SafeXml.nextChild(xml)) {
                    guideline = xml.getElementText();
                }
            }
            return of(guideline.strip().toLowerCase(Locale.ROOT));
        } catch (XMLStreamException malformed) {
            return null;
        }
    }

    private static @Nullable Invoice of(String guideline) {
        if (guideline.contains(XRECHNUNG)) {
            String rest = guideline.substring(guideline.indexOf(XRECHNUNG) + XRECHNUNG.length());
            return new Invoice("xrechnung.xml", FACTUR_X, rest.split("#", -1)[0], "XRECHNUNG");
        }
        String profile = switch (guideline.substring(guideline.lastIndexOf(':') + 1)) {
            case "minimum" -> "MINIMUM";
            case "basicwl" -> "BASIC WL";
            case "basic" -> "BASIC";
            case "comfort" -> "COMFORT";
            case "extended", "extended-ctc-fr" -> "EXTENDED";
            default -> guideline.startsWith("urn:cen.eu:en16931:2017") ? "EN 16931" : "";
        };
        if (profile.isEmpty() || guideline.contains("order-x")) {
            return null;
        } else if (guideline.startsWith("urn:ferd:")) {
            return new Invoice(
                    "ZUGFeRD-invoice.xml", "urn:ferd:pdfa:CrossIndustryDocument:invoice:1p0#", "1.0", profile);
        } else if (guideline.contains("zugferd.de:2p0")) {
            return new Invoice(
                    "zugferd-invoice.xml", "urn:zugferd:pdfa:CrossIndustryDocument:invoice:2p0#", "2p0", profile);
        }
        return new Invoice("factur-x.xml", FACTUR_X, "1.0", profile);
    }

    /** The two smallest profiles hold less than the pages show, and so are no alternative to them. */
    public String relationship() {
        return profile.equals("MINIMUM") || profile.equals("BASIC WL") ? "Data" : "Alternative";
    }

    /** Announces the invoice in a document's metadata. */
    public void announce(Edit edit) {
        String prefix = namespace.startsWith("urn:ferd:") ? "zf" : "fx";
        new ExtensionSchema("Factur-X PDFA Extension Schema", namespace, prefix, PROPERTIES)
                .write(edit, List.of(fileName, "INVOICE", version, profile));
    }
}
