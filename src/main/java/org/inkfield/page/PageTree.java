package org.inkfield.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;

/**
 * The pages in their order. /Count and /Parent are often wrong, so only /Kids is believed. The order is fixed when the
 * tree is read; each page's entries are looked up when asked for. ISO 32000-2, 7.7.3.
 */
public final class PageTree {
    private static final List<String> INHERITED = List.of("Resources", "MediaBox", "CropBox", "Rotate");

    private record Entry(Value node, Dictionary inherited) {}

    private final Resolver resolver;
    private final List<Entry> pages = new ArrayList<>();
    private final Map<Reference, Integer> numbers = new HashMap<>();

    private PageTree(Resolver resolver) {
        this.resolver = resolver;
    }

    public static PageTree read(Resolver resolver, Dictionary catalog) {
        var tree = new PageTree(resolver);
        Set<Reference> seenBranches = new HashSet<>();
        Deque<Entry> pending = new ArrayDeque<>();
        pending.push(new Entry(catalog.get("Pages"), Dictionary.EMPTY));
        while (!pending.isEmpty()) {
            Entry entry = pending.pop();
            Dictionary node = resolver.dictionary(entry.node);
            String type = resolver.name(node.get("Type"));
            if (type.equals("Page") || !node.has("Kids")) {
                boolean isPage = !node.isEmpty() && (!type.equals("Pages") || node.has("Contents"));
                if (isPage && entry.node instanceof Reference reference) {
                    tree.pages.add(entry);
                    tree.numbers.putIfAbsent(reference, tree.pages.size());
                }
            } else if (isFirstVisit(entry.node, seenBranches) && isFirstVisit(node.get("Kids"), seenBranches)) {
                Dictionary inherited = inherit(entry.inherited, node);
                Array kids = resolver.array(node.get("Kids"));
                for (int i = kids.size() - 1; i >= 0; i--) {
                    pending.push(new Entry(kids.get(i), inherited));
                }
            }
        }
        return tree;
    }

    private static boolean isFirstVisit(Value value, Set<Reference> seen) {
        return !(value instanceof Reference reference) || seen.add(reference);
    }

    private static Dictionary inherit(Dictionary inherited, Dictionary node) {
        Dictionary all = inherited;
        for (String key : INHERITED) {
            all = node.has(key) ? all.with(key, node.get(key)) : all;
        }
        return all;
    }

    /** Returns a node of a page tree with these kids, below which stand so many pages. */
    public static Dictionary branch(Dictionary entries, List<? extends Value> kids, int count) {
        return entries.toBuilder()
                .name("Type", "Pages")
                .put("Kids", Array.of(kids))
                .number("Count", count)
                .build();
    }

    public int count() {
        return pages.size();
    }

    /** Returns a page's number, or 0 for anything that is not a reference to a page. */
    public int numberOf(Value page) {
        return page instanceof Reference reference ? numbers.getOrDefault(reference, 0) : 0;
    }

    public Reference reference(int number) {
        return (Reference) entry(number).node;
    }

    /** Returns a page's dictionary together with the entries that it inherits. */
    public Dictionary withInherited(int number) {
        Entry entry = entry(number);
        Dictionary page = resolver.dictionary(entry.node);
        for (String key : entry.inherited.keys()) {
            page = page.has(key) ? page : page.with(key, entry.inherited.get(key));
        }
        return page;
    }

    public PageNode page(int number) {
        Dictionary whole = withInherited(number);
        return new PageNode(
                number,
                reference(number),
                resolver.dictionary(reference(number)),
                resolver.dictionary(whole.get("Resources")),
                PageGeometry.read(resolver, whole));
    }

    private Entry entry(int number) {
        if (number < 1 || number > pages.size()) {
            Message message = pages.isEmpty()
                    ? Message.of("page.no-such-page/none-yet").with("page", number)
                    : Message.of("page.no-such-page").with("page", number).with("count", pages.size());
            throw Refusals.invalidValue(message);
        }
        return pages.get(number - 1);
    }
}
