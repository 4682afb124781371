package org.inkfield.compose.layout;

import java.util.Deque;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.structure.Element;
import org.inkfield.page.structure.StructureTree;
import org.jspecify.annotations.Nullable;

/**
 * A place in the structure tree. Its element is made when its content is first painted, which puts the elements in
 * reading order. ISO 32000-2, 14.8.4.
 */
final class Tag {
    final @Nullable Tag parent;
    final String type;
    final String language;

    private Dictionary entries = Dictionary.EMPTY;
    private @Nullable Element element;

    private Tag(@Nullable Tag parent, String type, String language) {
        this.parent = parent;
        this.type = type;
        this.language = language;
    }

    /** Returns the top of a flow, which says its language where the document's is another. */
    static Tag top(String language, String documentLanguage) {
        var top = new Tag(null, "Part", language);
        return language.equals(documentLanguage) ? top : top.with("Lang", ByteString.ofText(language));
    }

    Tag child(String childType) {
        return child(childType, language);
    }

    Tag child(String childType, String childLanguage) {
        var child = new Tag(this, childType, childLanguage);
        return childLanguage.equals(language) ? child : child.with("Lang", ByteString.ofText(childLanguage));
    }

    Tag with(String key, Value value) {
        entries = entries.with(key, value);
        return this;
    }

    /** Sets an attribute of a standard owner such as Table or List, which is the same for all of a tag's. */
    Tag withAttribute(String owner, String key, Value value) {
        Dictionary.Builder attributes =
                entries.get("A") instanceof Dictionary earlier ? earlier.toBuilder() : Dictionary.builder();
        return with("A", attributes.name("O", owner).put(key, value).build());
    }

    /** Returns the element, after making it and its ancestors and adding them to those that are to be written. */
    Element element(StructureTree tree, Deque<Element> unwritten) {
        if (element == null) {
            Element made = parent == null
                    ? tree.append(type)
                    : parent.element(tree, unwritten).child(type);
            entries.keys().forEach(key -> made.with(key, entries.get(key)));
            if (type.equals("Note")) {
                tree.identify(made);
            }
            unwritten.add(made);
            element = made;
        }
        return element;
    }
}
