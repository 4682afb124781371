package org.inkfield.xfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.inkfield.io.XmlEscapes;

/** Converts between text and XML character data in UTF-8, held one byte to a character. XML 1.0, 2.2 to 2.7. */
final class XmlText {
    private static final String CDATA = "<![CDATA[";

    /** Returns the position after a comment, a CDATA section, a declaration or a processing instruction. */
    static int endOfSpecial(String xml, int start) {
        String closer = xml.startsWith("<!--", start)
                ? "-->"
                : xml.startsWith(CDATA, start) ? "]]>" : xml.startsWith("<?", start) ? "?>" : ">";
        int close = xml.indexOf(closer, start + 2);
        return close < 0 ? xml.length() : close + closer.length();
    }

    static String decode(String source) {
        String xml = new String(source.getBytes(ISO_8859_1), UTF_8);
        if (xml.indexOf('&') < 0 && xml.indexOf('<') < 0) {
            return xml;
        }
        var text = new StringBuilder();
        int at = 0;
        while (at < xml.length()) {
            char c = xml.charAt(at);
            int next = c == '<' ? endOfSpecial(xml, at) : at + 1;
            if (c == '&') {
                next = appendEntity(xml, at, text);
            } else if (c != '<') {
                text.append(c);
            } else if (xml.startsWith(CDATA, at)) {
                text.append(xml, at + CDATA.length(), Math.max(at + CDATA.length(), next - "]]>".length()));
            }
            at = next;
        }
        return text.toString();
    }

    private static int appendEntity(String xml, int start, StringBuilder text) {
        String ahead = xml.substring(start + 1, Math.min(xml.length(), start + "&#x0010FFFF;".length()));
        String entity = ahead.substring(0, Math.max(0, ahead.indexOf(';')));
        int named = List.of("amp", "lt", "gt", "quot", "apos").indexOf(entity);
        int character = named >= 0 ? "&<>\"'".charAt(named) : numbered(entity);
        if (!Character.isValidCodePoint(character)) {
            text.append('&');
            return start + 1;
        }
        text.appendCodePoint(character);
        return start + entity.length() + 2;
    }

    private static int numbered(String entity) {
        try {
            if (entity.startsWith("#x")) {
                return Integer.parseInt(entity.substring(2), 16);
            }
            return entity.startsWith("#") ? Integer.parseInt(entity.substring(1)) : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** Returns the text as character data, with a space for each character that XML cannot hold. */
    static String encode(String text, boolean inAttribute) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        String xml = inAttribute ? XmlEscapes.inAttribute(text) : XmlEscapes.inElement(text);
        return new String(xml.getBytes(UTF_8), ISO_8859_1);
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"';
    }

    /** Returns the first character that XML cannot hold, or -1. */
    static int firstForbidden(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (XmlEscapes.isForbidden(text.charAt(i))) {
                return text.charAt(i);
            }
        }
        return -1;
    }

    /** Tells whether an element without a prefix can have this name. */
    static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean starts = Character.isLetter(c) || c == '_';
            if (!starts && (i == 0 || !(Character.isDigit(c) || c == '-' || c == '.' || c >= 0x300))) {
                return false;
            }
        }
        return !name.isEmpty();
    }
}
