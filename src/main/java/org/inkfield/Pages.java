package org.inkfield;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.form.design.PageDesigner;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Reference;

/** A document's pages, which count from 1. */
public final class Pages {

    private final OpenDocument document;
    private final Map<Reference, Page> handles = new HashMap<>();

    Pages(OpenDocument document) {
        this.document = document;
    }

    /** Returns the number of pages. */
    public int count() {
        return document.call(() -> document.draft().pages().count());
    }

    /** Returns a page. */
    public Page get(int number) {
        Reference reference = document.call(() -> document.draft().pages().reference(number));
        return handles.computeIfAbsent(reference, page -> new Page(document, page));
    }

    /** Adds a blank page at the end, and returns it. */
    public Page add(PageSize size) {
        return insert(count() + 1, size);
    }

    /** Inserts a blank page so that it gets this number, and returns it. */
    public Page insert(int number, PageSize size) {
        edit(designer -> designer.insert(number, size));
        return get(number);
    }

    /** Removes a page with its fields. Its content stays inside the file until {@link Pdf#rewrite} is used. */
    public Pages remove(int number) {
        return edit(designer -> designer.remove(number));
    }

    /** Moves a page so that it gets another number. */
    public Pages move(int from, int to) {
        return edit(designer -> designer.move(from, to));
    }

    /** Turns a page and everything on it clockwise, by a multiple of 90 degrees. */
    public Pages rotate(int number, int degrees) {
        return edit(designer -> designer.rotate(number, degrees));
    }

    private Pages edit(Consumer<PageDesigner> work) {
        document.change(draft -> work.accept(new PageDesigner(draft)));
        return this;
    }
}
