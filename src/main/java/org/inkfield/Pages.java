package org.inkfield;

import java.util.HashMap;
import java.util.Map;
import org.inkfield.form.design.Authoring;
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
        document.arrangePages(draft -> Authoring.editPages(draft).insert(number, size));
        return get(number);
    }

    /** Removes a page with its fields. Its content stays inside the file until {@link Pdf#rewrite} is used. */
    public Pages remove(int number) {
        document.change(draft -> Authoring.editPages(draft).remove(number));
        return this;
    }

    /** Moves a page so that it gets another number. */
    public Pages move(int from, int to) {
        document.arrangePages(draft -> Authoring.editPages(draft).move(from, to));
        return this;
    }

    /** Turns a page and everything on it clockwise, by a multiple of 90 degrees. */
    public Pages rotate(int number, int degrees) {
        document.change(draft -> Authoring.editPages(draft).rotate(number, degrees));
        return this;
    }
}
