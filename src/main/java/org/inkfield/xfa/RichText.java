package org.inkfield.xfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.inkfield.problem.PdfException;

/** The XHTML of a rich-text value. ISO 32000-2, 12.7.4.3; XFA 3.3, "Rich Text Reference". */
public final class RichText {
    private RichText() {}

    /** Returns whether the XHTML holds the same characters as a plain text, spaces and line breaks aside. */
    public static boolean says(String xhtml, String plain) {
        try {
            var xml = new XmlScanner(new String(xhtml.getBytes(UTF_8), ISO_8859_1));
            return xml.find("body") && withoutSpace(xml.elementText()).equals(withoutSpace(plain));
        } catch (PdfException malformed) {
            return false;
        }
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("[\\s\\p{Z}]", "");
    }
}
