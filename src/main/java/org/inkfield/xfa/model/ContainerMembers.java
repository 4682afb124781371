package org.inkfield.xfa.model;

import org.inkfield.script.HostFunction;
import org.inkfield.script.Values;
import org.inkfield.xfa.DataNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** The properties and methods that every container has, besides its elements and attributes. */
final class ContainerMembers {
    private ContainerMembers() {}

    static @Nullable Object get(Container container, String key) {
        XfaModel model = container.model;
        Container outer = container.outer();
        return switch (key) {
            case "execEvent" -> Node.action(given -> model.execute(container, Node.text(given.get(0))));
            case "execInitialize" -> Node.action(given -> model.execute(container, "initialize"));
            case "execCalculate" -> Node.action(given -> model.execute(container, "calculate"));
            case "execValidate" -> (HostFunction) given -> model.validation.passes(container);
            case "instanceManager" -> outer == null ? null : outer.manager(container.node.element());
            case "instanceIndex" ->
                outer == null
                        ? 0.0
                        : outer.manager(container.node.element()).instances().indexOf(container.node);
            case "parentSubform" -> container.group() != null && outer != null ? outer.outer() : outer;
            case "locale" -> container.pictures().locale().name();
            case "dataNode" -> {
                DataNode data = container.node.valueHolder().data();
                yield data == null ? null : model.root.data(data);
            }
            case "isPropertySpecified" ->
                (HostFunction) given -> container.given(Property.of(Node.text(given.get(0)))) != null
                        || container.given(Property.of("@" + Node.text(given.get(0)))) != null;
            default -> Values.ABSENT;
        };
    }
}
