package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.inkfield.script.formcalc.FormObject;
import org.inkfield.script.formcalc.Promotion;
import org.inkfield.script.formcalc.Step;
import org.jspecify.annotations.Nullable;

/**
 * An object of the model, the same for JavaScript and for FormCalc. A child's name comes before a property's, which
 * {@code #} then reaches. XFA 3.3, "Scripting Object Model".
 */
abstract class Node implements HostObject, FormObject {
    final XfaModel model;

    Node(XfaModel model) {
        this.model = model;
    }

    /** Returns its class in the model, such as subform. */
    abstract String type();

    String name() {
        return "";
    }

    @Nullable
    Node parent() {
        return null;
    }

    List<Node> children() {
        return List.of();
    }

    /** Tells whether names reach through it, as if its children were its parent's. */
    boolean isTransparent() {
        return false;
    }

    /** Returns the children that have a name, and those within transparent ones. */
    List<Node> named(String wanted) {
        List<Node> found = new ArrayList<>(1);
        for (Node child : children()) {
            if (child.name().equals(wanted)) {
                found.add(child);
            }
        }
        model.runner.charge(children().size());
        return found;
    }

    List<Node> ofType(String wanted) {
        List<Node> found = new ArrayList<>(1);
        for (Node child : children()) {
            if (child.type().equals(wanted)) {
                found.add(child);
            }
        }
        model.runner.charge(children().size());
        return found;
    }

    /** Returns the node in which its name counts. */
    final @Nullable Node scope() {
        Node scope = parent();
        while (scope != null && scope.isTransparent()) {
            scope = scope.parent();
        }
        return scope;
    }

    /** Returns itself and its namesakes. */
    final List<Node> all() {
        Node holder = name().isEmpty() ? parent() : scope();
        List<Node> all = holder == null ? List.of() : name().isEmpty() ? holder.ofType(type()) : holder.named(name());
        return all.contains(this) ? all : List.of(this);
    }

    final int index() {
        return all().indexOf(this);
    }

    /** Returns the whole path that names it. */
    final String path() {
        String own = (name().isEmpty() ? "#" + type() : name().replace(".", "\\.")) + "[" + index() + "]";
        Node parent = parent();
        return parent == null ? own : parent.path() + "." + own;
    }

    /** Returns a property, a method or {@link Values#ABSENT}. */
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "name" -> name();
            case "className" -> type();
            case "parent" -> parent();
            case "somExpression" -> path();
            case "index" -> (double) index();
            case "classIndex" -> (double) Math.max(0, ofSameType().indexOf(this));
            case "all" -> new NodeList(model, all());
            case "classAll" -> new NodeList(model, ofSameType());
            case "nodes" -> new NodeList(model, children());
            case "isContainer" -> this instanceof Container;
            case "resolveNode" -> (HostFunction) given -> first(resolve(given));
            case "resolveNodes" -> (HostFunction) given -> NodeList.of(model, resolve(given));
            case "getElement" -> (HostFunction) given -> first(ofType(text(given.get(0))));
            case "getAttribute" -> (HostFunction) given -> text(property(text(given.get(0))));
            case "setAttribute" -> action(given -> assign(text(given.get(1)), given.get(0)));
            default -> Values.ABSENT;
        };
    }

    /** Returns false if it has no such property. */
    boolean setProperty(String key, @Nullable Object value) {
        return false;
    }

    private List<Node> ofSameType() {
        Node parent = parent();
        return parent == null ? List.of(this) : parent.ofType(type());
    }

    List<@Nullable Object> resolve(Arguments given) {
        return Som.resolve(this, text(given.get(0)));
    }

    static @Nullable Object first(List<? extends @Nullable Object> found) {
        return found.isEmpty() ? null : found.get(0);
    }

    /** Returns a method that gives nothing back. */
    static HostFunction action(Consumer<Arguments> work) {
        return given -> {
            work.accept(given);
            return Values.UNDEFINED;
        };
    }

    /** Returns what a script gave as a text, which is empty for nothing. */
    static String text(@Nullable Object given) {
        if (given instanceof ScriptObject object) {
            return Values.text(object);
        }
        if (given instanceof Boolean truth) {
            return truth.toString();
        }
        return Values.isNothing(given) ? "" : Promotion.text(given);
    }

    static int integer(@Nullable Object given) {
        return (int) Promotion.number(given);
    }

    @Override
    public final @Nullable Object get(String key) {
        List<Node> found = named(key);
        return found.isEmpty() ? property(key) : found.get(0);
    }

    @Override
    public final boolean set(String key, @Nullable Object value) {
        List<Node> found = named(key);
        if (found.isEmpty()) {
            return setProperty(key, value);
        }
        found.get(0).setValue(value);
        return true;
    }

    @Override
    public final String className() {
        return "XFAObject";
    }

    @Override
    public @Nullable Object value() {
        return this;
    }

    @Override
    public void setValue(@Nullable Object value) {
        throw ScriptFailure.error(path() + " has no value");
    }

    @Override
    public final List<@Nullable Object> select(Step step) {
        return Som.select(this, step);
    }

    @Override
    public final void assign(String key, @Nullable Object value) {
        if (!setProperty(key.startsWith("#") ? key.substring(1) : key, value)) {
            throw ScriptFailure.error(key + " of " + path() + " cannot be set");
        }
    }

    @Override
    public final @Nullable Object call(String method, List<@Nullable Object> arguments) {
        if (!(property(method) instanceof HostFunction function)) {
            throw ScriptFailure.lacking(type() + "." + method);
        }
        Object result = function.call(new Arguments(arguments));
        return Values.isNothing(result) ? null : result;
    }
}
