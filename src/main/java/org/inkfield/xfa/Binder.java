package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives every container its data node as Acrobat would find it, and creates those that are missing, as Acrobat does
 * when it saves. XFA 3.3, "Basic Data Binding to Produce the XFA Form DOM".
 */
final class Binder {
    private final DataNode datasets;
    private final DataNode data;
    private final DataNode record;
    private final Map<String, DataNode> globals = new HashMap<>();

    private Binder(DataNode datasets, String rootName) {
        this.datasets = datasets;
        List<DataNode> found = datasets.named("data");
        if (found.isEmpty()) {
            data = new DataNode(datasets.tag.substring(0, datasets.tag.indexOf(':') + 1) + "data", datasets);
            datasets.children.add(0, data);
        } else {
            data = found.get(0);
        }
        record = data.children.isEmpty()
                ? data.addChild(XmlText.isName(rootName) ? rootName : "form", true)
                : data.children.get(0);
    }

    static void bind(FormNode root, DataNode datasets) {
        var binder = new Binder(datasets, root.template.name);
        root.data = binder.record;
        binder.bindWithin(root, binder.record);
    }

    /** All members of a scope are bound before anything inside them, because a direct match beats a scope match. */
    private void bindWithin(FormNode container, DataNode scope) {
        var members = new ArrayList<FormNode>();
        var onMasterPages = new ArrayList<FormNode>();
        collect(container, members, onMasterPages);
        members.addAll(onMasterPages);
        for (FormNode member : members) {
            member.data = match(member.template, scope);
            if (member.data != null) {
                member.data.consumed = true;
            }
        }
        for (FormNode member : members) {
            if (!member.template.isValued() && member.data != null) {
                bindWithin(member, member.data);
            }
        }
    }

    private static void collect(FormNode container, List<FormNode> members, List<FormNode> onMasterPages) {
        for (FormNode child : container.children) {
            if (child.template.takesData()) {
                members.add(child);
            } else {
                collect(child, child.template.element.equals("pageSet") ? onMasterPages : members, onMasterPages);
            }
        }
    }

    private @Nullable DataNode match(TemplateNode container, DataNode scope) {
        if (container.match.equals("dataRef")) {
            return referenced(container, scope);
        }
        if (container.match.equals("global") && container.isValued()) {
            DataNode shared = globals.get(container.name);
            shared = shared != null ? shared : global(container, scope);
            if (shared != null) {
                globals.put(container.name, shared);
            }
            return shared;
        }
        DataNode found = unconsumed(scope.named(container.name), container);
        for (DataNode outer = scope.parent; found == null && outer != null && outer != data; outer = outer.parent) {
            List<DataNode> namesakes = outer.named(container.name);
            found = namesakes.size() == 1 ? unconsumed(namesakes, container) : null;
        }
        return found != null ? found : create(scope, container.name, container);
    }

    private @Nullable DataNode global(TemplateNode field, DataNode scope) {
        for (DataNode outer = scope; outer != null && outer != datasets; outer = outer.parent) {
            DataNode found = unconsumed(outer.named(field.name), field);
            if (found != null) {
                return found;
            }
        }
        return create(record, field.name, field);
    }

    private static @Nullable DataNode unconsumed(List<DataNode> candidates, TemplateNode container) {
        for (DataNode candidate : candidates) {
            if (!candidate.consumed && candidate.suits(container)) {
                return candidate;
            }
        }
        return null;
    }

    /** Creates the container's own node, or for a null container a group on the way to it. */
    private static @Nullable DataNode create(DataNode parent, String name, @Nullable TemplateNode container) {
        if (!XmlText.isName(name) || parent.attribute || parent.depth() >= XmlScanner.DEEPEST) {
            return null;
        }
        DataNode created = parent.addChild(name, container == null || !container.isValued());
        if (container != null && container.isValued()) {
            created.content = XmlText.encode(container.initialValue(), false);
        }
        return created;
    }

    private @Nullable DataNode referenced(TemplateNode container, DataNode scope) {
        DataPath path = DataPath.parse(container.dataRef);
        if (path == null) {
            return null;
        }
        DataNode node = switch (path.origin()) {
            case SCOPE -> scope;
            case RECORD -> record;
            case DATA -> data;
        };
        List<DataPath.Step> steps = path.steps();
        for (int i = 0; i < steps.size() && node != null; i++) {
            node = step(node, steps.get(i), container, i == steps.size() - 1);
        }
        return node;
    }

    private static @Nullable DataNode step(DataNode parent, DataPath.Step step, TemplateNode container, boolean last) {
        List<DataNode> namesakes = parent.named(step.name());
        if (step.index() == DataPath.EACH && last) {
            DataNode next = unconsumed(namesakes, container);
            return next != null ? next : create(parent, step.name(), container);
        }
        int index = Math.max(0, step.index());
        DataNode node = index < namesakes.size() ? namesakes.get(index) : null;
        for (int i = namesakes.size(); i <= index; i++) {
            node = create(parent, step.name(), last ? container : null);
        }
        return node;
    }
}
