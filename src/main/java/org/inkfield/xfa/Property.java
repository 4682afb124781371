package org.inkfield.xfa;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from a container to one of its elements or attributes, which need not exist yet. An element's value is its
 * text. XFA 3.3, "Scripting Object Model".
 *
 * @param parent the element that holds it, or null for the container
 * @param tag the element's tag, or an attribute's name after an at sign
 * @param name the element's name, or empty for any
 * @param index how many such elements come before it
 */
public record Property(@Nullable Property parent, String tag, String name, int index) {
    public static final Property ACCESS = of("@access");
    public static final Property PRESENCE = of("@presence");
    public static final Property NULL_TEST = of("validate/@nullTest");

    /** The value of a field that is bound to no data, or of a data node. */
    public static final Property VALUE = of("value");

    /** Whether the user's value stands in place of the calculated one. */
    public static final Property OVERRIDE = of("value/@override");

    /** A list's choices, as a {@code List<Choice>}. */
    public static final Property ITEMS = of("items");

    /** Takes tags with slashes between them. */
    public static Property of(String path) {
        return under(null, path);
    }

    public static Property under(@Nullable Property parent, String path) {
        int slash = path.indexOf('/');
        var first = new Property(parent, slash < 0 ? path : path.substring(0, slash), "", 0);
        return slash < 0 ? first : under(first, path.substring(slash + 1));
    }

    public boolean isAttribute() {
        return tag.startsWith("@");
    }

    /** Returns the tags from the container on, with slashes between them. */
    public String path() {
        return parent == null ? tag : parent.path() + "/" + tag;
    }

    /** Returns the element that this leads to from a container's, or {@link Element#NONE}. */
    public Element element(Element container) {
        int seen = 0;
        for (Element child : (parent == null ? container : parent.element(container)).children(tag)) {
            if ((name.isEmpty() || name.equals(child.name())) && seen++ == index) {
                return child;
            }
        }
        return Element.NONE;
    }

    /** Returns the value that a container's element gives it, or null. */
    public @Nullable String in(Element container) {
        if (isAttribute()) {
            return (parent == null ? container : parent.element(container)).attribute(tag.substring(1));
        }
        Element element = element(container);
        return element == Element.NONE ? null : element.text();
    }

    /** Gives it a value below a container's element, and makes what is missing on the way. */
    void put(DataNode container, String value) {
        if (isAttribute()) {
            DataNode holder = parent == null ? container : parent.make(container);
            holder.attributes.removeIf(attribute -> attribute.tag.equals(tag.substring(1)));
            holder.addAttribute(tag.substring(1), XmlText.encode(value, true));
        } else {
            DataNode element = make(container);
            element.children.clear();
            element.content = XmlText.encode(value, false);
        }
    }

    private DataNode make(DataNode container) {
        DataNode holder = parent == null ? container : parent.make(container);
        List<DataNode> found = holder.elements(tag);
        found.removeIf(element -> !name.isEmpty() && !element.nameAttribute().equals(name));
        while (found.size() <= index) {
            found.add(holder.addNamed(tag, name));
        }
        return found.get(index);
    }

    /** The generated methods cost a cold start milliseconds. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Property that
                && tag.equals(that.tag)
                && name.equals(that.name)
                && index == that.index
                && (parent == null ? that.parent == null : parent.equals(that.parent));
    }

    @Override
    public int hashCode() {
        return 31 * (parent == null ? index : parent.hashCode() + index) + tag.hashCode() + name.hashCode();
    }
}
