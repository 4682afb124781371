package org.inkfield.ui.document.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.file.Document;
import org.inkfield.page.PageTree;

/** A document with what has been read from it, shared by all the states that lie over that document. */
final class Base {
    final Document document;
    final PageTree pages;
    final List<StatePart<?>> parts;
    private final Map<StatePart<?>, Object> initial = new HashMap<>();

    Base(Document document, List<StatePart<?>> parts) {
        this.document = document;
        this.pages = PageTree.read(document, document.catalog());
        this.parts = parts;
    }

    @SuppressWarnings("unchecked")
    synchronized <T> T initial(StatePart<T> part) {
        return (T) initial.computeIfAbsent(part, unread -> part.read(document));
    }
}
