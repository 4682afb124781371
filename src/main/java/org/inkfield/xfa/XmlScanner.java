package org.inkfield.xfa;

import java.util.LinkedHashMap;
import java.util.Map;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * Steps from tag to tag in UTF-8 XML that is held one byte to a character. It knows where each tag lies, so that data
 * can be spliced, and skips a template's decoration many times faster than a cold StAX parser. It expands no declared
 * entities.
 */
final class XmlScanner {
    static final int DEEPEST = 200;

    private final String xml;
    private int start;
    private int nameEnd;
    private int end;

    XmlScanner(String xml) {
        this(xml, 0);
    }

    /** Starts before a position. */
    XmlScanner(String xml, int position) {
        this.xml = xml;
        this.end = position;
    }

    static PdfException malformed(Message fault) {
        return new PdfException(PdfException.Kind.DAMAGED, fault);
    }

    /** Moves to the next opening tag with this local name, or returns false. */
    boolean find(String localName) {
        while (nextTag()) {
            if (!isClosing() && localName().equals(localName)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child of the open element, or to its closing tag and returns false. */
    boolean nextChild() {
        if (!nextTag()) {
            throw malformed(Message.of("xfa.truncated"));
        }
        return !isClosing();
    }

    /** Moves from an opening tag to its closing one. */
    void skipElement() {
        if (isEmpty()) {
            return;
        }
        String name = name();
        for (int depth = 1; depth > 0; ) {
            do {
                start = nextMarkup(start + 1);
                if (start < 0) {
                    throw malformed(Message.of("xfa.truncated"));
                }
            } while (!xml.startsWith(name, isClosing() ? start + 2 : start + 1));
            measureTag();
            if (name().equals(name) && !isEmpty()) {
                depth += isClosing() ? -1 : 1;
            }
        }
    }

    /** Moves from an opening tag to its closing one and returns all the text between them. */
    String elementText() {
        var text = new StringBuilder();
        for (int depth = isEmpty() ? 0 : 1; depth > 0; ) {
            int from = end;
            boolean opens = nextChild();
            depth += opens ? (isEmpty() ? 0 : 1) : -1;
            text.append(XmlText.decode(xml.substring(from, start)));
            text.append(!opens && depth > 0 && localName().equals("p") ? "\n" : "");
        }
        return text.toString();
    }

    private boolean nextTag() {
        start = nextMarkup(end);
        if (start >= 0) {
            measureTag();
        }
        return start >= 0;
    }

    private int nextMarkup(int from) {
        int at = xml.indexOf('<', from);
        while (at >= 0 && at + 1 < xml.length()) {
            char next = xml.charAt(at + 1);
            if (next != '!' && next != '?') {
                return at;
            }
            int close = XmlText.endOfSpecial(xml, at);
            at = xml.indexOf('<', close);
        }
        return -1;
    }

    private void measureTag() {
        int at = start + 2;
        while (at < xml.length() && xml.charAt(at) > ' ' && xml.charAt(at) != '>' && xml.charAt(at) != '/') {
            at++;
        }
        nameEnd = at;
        while (at < xml.length() && xml.charAt(at) != '>') {
            char c = xml.charAt(at);
            int quoteEnd = c == '"' || c == '\'' ? xml.indexOf(c, at + 1) : at;
            at = quoteEnd < 0 ? xml.length() : quoteEnd + 1;
        }
        if (at >= xml.length()) {
            throw malformed(Message.of("xfa.unclosed-tag"));
        }
        end = at + 1;
    }

    private boolean isClosing() {
        return xml.charAt(start + 1) == '/';
    }

    /** Tells whether the tag closes itself. */
    boolean isEmpty() {
        return xml.charAt(end - 2) == '/';
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** Returns the source from a position to the end of the present tag. */
    String since(int position) {
        return xml.substring(position, end);
    }

    /** Returns the tag's name as it is spelled in the source. */
    String name() {
        return xml.substring(isClosing() ? start + 2 : start + 1, nameEnd);
    }

    String localName() {
        String name = name();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns an attribute's text, or an empty string. */
    String attribute(String name) {
        return XmlText.decode(attributes().getOrDefault(name, ""));
    }

    /** Returns the attributes in order, as they are spelled in the source. */
    Map<String, String> attributes() {
        var attributes = new LinkedHashMap<String, String>();
        String tag = xml.substring(nameEnd, end);
        int at = 0;
        for (int equals = tag.indexOf('='); equals >= 0; equals = tag.indexOf('=', at)) {
            int open = equals + 1;
            while (tag.charAt(open) <= ' ') {
                open++;
            }
            int close = tag.indexOf(tag.charAt(open), open + 1);
            if (close < 0) {
                throw malformed(Message.of("xfa.unquoted-attribute"));
            }
            attributes.put(tag.substring(at, equals).trim(), tag.substring(open + 1, close));
            at = close + 1;
        }
        return attributes;
    }
}
