package org.inkfield.page.write;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** The resources that new content uses, under names that existing content does not. ISO 32000-2, 7.8.3. */
public final class ResourceNames {
    private record Entry(String category, String name, Value value) {}

    private final List<Entry> added = new ArrayList<>(2);
    private final @Nullable Resolver resolver;
    private final Dictionary existing;

    /** Starts with no resources, for a new page or form XObject. */
    public ResourceNames() {
        this.resolver = null;
        this.existing = Dictionary.EMPTY;
    }

    /** Starts from existing resources, which are copied and never changed, since pages may share them. */
    public ResourceNames(Resolver resolver, Dictionary existing) {
        this.resolver = resolver;
        this.existing = existing;
    }

    /** Returns the resource's name in a category such as Font: the one it has, or the preferred one if that is free. */
    public String name(String category, String preferred, Value value) {
        for (Entry entry : added) {
            if (entry.category.equals(category) && entry.value.equals(value)) {
                return entry.name;
            }
        }
        String name = preferred;
        for (int suffix = added.size() + 1; isTaken(category, name); suffix++) {
            name = preferred + suffix;
        }
        added.add(new Entry(category, name, value));
        return name;
    }

    /** Returns the existing resources together with the added ones. */
    public Dictionary toDictionary() {
        Dictionary all = existing;
        for (Entry entry : added) {
            all = all.with(entry.category, category(all, entry.category).with(entry.name, entry.value));
        }
        return all;
    }

    private boolean isTaken(String category, String name) {
        for (Entry entry : added) {
            if (entry.category.equals(category) && entry.name.equals(name)) {
                return true;
            }
        }
        return category(existing, category).has(name);
    }

    private Dictionary category(Dictionary resources, String category) {
        Value value = resources.get(category);
        if (resolver != null) {
            return resolver.dictionary(value);
        }
        return value instanceof Dictionary dictionary ? dictionary : Dictionary.EMPTY;
    }
}
