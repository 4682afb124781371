package org.inkfield.signature;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** The fields that a /Lock or FieldMDP dictionary names. A name stands for those below it too. ISO 32000-2, 12.7.5.5. */
record FieldLock(String action, List<String> names) {
    static FieldLock read(Resolver resolver, Dictionary lock) {
        var names = new ArrayList<String>();
        for (Value name : resolver.array(lock.get("Fields"))) {
            names.add(resolver.text(name));
        }
        return new FieldLock(resolver.name(lock.get("Action")), List.copyOf(names));
    }

    boolean covers(String fieldName) {
        return switch (action) {
            case "All" -> true;
            case "Include" -> lists(fieldName);
            case "Exclude" -> !lists(fieldName);
            default -> false;
        };
    }

    private boolean lists(String fieldName) {
        for (String name : names) {
            if (fieldName.equals(name) || (fieldName.startsWith(name) && fieldName.startsWith(".", name.length()))) {
                return true;
            }
        }
        return false;
    }
}
