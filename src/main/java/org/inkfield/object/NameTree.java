package org.inkfield.object;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists a name tree. ISO 32000-2, 7.9.6. */
public final class NameTree {
    private NameTree() {}

    /** Returns the values by their names, which are strings in a sound file. */
    public static Map<Value, Value> entries(Resolver resolver, Value root) {
        var entries = new LinkedHashMap<Value, Value>();
        var seen = new HashSet<Reference>();
        var nodes = new ArrayDeque<>(List.of(root));
        for (Value node = nodes.poll(); node != null; node = nodes.poll()) {
            Dictionary dictionary = resolver.dictionary(node);
            Array pairs = resolver.array(dictionary.get("Names"));
            for (int i = 0; i + 1 < pairs.size(); i += 2) {
                entries.put(resolver.resolve(pairs.get(i)), pairs.get(i + 1));
            }
            for (Value kid : resolver.array(dictionary.get("Kids"))) {
                if (kid instanceof Reference reference && seen.add(reference)) {
                    nodes.add(kid);
                }
            }
        }
        return entries;
    }
}
