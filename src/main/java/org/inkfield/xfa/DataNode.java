package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/**
 * An element or attribute of the datasets. It keeps its source, so that whatever is not filled is written back as it
 * came. XFA 3.3, "Basic Data Loading".
 */
public final class DataNode {
    static final String NAMESPACE = "http://www.xfa.org/schema/xfa-data/1.0/";

    /** The name as the source spells it. */
    final String tag;

    /** The name without its prefix. */
    final String name;

    final @Nullable DataNode parent;
    final List<DataNode> attributes = new ArrayList<>();
    final List<DataNode> children = new ArrayList<>();

    /** The source between the previous tag and this node. */
    String before = "";

    /** The source after the last child: a value's whole content. */
    String content = "";

    boolean attribute;
    boolean group;

    /** Whether binding made it up, so that it holds no more than the template's default. */
    boolean created;

    DataNode(String tag, @Nullable DataNode parent) {
        this.tag = tag;
        this.name = XmlText.decode(tag.substring(tag.indexOf(':') + 1));
        this.parent = parent;
    }

    /** Reads the element at which the scanner stands. */
    static DataNode read(XmlScanner xml, String source, @Nullable DataNode parent, int depth) {
        if (depth > XmlScanner.DEEPEST) {
            throw XmlScanner.malformed(Message.of("xfa.data-too-deep"));
        }
        var node = new DataNode(xml.name(), parent);
        for (Map.Entry<String, String> entry : xml.attributes().entrySet()) {
            node.addAttribute(entry.getKey(), entry.getValue().replace("\"", "&quot;"));
        }
        boolean open = !xml.isEmpty();
        while (open) {
            int from = xml.end();
            open = xml.nextChild();
            node.content = source.substring(from, xml.start());
            if (open) {
                DataNode child = read(xml, source, node, depth + 1);
                child.before = node.content;
                node.children.add(child);
            }
        }
        String declared = node.marker("dataNode");
        boolean richText = !node.marker("contentType").isEmpty()
                || (node.children.size() == 1 && node.children.get(0).isXhtml());
        node.group = declared.isEmpty() ? !node.children.isEmpty() && !richText : declared.equals("dataGroup");
        return node;
    }

    private boolean isXhtml() {
        for (DataNode declaration : attributes) {
            if (declaration.content.equals("http://www.w3.org/1999/xhtml")) {
                return true;
            }
        }
        return false;
    }

    private String marker(String localName) {
        for (DataNode candidate : attributes) {
            if (candidate.isMarker() && candidate.name.equals(localName)) {
                return candidate.content;
            }
        }
        return "";
    }

    /** Tells whether this attribute describes its element's present content, and so must go when that is replaced. */
    boolean isMarker() {
        return tag.indexOf(':') > 0 && (name.equals("nil") || name.equals("contentType") || name.equals("dataNode"));
    }

    void addAttribute(String attributeTag, String source) {
        var added = new DataNode(attributeTag, this);
        added.attribute = true;
        added.content = source;
        attributes.add(added);
    }

    DataNode addChild(String childName, boolean asGroup) {
        var added = new DataNode(XmlText.encode(childName, false), this);
        added.group = asGroup;
        added.created = true;
        children.add(added);
        group = true;
        return added;
    }

    /** Adds an element of a form packet, which has its name in an attribute. */
    DataNode addNamed(String childTag, String childName) {
        var added = new DataNode(childTag, this);
        if (!childName.isEmpty()) {
            added.addAttribute("name", XmlText.encode(childName, true));
        }
        children.add(added);
        return added;
    }

    String nameAttribute() {
        List<DataNode> found = attributes("name");
        return found.isEmpty() ? "" : XmlText.decode(found.get(0).content);
    }

    public String name() {
        return name;
    }

    public @Nullable DataNode parent() {
        return parent;
    }

    public boolean isGroup() {
        return group;
    }

    /** Returns the data in it: its attributes, and then its elements. */
    public List<DataNode> members() {
        List<DataNode> members = new ArrayList<>();
        for (DataNode candidate : attributes) {
            if (attributes(candidate.name).contains(candidate)) {
                members.add(candidate);
            }
        }
        members.addAll(group ? children : List.of());
        return members;
    }

    /** Returns the value: rich text without its styles, and several options one to a line. */
    public String text() {
        var text = new StringBuilder();
        for (DataNode child : children) {
            text.append(XmlText.decode(child.before)).append(child.text());
            text.append(List.of("value", "p", "br").contains(child.name) ? "\n" : "");
        }
        return text.append(XmlText.decode(content)).toString();
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    /** Returns the elements that have the name or, if there are none, the attribute. */
    List<DataNode> named(String wanted) {
        List<DataNode> elements = elements(wanted);
        return elements.isEmpty() ? attributes(wanted) : elements;
    }

    List<DataNode> elements(String wanted) {
        var found = new ArrayList<DataNode>();
        for (DataNode child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Leaves out the attributes that belong to XML or to XFA, and so are no data. */
    List<DataNode> attributes(String wanted) {
        for (DataNode node : attributes) {
            if (node.name.equals(wanted)
                    && !node.isMarker()
                    && !node.tag.startsWith("xml")
                    && !node.tag.startsWith("xsi:")) {
                return List.of(node);
            }
        }
        return List.of();
    }

    boolean isBlank() {
        return !attribute && children.isEmpty() && content.isBlank();
    }

    /** Tells whether a container that names this very node can use it without destroying other data. */
    boolean canServe(TemplateNode container) {
        return suits(container) || (container.isValued() ? children.isEmpty() : !attribute);
    }

    /** Tells whether the container can be bound to this node. An empty element serves as either a value or a group. */
    boolean suits(TemplateNode container) {
        if (!container.isValued()) {
            return group || isBlank();
        }
        return !group || container.multiSelect || (container.isExclusiveGroup() && !children.isEmpty());
    }
}
