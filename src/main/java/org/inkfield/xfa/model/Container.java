package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.Choice;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.Values;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.ValuePictures;
import org.jspecify.annotations.Nullable;

/**
 * A subform, field, exclusive group, area or master page, as scripts have left it. A property has the value that a script
 * gave it, or else the saved one, or else the template's. XFA 3.3, "Container Elements".
 */
public final class Container extends Node {
    private static final Property DISPLAY_PICTURE = Property.of("format/picture");
    private static final Property EDIT_PICTURE = Property.of("ui/picture");
    private static final Property LOCALE = Property.of("@locale");

    final FormNode node;
    private final Map<Property, PropertyNode> elements = new HashMap<>(0);
    private final Map<Element, InstanceManager> managers = new HashMap<>(0);
    private @Nullable List<Node> children;
    private @Nullable Map<String, List<Node>> byName;
    private int structure;

    Container(XfaModel model, FormNode node) {
        super(model);
        this.node = node;
    }

    public FormNode node() {
        return node;
    }

    @Override
    public String type() {
        return node.element().tag();
    }

    @Override
    String name() {
        return node.element().name();
    }

    /** Returns its path from the root subform on, as a PDF field would be named. */
    public String fullName() {
        return path().substring(model.root.form.path().length() + 1);
    }

    /** Returns the container around it, which for the root subform is null. */
    public @Nullable Container outer() {
        FormNode parent = node.parent();
        return parent == null ? null : model.container(parent);
    }

    @Override
    Node parent() {
        Container outer = outer();
        return outer != null ? outer : model.root.form;
    }

    /** Returns the exclusive group that it is a button of, or null. */
    public @Nullable Container group() {
        Container outer = outer();
        return outer != null && outer.type().equals("exclGroup") ? outer : null;
    }

    boolean hasValue() {
        return type().equals("field") || type().equals("exclGroup");
    }

    @Override
    boolean isTransparent() {
        boolean isUnnamed = name().isEmpty() && !type().equals("field") && !type().equals("pageSet");
        return node.parent() != null
                && (isUnnamed || node.element().attribute("scope", "").equals("none"));
    }

    /** Returns the containers in it. */
    public List<FormNode> members() {
        return model.state.get(node, InstanceManager.INSTANCES) instanceof InstanceManager.Instances changed
                ? changed.all()
                : node.children();
    }

    @Override
    List<Node> children() {
        if (children == null || structure != model.state.structure()) {
            structure = model.state.structure();
            byName = null;
            children = type().equals("field") ? List.of() : listChildren();
        }
        return children;
    }

    private List<Node> listChildren() {
        List<Node> all = new ArrayList<>();
        List<FormNode> members = members();
        Map<String, Integer> draws = new HashMap<>();
        int next = 0;
        for (Element child : node.element().children()) {
            switch (child.tag()) {
                case "subform", "subformSet" -> all.add(manager(child));
                case "variables" -> all.add(element(Property.of("variables")));
                case "draw" -> {
                    int ofAll = draws.merge("", 1, Integer::sum);
                    int ofName = child.name().isEmpty() ? ofAll : draws.merge(child.name(), 1, Integer::sum);
                    all.add(element(new Property(null, "draw", child.name(), ofName - 1)));
                }
                default -> {}
            }
            while (next < members.size() && members.get(next).element().isSameAs(child)) {
                all.add(model.container(members.get(next++)));
            }
        }
        return all;
    }

    @Override
    List<Node> named(String wanted) {
        List<Node> all = children();
        if (byName == null) {
            byName = new HashMap<>();
            index(all, byName);
        }
        return byName.getOrDefault(wanted, List.of());
    }

    private static void index(List<Node> nodes, Map<String, List<Node>> byName) {
        for (Node child : nodes) {
            if (!child.name().isEmpty()) {
                byName.computeIfAbsent(child.name(), name -> new ArrayList<>(1)).add(child);
            }
            if (child.isTransparent()) {
                index(child.children(), byName);
            }
        }
    }

