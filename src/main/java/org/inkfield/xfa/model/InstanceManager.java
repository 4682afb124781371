package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** Adds, moves and removes the instances of one repeating subform. XFA 3.3, "Instance Manager". */
final class InstanceManager extends Node {
    static final Property INSTANCES = Property.of("#instances");

    /** What one more container counts for in the limit on changes. */
    private static final int WEIGHT = 1000;

    /** All the containers in one, after scripts have changed which there are. */
    record Instances(List<FormNode> all) {}

    private final Container owner;
    private final Element subform;

    InstanceManager(Container owner, Element subform) {
        super(owner.model);
        this.owner = owner;
        this.subform = subform;
    }

    @Override
    String type() {
        return "instanceManager";
    }

    @Override
    String name() {
        return "_" + subform.name();
    }

    @Override
    Node parent() {
        return owner;
    }

    List<FormNode> instances() {
        List<FormNode> own = new ArrayList<>(owner.members());
        own.removeIf(member -> !member.element().isSameAs(subform));
        return own;
    }

    /** The limits are those of the first instance, which is where scripts change them. */
    private int limit(String which) {
        List<FormNode> own = instances();
        var limit = Property.of("occur/@" + which);
        String given =
                own.isEmpty() ? limit.in(subform) : model.container(own.get(0)).given(limit);
        return given != null ? integer(given) : which.equals("min") ? 1 : Math.max(1, limit("min"));
    }

    @Override
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "count" -> (double) instances().size();
            case "min", "max" -> (double) limit(key);
            case "occur" ->
                instances().isEmpty()
                        ? this
                        : model.container(instances().get(0)).property(key);
            case "addInstance" -> (HostFunction) given -> insert(instances().size());
            case "insertInstance" -> (HostFunction) given -> insert(integer(given.get(0)));
            case "removeInstance" -> action(given -> remove(integer(given.get(0))));
            case "moveInstance" -> action(given -> move(integer(given.get(0)), integer(given.get(1))));
            case "setInstances" -> action(given -> setProperty("count", given.get(0)));
            default -> super.property(key);
        };
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        if (!key.equals("count")) {
            return false;
        }
        for (int count = instances().size(); count < integer(value); count++) {
            insert(count);
        }
        for (int count = instances().size(); count > integer(value); count--) {
            remove(count - 1);
        }
        return true;
    }

    private Container insert(int index) {
        List<FormNode> own = instances();
        FormNode added = owner.node.instantiate(subform);
        require(index >= 0 && index <= own.size() && (limit("max") < 0 || own.size() < limit("max")));
        if (added == null) {
            throw ScriptFailure.error(name() + " has no subform");
        }
        own.add(index, added);
        replace(own);
        model.state.spend(WEIGHT * model.within(added).size());
        model.execute(model.container(added), "initialize");
        return model.container(added);
    }

    private void remove(int index) {
        List<FormNode> own = instances();
        require(index >= 0 && index < own.size() && own.size() > limit("min"));
        own.remove(index);
        replace(own);
    }

    private void move(int from, int to) {
        List<FormNode> own = instances();
        require(Math.min(from, to) >= 0 && Math.max(from, to) < own.size());
        own.add(to, own.remove(from));
        replace(own);
    }

    private void require(boolean isAllowed) {
        if (!isAllowed) {
            throw ScriptFailure.error("the occurrences of " + subform.name() + " are out of bounds");
        }
    }

    private void replace(List<FormNode> own) {
        if (!model.host.isDynamic()) {
            throw ScriptFailure.lacking("adding and removing rows on fixed pages");
        }
        List<FormNode> all = new ArrayList<>();
        for (Element child : owner.node.element().children()) {
            all.addAll(
                    child.isSameAs(subform)
                            ? own
                            : owner.members().stream()
                                    .filter(member -> member.element().isSameAs(child))
                                    .toList());
        }
        model.state.spend(all.size());
        model.state.put(owner.node, INSTANCES, new Instances(List.copyOf(all)));
        model.calculations.doubtAll();
        model.host.show(owner, INSTANCES);
    }
}
