package org.inkfield.annotation.item;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.jspecify.annotations.Nullable;

/**
 * An item as a document holds it: a stamp annotation with a description of its own. Free text would not do, because
 * some readers redraw it in their own fonts. ISO 32000-2, 12.5.6.12.
 *
 * @param description the annotation's {@link #KEY} entry
 */
record ItemAnnotation(Reference reference, Dictionary description, Item item) {
    static final String KEY = "Inkfield_Item";

    static List<ItemAnnotation> all(Resolver resolver, PageTree pages) {
        List<ItemAnnotation> found = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        Set<Reference> seen = new HashSet<>();
        for (int number = 1; number <= pages.count(); number++) {
            for (Annotation annotation : Annotations.on(resolver, pages.reference(number))) {
                Reference reference = annotation.reference();
                if (reference != null && annotation.dictionary().has(KEY) && seen.add(reference)) {
                    ItemAnnotation item = read(resolver, reference, pages.page(number), ids);
                    if (item != null) {
                        found.add(item);
                    }
                }
            }
        }
        return found;
    }

    private static @Nullable ItemAnnotation read(
            Resolver resolver, Reference reference, PageNode page, Set<String> ids) {
        var annotation = new Annotation(resolver, reference);
        Dictionary description = resolver.dictionary(annotation.dictionary().get(KEY));
        Content content = ItemCodec.content(resolver, description);
        // The place is read from /Rect, so an item that was moved in another reader stays where it was put.
        Box outer = annotation.box(page.geometry());
        boolean upright = resolver.integer(description.get("Rotate"), 0)
                == page.geometry().rotation();
        if (content == null || outer == null || !upright) {
            return null;
        }
        Box box = outer.inset(resolver.number(description.get("Margin"), 0));
        String name = resolver.text(annotation.dictionary().get("NM"));
        // A copied page repeats its annotations' names.
        String id = ids.add(name) ? name : name + "-" + reference.number();
        return box.width() > 0 && box.height() > 0
                ? new ItemAnnotation(reference, description, new Item(id, page.number(), box, content))
                : null;
    }
}