    InstanceManager manager(Element child) {
        for (Element own : managers.containsKey(child)
                ? List.<Element>of()
                : node.element().children()) {
            if (own.isSameAs(child)) {
                return managers.computeIfAbsent(own, key -> new InstanceManager(this, own));
            }
        }
        return managers.computeIfAbsent(child, key -> new InstanceManager(this, child));
    }

    PropertyNode element(Property property) {
        return elements.computeIfAbsent(property, key -> new PropertyNode(this, property));
    }

    /** Returns a property's present value, or null if nothing gives it one. */
    public @Nullable String given(Property property) {
        if (model.state.get(node, property) instanceof String changed) {
            return changed;
        }
        String saved = property.in(model.form.saved(node));
        return saved != null ? saved : property.in(node.element());
    }

    /** Returns a property's present value, or its default. */
    public String read(Property property) {
        String value = given(property);
        if (value != null) {
            return value;
        }
        Property holder = property.parent();
        if (property.path().endsWith("border/fill/color/@value")) {
            return "255,255,255";
        }
        value = Schema.defaultOf(holder == null ? type() : holder.tag(), property.tag());
        return value != null ? value : "";
    }

    /** Gives a property a value as a script does. */
    void write(Property property, String given) {
        List<String> choices = Schema.choices(property.tag());
        String value = given.isEmpty() && !choices.isEmpty() ? choices.get(0) : given;
        if (!choices.isEmpty() && !choices.contains(value)) {
            throw ScriptFailure.error(
                    "invalid value " + value + " for " + property.tag().substring(1));
        }
        if (model.host.permits(this, property, value)) {
            // A colour that is only a default is not painted.
            String present = property.tag().equals("@value") ? given(property) : read(property);
            if (!value.equals(present)) {
                model.state.put(node, property, value);
                model.calculations.changed(new FormChanges.Key(node, property));
            }
            model.host.show(this, property);
        }
    }

    /** Reads a property for a script, whose calculation then depends on it. */
    String watch(Property property) {
        model.calculations.read(new FormChanges.Key(node, property));
        return read(property);
    }

    /** Tells whether it shows, which it does only if everything around it does. */
    public boolean isVisible() {
        return inherits(Property.PRESENCE, "visible", true);
    }

    /** Tells whether a person may change it, which they may only if they may change everything around it. */
    public boolean isOpen() {
        return inherits(Property.ACCESS, "open", true);
    }

    boolean isInactive() {
        return !inherits(Property.PRESENCE, "inactive", false);
    }

    private boolean inherits(Property property, String value, boolean isWanted) {
        for (Container container = this; container != null; container = container.outer()) {
            String own = container.given(property);
            if (own != null && !own.isEmpty() && own.equals(value) != isWanted) {
                return false;
            }
        }
        return true;
    }

    public List<Choice> choices() {
        return model.items.of(this);
    }

    /** Returns the spellings of its value. */
    public ValuePictures pictures() {
        ValuePictures.Source own = node.pictures();
        return model.form.pictures(new ValuePictures.Source(
                own.widget(),
                own.type(),
                changed(EDIT_PICTURE, own.edit()),
                changed(DISPLAY_PICTURE, own.display()),
                own.bind(),
                changed(LOCALE, own.locale())));
    }

    private String changed(Property property, String original) {
        Object value = model.state.get(node, property);
        value = value != null ? value : property.in(model.form.saved(node));
        return value != null ? value.toString() : original;
    }

    @Override
    @Nullable
    Object property(String key) {
        Object value = hasValue() ? FieldMembers.get(this, key) : Values.ABSENT;
        value = value == Values.ABSENT ? ContainerMembers.get(this, key) : value;
        value = value == Values.ABSENT ? super.property(key) : value;
        return value == Values.ABSENT ? PropertyNode.member(this, null, key) : value;
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        return (hasValue() && FieldMembers.set(this, key, value)) || PropertyNode.setMember(this, null, key, value);
    }

    @Override
    public @Nullable Object value() {
        return hasValue() ? model.values.raw(this) : this;
    }

    @Override
    public void setValue(@Nullable Object value) {
        if (hasValue()) {
            model.values.assign(this, value);
        } else {
            super.setValue(value);
        }
    }
}
