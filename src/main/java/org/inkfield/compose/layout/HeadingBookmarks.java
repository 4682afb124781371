package org.inkfield.compose.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Point;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;
import org.jspecify.annotations.Nullable;

/** The headings of a flow as bookmarks, after any that the document has, and as the ends of links. ISO 32000-2, 12.3.3. */
final class HeadingBookmarks {
    private static final int MOST_SHOWN = 40;

    private record Item(int level, String title, Array destination, List<Item> children) {}

    private final List<Item> top = new ArrayList<>();
    private final Deque<Item> open = new ArrayDeque<>();
    private final Map<String, Array> targets = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Notes a heading whose top is at a height on a page as displayed. */
    void add(int level, String heading, PageNode page, double y) {
        Point point = page.geometry().toUser().apply(0, y);
        Array destination =
                Array.of(page.reference(), new Name("XYZ"), rounded(point.x()), rounded(point.y()), Null.NULL);
        var item = new Item(level, heading.strip().replace('\n', ' '), destination, new ArrayList<>());
        while (!open.isEmpty() && open.element().level >= level) {
            open.pop();
        }
        (open.isEmpty() ? top : open.element().children).add(item);
        open.push(item);
        String slug = slug(heading);
        int use = uses.merge(slug, 1, Integer::sum);
        targets.putIfAbsent(use == 1 ? slug : slug + "-" + (use - 1), destination);
    }

    private static Value rounded(double coordinate) {
        return new Int(Math.round(coordinate));
    }

    /** Returns a heading's words as GitHub spells them in a link: in small letters, with hyphens for spaces. */
    private static String slug(String heading) {
        var slug = new StringBuilder();
        heading.strip().toLowerCase(Locale.ROOT).codePoints().forEach(c -> {
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (Character.isUnicodeIdentifierPart(c)) {
                slug.appendCodePoint(c);
            }
        });
        return slug.toString();
    }

    /** Returns where the heading with these words is, if there is one. */
    @Nullable
    Array destination(String words) {
        return targets.get(slug(words));
    }

    void write(Edit edit) {
        if (top.isEmpty()) {
            return;
        }
        Value known = edit.catalog().get("Outlines");
        Reference root =
                known instanceof Reference reference && !edit.dictionary(known).isEmpty() ? reference : edit.reserve();
        Dictionary outlines = edit.dictionary(known);
        Value last = outlines.get("Last");
        Value previous = last instanceof Reference && !edit.dictionary(last).isEmpty() ? last : Null.NULL;
        // The first level is open unless that would bury it.
        int below = top.stream().mapToInt(item -> item.children.size()).sum();
        boolean isOpen = top.size() == 1 || top.size() + below <= MOST_SHOWN;
        List<Reference> written = write(edit, top, root, previous, isOpen);
        if (previous instanceof Reference before) {
            edit.put(before, edit.dictionary(before).with("Next", written.get(0)));
        }
        int shown = Math.abs(edit.integer(outlines.get("Count"), 0)) + top.size() + (isOpen ? below : 0);
        edit.put(
                root,
                outlines.toBuilder()
                        .name("Type", "Outlines")
                        .put("First", previous == Null.NULL ? written.get(0) : outlines.get("First"))
                        .put("Last", written.get(written.size() - 1))
                        .number("Count", shown)
                        .build());
        if (!root.equals(known)) {
            edit.setCatalog(edit.catalog().with("Outlines", root));
        }
    }

    private static List<Reference> write(
            Edit edit, List<Item> items, Reference parent, Value previous, boolean areOpen) {
        List<Reference> references = items.stream().map(item -> edit.reserve()).toList();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            Dictionary.Builder entry = Dictionary.builder()
                    .text("Title", item.title)
                    .put("Parent", parent)
                    .put("Dest", item.destination)
                    .put("Prev", i == 0 ? previous : references.get(i - 1))
                    .put("Next", i + 1 < items.size() ? references.get(i + 1) : Null.NULL);
            if (!item.children.isEmpty()) {
                List<Reference> children = write(edit, item.children, references.get(i), Null.NULL, false);
                entry.put("First", children.get(0))
                        .put("Last", children.get(children.size() - 1))
                        .number("Count", areOpen ? children.size() : -children.size());
            }
            edit.put(references.get(i), entry.build());
        }
        return references;
    }
}
