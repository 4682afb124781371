package org.inkfield.ui.viewer.link;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.text.Destinations;
import org.jspecify.annotations.Nullable;

/** Reads the links that lead to a page of the document or name an address. ISO 32000-2, 12.5.6.5. */
final class Links {
    /** A link's box on the page as displayed, with either a place or an address. */
    record Link(Box box, Destinations.@Nullable Target place, String address) {}

    private static final int HIDDEN_OR_NO_VIEW = 2 | 32;

    private final Document document;
    private final PageTree pages;
    private @Nullable Destinations destinations;

    Links(Document document, PageTree pages) {
        this.document = document;
        this.pages = pages;
    }

    Document document() {
        return document;
    }

    List<Link> on(int number) {
        PageNode page = pages.page(number);
        List<Link> links = new ArrayList<>();
        for (Value entry : document.array(page.dictionary().get("Annots")).items()) {
            Dictionary annotation = document.dictionary(entry);
            Box box = document.box(annotation.get("Rect"));
            boolean shows = (document.integer(annotation.get("F"), 0) & HIDDEN_OR_NO_VIEW) == 0;
            if (box != null && shows && document.name(annotation.get("Subtype")).equals("Link")) {
                String address = document.text(
                                document.dictionary(annotation.get("A")).get("URI"))
                        .strip();
                Destinations.Target place = address.isEmpty() ? destinations().of(annotation) : null;
                if (place != null || !address.isEmpty()) {
                    links.add(new Link(page.geometry().toDisplay().apply(box), place, address));
                }
            }
        }
        return links;
    }

    private Destinations destinations() {
        if (destinations == null) {
            destinations = new Destinations(document, document.catalog(), pages);
        }
        return destinations;
    }
}
