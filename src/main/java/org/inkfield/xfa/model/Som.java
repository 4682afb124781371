package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.HostFunction;
import org.inkfield.script.Values;
import org.inkfield.script.formcalc.Step;
import org.inkfield.script.formcalc.Step.Occurrence;
import org.jspecify.annotations.Nullable;

/** Finds what a path names. XFA 3.3, "Scripting Object Model". */
final class Som {
    private Som() {}

    /** Returns what a path selects, where its first name is sought from a node outwards. */
    static List<@Nullable Object> resolve(Node from, String path) {
        List<@Nullable Object> found = null;
        for (SomPath.Part part : SomPath.parse(path)) {
            List<@Nullable Object> next = found == null ? find(from, part.step()) : new ArrayList<>();
            for (Object parent : found == null ? List.of() : found) {
                if (parent instanceof Node node) {
                    next.addAll(select(node, part.step()));
                    from.model.runner.charge(next.size());
                }
            }
            found = new ArrayList<>();
            for (Object item : next) {
                if (part.test().isEmpty() || (item instanceof Node node && from.model.runner.holds(node, part))) {
                    found.add(item);
                }
            }
        }
        return found == null ? List.of() : found;
    }

    /** Returns what the first name of a path means: a shortcut, or the nearest nodes of that name. */
    static List<@Nullable Object> find(Node from, Step step) {
        String name = step.name();
        Node shortcut = name.equals("$") || name.equals("this") ? from : from.model.root.shortcut(name);
        if (shortcut != null) {
            return new ArrayList<>(List.of(shortcut));
        }
        Node inner = null;
        for (Node scope = from; scope != null; inner = scope, scope = scope.parent()) {
            // An index counts through transparent containers, while a name alone means the nearest.
            boolean isCounted = step.occurrence() != Occurrence.IMPLIED && !name.startsWith("#");
            List<Node> found = scope.isTransparent() && isCounted ? List.of() : candidates(scope, step);
            if (!found.isEmpty()) {
                return choose(found, step, ownIndex(found, from, inner));
            }
            if (inner == null && Schema.isOwnName(name) && !select(from, step).isEmpty()) {
                return select(from, step);
            }
        }
        return select(from, step);
    }

    /** Without an index a script means its own row: the namesake that it is in, or the one with its own index. */
    private static int ownIndex(List<Node> found, Node from, @Nullable Node inner) {
        if (inner == null || found.size() == 1) {
            return 0;
        }
        Node named = inner;
        for (Node node = from; node != null; node = node.equals(inner) ? null : node.parent()) {
            if (found.contains(node)) {
                return found.indexOf(node);
            }
            named = node.isTransparent() ? named : node;
        }
        return named.index() < found.size() ? named.index() : 0;
    }

    static List<@Nullable Object> select(Node parent, Step step) {
        List<Node> found = candidates(parent, step);
        if (!found.isEmpty()) {
            return choose(found, step, 0);
        }
        Object property =
                parent.property(step.name().startsWith("#") ? step.name().substring(1) : step.name());
        if (property instanceof PropertyNode element && step.occurrence() == Occurrence.ABSOLUTE) {
            property = element.sibling(step.index());
        }
        List<@Nullable Object> one = new ArrayList<>(1);
        if (property != Values.ABSENT && !(property instanceof HostFunction)) {
            one.add(property);
        }
        return one;
    }

    private static List<Node> candidates(Node parent, Step step) {
        String name = step.name();
        List<Node> found = name.equals("*")
                ? parent.children()
                : name.startsWith("#") ? parent.ofType(name.substring(1)) : parent.named(name);
        for (Node child : step.anyDepth() && found.isEmpty() ? parent.children() : List.<Node>of()) {
            found = found.isEmpty() ? candidates(child, step) : found;
        }
        return found;
    }

    private static List<@Nullable Object> choose(List<Node> found, Step step, int own) {
        long index = switch (step.occurrence()) {
            case IMPLIED, ALL -> own;
            case ABSOLUTE -> step.index();
            case RELATIVE -> (long) own + step.index();
        };
        if (step.occurrence() == Occurrence.ALL) {
            return new ArrayList<>(found);
        }
        return new ArrayList<>(index < 0 || index >= found.size() ? List.of() : List.of(found.get((int) index)));
    }
}
