package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/**
 * An element within a container, such as a border, a variable or a script object, or a fixed text. One that the
 * template leaves out exists with its defaults. XFA 3.3, "Template Reference".
 */
final class PropertyNode extends Node {
    private static final int MOST_SIBLINGS = 64;
    private static final Property MESSAGES = Property.of("validate/message");

    /** Properties that stand for others further in. */
    private static final Map<String, String> SHORTCUTS = Map.of(
            "fillColor", "border/fill/color/@value",
            "borderColor", "border/edge/color/@value",
            "borderWidth", "border/edge/@thickness",
            "fontColor", "font/fill/color/@value",
            "mandatory", "validate/@nullTest",
            "hAlign", "para/@hAlign",
            "vAlign", "para/@vAlign");

    private static final Map<String, String> TESTS =
            Map.of("mandatoryMessage", "nullTest", "formatMessage", "formatTest", "validationMessage", "scriptTest");

    final Container owner;
    final Property property;

    PropertyNode(Container owner, Property property) {
        super(owner.model);
        this.owner = owner;
        this.property = property;
    }

    /** Returns where a field keeps the message for a test such as formatTest. */
    static Property message(String test) {
        return new Property(MESSAGES, "text", test, 0);
    }

    /** Returns an attribute's value or an element, of a container or of an element in it. */
    static @Nullable Object member(Container owner, @Nullable Property holder, String key) {
        Property member = find(owner, holder, key);
        if (member == null) {
            return Values.ABSENT;
        }
        return member.isAttribute() || TESTS.containsKey(key) ? owner.watch(member) : owner.element(member);
    }

    static boolean setMember(Container owner, @Nullable Property holder, String key, @Nullable Object value) {
        Property member = find(owner, holder, key);
        if (member != null && (member.isAttribute() || TESTS.containsKey(key))) {
            owner.write(member, value instanceof Boolean truth ? (truth ? "1" : "0") : text(value));
        } else if (member != null) {
            owner.element(member).setValue(value);
        }
        return member != null;
    }

    private static @Nullable Property find(Container owner, @Nullable Property holder, String key) {
        String tag = holder == null ? owner.type() : holder.tag();
        if (holder == null || tag.equals("draw")) {
            if (SHORTCUTS.containsKey(key)) {
                return Property.under(holder, SHORTCUTS.get(key));
            }
            if (TESTS.containsKey(key) || key.equals("locale")) {
                return key.equals("locale") ? Property.under(holder, "@locale") : message(TESTS.getOrDefault(key, ""));
            }
        }
        Element element = holder == null ? owner.node.element() : holder.element(owner.node.element());
        if (Schema.defaultOf(tag, "@" + key) != null || (element.attribute(key) != null && !key.equals("name"))) {
            return new Property(holder, "@" + key, "", 0);
        }
        boolean isContainer = holder == null && !owner.ofType(key).isEmpty() && !key.equals("variables");
        boolean exists =
                Schema.defaultOf(tag, key) != null || !element.children(key).isEmpty();
        return exists && !isContainer ? new Property(holder, key, "", 0) : null;
    }

    Element element() {
        return property.element(owner.node.element());
    }

    /** Returns the element of the same tag at another index, as a border has four edges. */
    Object sibling(int index) {
        return index < 0 || index >= MOST_SIBLINGS
                ? Values.ABSENT
                : owner.element(new Property(property.parent(), property.tag(), "", index));
    }

    @Override
    String type() {
        return property.tag();
    }

    @Override
    String name() {
        return property.name();
    }

    @Override
    Node parent() {
        Property holder = property.parent();
        return holder == null ? owner : owner.element(holder);
    }

    @Override
    boolean isTransparent() {
        return type().equals("variables");
    }

    @Override
    List<Node> children() {
        List<Node> children = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        boolean isLeaf = Schema.isContent(type()) || type().equals("draw");
        for (Element child : isLeaf ? List.<Element>of() : element().children()) {
            int ofTag = counts.merge(child.tag(), 1, Integer::sum);
            int ofName =
                    child.name().isEmpty() ? ofTag : counts.merge(child.tag() + " " + child.name(), 1, Integer::sum);
            children.add(owner.element(new Property(property, child.tag(), child.name(), ofName - 1)));
        }
        return children;
    }

    /** Returns the one widget in a ui, or the one content in a value. */
    private PropertyNode only() {
        for (Element child : element().children()) {
            if (!child.tag().equals("picture") && !child.tag().equals("extras")) {
                return owner.element(Property.under(property, child.tag()));
            }
        }
        return owner.element(Property.under(property, type().equals("ui") ? "textEdit" : "text"));
    }

    private @Nullable ScriptObject module() {
        return type().equals("script") && parent().isTransparent() ? model.runner.module(this) : null;
    }

    @Override
    @Nullable
    Object property(String key) {
        ScriptObject module = module();
        Object value = module == null ? Values.ABSENT : module.get(key);
        if (value != Values.ABSENT) {
            return value;
        }
        if (isValue(key)) {
            return key.equals("value") && value() == null && !isFieldValue() ? "" : value();
        }
        value = switch (key) {
            case "oneOfChild" -> only();
            case "isNull" -> value() == null;
            case "getElement" ->
                (HostFunction) given -> member(owner, property, text(given.get(0))) instanceof PropertyNode element
                        ? element.sibling(integer(given.get(1)))
                        : null;
            default -> super.property(key);
        };
        return value == Values.ABSENT ? member(owner, property, key) : value;
    }

    private boolean isValue(String key) {
        return type().equals("draw") ? key.equals("rawValue") : key.equals("value") && Schema.isContent(type());
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        ScriptObject module = module();
        if (module != null) {
            module.set(key, value);
        } else if (isValue(key)) {
            setValue(value);
        }
        return module != null || isValue(key) || setMember(owner, property, key, value);
    }

    private boolean isFieldValue() {
        return Property.VALUE.equals(property.parent()) && !type().equals("image");
    }

    private @Nullable PropertyNode content() {
        return switch (type()) {
            case "draw", "caption" ->
                owner.element(Property.under(property, "value")).only();
            case "value" -> only();
            default -> Schema.isContent(type()) ? this : null;
        };
    }

    @Override
    public @Nullable Object value() {
        PropertyNode content = content();
        if (content == null) {
            return type().equals("color") ? owner.watch(Property.under(property, "@value")) : this;
        }
        if (content.isFieldValue()) {
            return owner.value();
        }
        String text = owner.watch(content.property);
        return FieldValues.typed(text, List.of("integer", "decimal", "float").contains(content.type()));
    }

    @Override
    public void setValue(@Nullable Object value) {
        PropertyNode content = content();
        if (content != null && content.isFieldValue()) {
            owner.setValue(value);
        } else if (content != null) {
            owner.write(content.property, text(value));
        } else if (type().equals("color")) {
            owner.write(Property.under(property, "@value"), text(value));
        } else {
            super.setValue(value);
        }
    }
}
