package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a form packet an element for each of some containers, in the places where Acrobat looks for them. */
final class StateTree {
    private final Set<FormNode> wanted;
    private final Set<FormNode> needed = new HashSet<>();
    private final Map<FormNode, DataNode> elements = new HashMap<>();

    private StateTree(Collection<FormNode> containers) {
        this.wanted = new HashSet<>(containers);
        for (FormNode container : wanted) {
            for (FormNode node = container; node != null; node = node.parent) {
                needed.add(node);
            }
        }
    }

    /** Returns the elements of the containers, and makes those that the packet lacks. */
    static Map<FormNode, DataNode> mirror(FormNode root, DataNode form, Collection<FormNode> containers) {
        var tree = new StateTree(containers);
        tree.mirror(List.of(root), form);
        return tree.elements;
    }

    /** Containers are told apart by position among their namesakes, so one that is needed brings them all. */
    private void mirror(List<FormNode> containers, DataNode element) {
        var names = new HashSet<String>();
        for (FormNode container : containers) {
            if (needed.contains(container)) {
                names.add(key(container));
            }
        }
        var earlier = new ArrayList<>(element.children);
        earlier.removeIf(child -> child.tag.equals("instanceManager"));
        element.children.clear();
        TemplateNode previous = null;
        for (FormNode container : inAcrobatsOrder(containers)) {
            DataNode child = take(earlier, container.template);
            if (child == null && !names.contains(key(container))) {
                continue;
            }
            TemplateNode template = container.template;
            if (template.element.startsWith("subform") && container.parent != null && !template.equals(previous)) {
                element.addNamed("instanceManager", "_" + template.name);
            }
            previous = template;
            if (child == null) {
                child = element.addNamed(template.element, template.name);
            } else {
                element.children.add(child);
            }
            if (wanted.contains(container)) {
                elements.put(container, child);
            }
            if (needed.contains(container) && !container.children.isEmpty()) {
                mirror(container.children, child);
            }
        }
        element.children.addAll(earlier);
    }

    private static @Nullable DataNode take(List<DataNode> earlier, TemplateNode template) {
        for (int i = 0; i < earlier.size(); i++) {
            if (earlier.get(i).tag.equals(template.element)
                    && earlier.get(i).nameAttribute().equals(template.name)) {
                return earlier.remove(i);
            }
        }
        return null;
    }

    private static List<FormNode> inAcrobatsOrder(List<FormNode> containers) {
        List<FormNode> ordered = new ArrayList<>();
        List<FormNode> pageSets = new ArrayList<>();
        for (FormNode container : containers) {
            (container.template.element.equals("pageSet") ? pageSets : ordered).add(container);
        }
        ordered.addAll(pageSets);
        return ordered;
    }

    private static String key(FormNode container) {
        return container.template.element + ' ' + container.template.name;
    }
}
