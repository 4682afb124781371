package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Scripts;
import org.jspecify.annotations.Nullable;

/** Finds the handlers of a container's events: its own, and those of others whose ref names it. XFA 3.3, "Events". */
final class Listeners {
    /** An event element, and the container that its script runs in. */
    record Handler(FormNode owner, Element element) {
        String activity() {
            return element.attribute("activity", "click");
        }

        boolean isAboutAnother() {
            return Scripts.isAboutAnother(activity(), element.attribute("ref", ""));
        }
    }

    private final XfaModel model;
    private @Nullable Map<FormNode, List<Handler>> others;

    Listeners(XfaModel model) {
        this.model = model;
    }

    List<Handler> of(FormNode source, String activity) {
        List<Handler> found = new ArrayList<>(0);
        if (source.answers(activity)) {
            found.addAll(handlers(source));
            found.removeIf(Handler::isAboutAnother);
        }
        found.addAll(others().getOrDefault(source, List.of()));
        found.removeIf(handler -> !handler.activity().equals(activity));
        return found;
    }

    private static List<Handler> handlers(FormNode owner) {
        return owner.element().children("event").stream()
                .map(event -> new Handler(owner, event))
                .toList();
    }

    private Map<FormNode, List<Handler>> others() {
        if (others == null) {
            Map<FormNode, List<Handler>> found = new HashMap<>();
            others = found;
            for (FormNode node : model.within(model.form.root())) {
                if (node.answers(Scripts.ANOTHER)) {
                    handlers(node).stream().filter(Handler::isAboutAnother).forEach(one -> register(one, found));
                }
            }
        }
        return others;
    }

    /** A test in the path would be a script that runs outside any event, so such a path is refused. */
    private void register(Handler handler, Map<FormNode, List<Handler>> found) {
        Container owner = model.container(handler.owner);
        String ref = handler.element.attribute("ref", "");
        try {
            if (SomPath.parse(ref).stream().anyMatch(part -> !part.test().isEmpty())) {
                throw ScriptFailure.lacking("an event of " + ref);
            }
            for (Object source : Som.resolve(owner, ref)) {
                if (source instanceof Container container) {
                    found.computeIfAbsent(container.node, key -> new ArrayList<>())
                            .add(handler);
                }
            }
        } catch (ScriptFailure failure) {
            model.host.failed(owner, failure);
        }
    }
}
