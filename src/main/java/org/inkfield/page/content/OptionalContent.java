package org.inkfield.page.content;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** Which layers show when the document is opened. ISO 32000-2, 8.11. */
final class OptionalContent {
    private static final int MOST_TERMS = 1000;

    private final Resolver resolver;
    private final Set<Value> hidden = new HashSet<>();

    OptionalContent(Resolver resolver, Dictionary catalog) {
        this.resolver = resolver;
        Dictionary properties = resolver.dictionary(catalog.get("OCProperties"));
        Dictionary defaults = resolver.dictionary(properties.get("D"));
        if (resolver.name(defaults.get("BaseState")).equals("OFF")) {
            hidden.addAll(references(properties.get("OCGs")));
            hidden.removeAll(references(defaults.get("ON")));
        }
        hidden.addAll(references(defaults.get("OFF")));
    }

    private Set<Value> references(Value array) {
        List<Value> items = resolver.array(array).items();
        return items.stream().filter(Reference.class::isInstance).collect(Collectors.toSet());
    }

    /** Returns whether content that belongs to a group or a membership dictionary shows. */
    boolean shows(Value owner) {
        Dictionary membership = resolver.dictionary(owner);
        if (resolver.resolve(membership.get("VE")) instanceof Array expression) {
            return holds(expression, new int[] {MOST_TERMS});
        }
        Value groups = membership.get("OCGs");
        if (!membership.has("OCGs")) {
            return isOn(owner);
        }
        List<Value> members = resolver.resolve(groups) instanceof Array array ? array.items() : List.of(groups);
        int on = 0;
        for (Value member : members) {
            on += isOn(member) ? 1 : 0;
        }
        return members.isEmpty()
                || switch (resolver.name(membership.get("P"))) {
                    case "AllOn" -> on == members.size();
                    case "AnyOff" -> on < members.size();
                    case "AllOff" -> on == 0;
                    default -> on > 0;
                };
    }

    private boolean isOn(Value group) {
        return !(group instanceof Reference reference && hidden.contains(reference));
    }

    private boolean holds(Value term, int[] termsLeft) {
        if (!(resolver.resolve(term) instanceof Array expression) || termsLeft[0]-- <= 0) {
            return isOn(term);
        }
        int held = 0;
        for (int i = 1; i < expression.size(); i++) {
            held += holds(expression.get(i), termsLeft) ? 1 : 0;
        }
        return switch (resolver.name(expression.get(0))) {
            case "Not" -> held == 0;
            case "And" -> held == expression.size() - 1;
            default -> held > 0;
        };
    }
}
