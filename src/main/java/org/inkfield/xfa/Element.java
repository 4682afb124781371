package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * An element of a template or of a form's saved state. It is read only as far as it is asked, because scripts look at
 * little of a megabyte. Any thread may use it.
 */
public final class Element {
    /** Stands in for an element that is not there. */
    public static final Element NONE = new Element("<none/>", 0);

    private final String source;
    private final int start;
    private volatile @Nullable Tag tag;
    private volatile @Nullable List<Element> children;
    private volatile @Nullable String text;

    private record Tag(String name, Map<String, String> attributes) {}

    /** Takes the position of the opening tag. */
    Element(String source, int start) {
        this.source = source;
        this.start = start;
    }

    private XmlScanner open() {
        var xml = new XmlScanner(source, start);
        xml.nextChild();
        return xml;
    }

    private Tag opening() {
        Tag known = tag;
        if (known == null) {
            XmlScanner xml = open();
            known = new Tag(xml.localName(), attributes(xml));
            known.attributes.replaceAll((name, value) -> XmlText.decode(value));
            tag = known;
        }
        return known;
    }

    /** Binding has not read this part, so damage may first show here. It costs only what it makes unreadable. */
    private static Map<String, String> attributes(XmlScanner xml) {
        try {
            return xml.attributes();
        } catch (PdfException damaged) {
            return new HashMap<>();
        }
    }

    /** Returns the element's own name, without a prefix. */
    public String tag() {
        return opening().name;
    }

    public @Nullable String attribute(String name) {
        return opening().attributes.get(name);
    }

    public String attribute(String name, String otherwise) {
        return opening().attributes.getOrDefault(name, otherwise);
    }

    public String name() {
        return attribute("name", "");
    }

    public List<Element> children() {
        List<Element> known = children;
        if (known == null) {
            known = readChildren();
            children = known;
        }
        return known;
    }

    private List<Element> readChildren() {
        List<Element> found = new ArrayList<>();
        XmlScanner xml = open();
        boolean isOpen = !xml.isEmpty();
        try {
            while (isOpen && xml.nextChild()) {
                found.add(new Element(source, xml.start()));
                xml.skipElement();
            }
            return found;
        } catch (PdfException damaged) {
            return found;
        }
    }

    public List<Element> children(String wanted) {
        List<Element> found = new ArrayList<>(1);
        for (Element child : children()) {
            if (child.tag().equals(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the first child with a tag, or {@link #NONE}. */
    public Element child(String wanted) {
        List<Element> found = children(wanted);
        return found.isEmpty() ? NONE : found.get(0);
    }

    /** Returns all the text within it. */
    public String text() {
        String known = text;
        if (known == null) {
            try {
                known = open().elementText();
            } catch (PdfException damaged) {
                known = "";
            }
            text = known;
        }
        return known;
    }

    /** Tells whether both stand for one element of one source. */
    public boolean isSameAs(Element other) {
        return start == other.start;
    }
}
