package org.inkfield.conformance;

import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;

/**
 * The standards that a document says it meets, which is not to say that it does. ISO 19005-2, 6.6.4; ISO 14289-1, 5.
 *
 * @param pdfAPart the part of PDF/A, or 0
 * @param pdfALevel its conformance level, such as "B", or an empty string
 * @param pdfUaPart the part of PDF/UA, or 0
 */
public record Claims(int pdfAPart, String pdfALevel, int pdfUaPart) {
    public static final Claims NONE = new Claims(0, "", 0);

    /** What the namespaces of both standards begin with. */
    private static final String NAMESPACES = "http://www.aiim.org/pdf";

    /** Reads the claims from the document's XMP. A malformed packet claims nothing. */
    public static Claims of(Resolver resolver, Dictionary catalog) {
        String packet = Xmp.packet(resolver, catalog);
        // Most files claim nothing, and loading the XML parser would slow a short command.
        if (!packet.contains(NAMESPACES)) {
            return NONE;
        }
        Xmp xmp = Xmp.parse(packet, malformed -> {});
        int pdfAPart = part(xmp.get(XmpProperty.PDF_A_PART));
        String level = pdfAPart == 0 ? "" : xmp.get(XmpProperty.PDF_A_LEVEL);
        return new Claims(pdfAPart, level, part(xmp.get(XmpProperty.PDF_UA_PART)));
    }

    private static int part(String text) {
        return text.length() == 1 ? Math.max(0, Character.digit(text.charAt(0), 10)) : 0;
    }
}
