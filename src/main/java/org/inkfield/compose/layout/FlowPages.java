package org.inkfield.compose.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.assembly.NewPages;
import org.inkfield.page.canvas.PageAppender;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.page.image.Picture;
import org.inkfield.page.structure.Element;
import org.inkfield.page.structure.StructureTree;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The pages that a flow fills, and what they share: the structure tree, pictures, and all that is finished last. */
final class FlowPages {
    final Draft draft;
    final PageSize size;
    final Box textArea;
    private final NewPages pages;
    private final @Nullable StructureTree tree;
    private final Deque<Element> unwritten = new ArrayDeque<>();
    private final IdentityHashMap<Picture, Reference> images = new IdentityHashMap<>();
    private final Map<Reference, PageEnding> newEndings = new LinkedHashMap<>();
    final HeadingBookmarks bookmarks = new HeadingBookmarks();
    final LinksAndFields interactives = new LinksAndFields();

    /** A document that has pages and no tags stays untagged, since tags on a part would hide the rest from readers. */
    FlowPages(Draft draft, PageSize size, Box textArea) {
        Edit edit = draft.edit();
        this.draft = draft;
        this.size = size;
        this.textArea = textArea;
        this.tree = draft.pages().count() == 0 ? StructureTree.of(edit) : StructureTree.ifTagged(edit);
        this.pages = new NewPages(draft);
    }

    int pageCount() {
        return pages.count();
    }

    FlowPage sheetOn(PageNode page) {
        return new FlowPage(this, page, new PageAppender(draft.edit(), page));
    }

    FlowPage newSheet() {
        draft.cancellation().check();
        PageNode page = pages.add(size);
        draft.edit().put(page.reference(), page.dictionary().with("Tabs", tree == null ? Null.NULL : new Name("S")));
        return sheetOn(page);
    }

    void close(FlowPage sheet) {
        PageEnding ending = sheet.finish();
        if (sheet.node.number() > draft.pages().count()) {
            newEndings.put(sheet.node.reference(), ending);
        }
    }

    @Nullable
    Element element(Tag tag) {
        return tree == null ? null : tag.element(tree, unwritten);
    }

    int firstFreeId(PageNode page) {
        return tree == null ? 0 : tree.firstFreeId(page.reference());
    }

    Reference image(Picture picture) {
        return images.computeIfAbsent(picture, unknown -> unknown.addTo(draft.edit()));
    }

    /** Puts the new pages into the document, and has something painted on each now that their number is known. */
    void bind(@Nullable Consumer<FlowPage> furniture) {
        pages.finish();
        if (furniture != null) {
            newEndings.forEach((reference, ending) -> {
                PageNode page = draft.pages().page(draft.pages().numberOf(reference));
                var sheet = new FlowPage(this, page, new PageAppender(draft.edit(), page, ending));
                furniture.accept(sheet);
                sheet.finish();
            });
        }
    }

    /** Writes the links, fields, bookmarks and tags. Warnings about links have their place in the flow. */
    void finish(Consumer<Warning> warnings) {
        interactives.write(draft, bookmarks, warnings);
        bookmarks.write(draft.edit());
        // Each is let go as it is written, so that a long document is never held twice.
        while (!unwritten.isEmpty()) {
            unwritten.remove().write();
        }
        if (tree != null) {
            tree.flush();
        }
        interactives.drawFields();
    }
}
