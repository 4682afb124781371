package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.FormNode;
import org.jspecify.annotations.Nullable;

/** The object {@code xfa.layout}, as far as it tells of pages. */
final class LayoutNode extends Node {
    LayoutNode(XfaModel model) {
        super(model);
    }

    @Override
    String type() {
        return "layoutPseudoModel";
    }

    @Override
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "ready" -> true;
            case "page", "sheet" -> (HostFunction) given -> (double) page(given);
            case "absPage", "absPageInBatch", "sheetInBatch" -> (HostFunction) given -> page(given) - 1.0;
            case "pageCount", "absPageCount", "sheetCount", "absPageCountInBatch", "sheetCountInBatch" ->
                (HostFunction) given -> (double) model.host.pageCount();
            case "pageSpan", "absPageSpan" -> (HostFunction) given -> 1.0;
            case "pageContent" -> (HostFunction) this::content;
            case "relayout", "relayoutPageArea" -> action(given -> {});
            case "x", "y", "w", "h" -> throw ScriptFailure.lacking("xfa.layout." + key);
            default -> super.property(key);
        };
    }

    private int page(Arguments given) {
        Object target = given.get(0) instanceof PropertyNode element ? element.owner : given.get(0);
        return target instanceof Container container ? model.host.page(container.node) : 0;
    }

    private NodeList content(Arguments given) {
        String type = text(given.get(1));
        List<Node> found = new ArrayList<>();
        for (FormNode node : model.within(model.form.root())) {
            boolean isWanted = type.isEmpty() || node.element().tag().equals(type);
            if (isWanted && model.host.page(node) == integer(given.get(0)) + 1) {
                found.add(model.container(node));
            }
        }
        return new NodeList(model, found);
    }
}
