package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Some nodes, as {@code nodes} and {@code resolveNodes} give them. */
final class NodeList extends Node {
    private final List<Node> items;

    NodeList(XfaModel model, List<Node> items) {
        super(model);
        this.items = items;
    }

    static NodeList of(XfaModel model, List<@Nullable Object> found) {
        List<Node> nodes = new ArrayList<>();
        for (Object item : found) {
            if (item instanceof Node node) {
                nodes.add(node);
            }
        }
        return new NodeList(model, nodes);
    }

    @Override
    String type() {
        return "nodeList";
    }

    @Override
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "length" -> (double) items.size();
            case "className" -> type();
            case "item" -> (HostFunction) given -> item(integer(given.get(0)));
            case "namedItem" ->
                (HostFunction) given -> first(items.stream()
                        .filter(node -> node.name().equals(text(given.get(0))))
                        .toList());
            case "append", "insert", "remove" -> throw ScriptFailure.lacking("nodes." + key);
            default -> Values.ABSENT;
        };
    }

    private Node item(int index) {
        if (index < 0 || index >= items.size()) {
            throw ScriptFailure.error("the index " + index + " is out of bounds");
        }
        return items.get(index);
    }
}
