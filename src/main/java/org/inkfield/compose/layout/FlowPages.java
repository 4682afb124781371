package org.inkfield.compose.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Letterhead;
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
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The pages that a flow fills, and what they share: the structure tree, pictures, and all that is finished last. */
final class FlowPages {
    final Draft draft;
    final PageSize size;
    final Box textArea;
    private final Box firstArea;
    private final Stationery stationery;
    final FlowLimits limits;
    final FlowStandards standards;
    private final NewPages newPages;
    private final @Nullable StructureTree tree;
    private final Deque<Element> unwritten = new ArrayDeque<>();
    private final IdentityHashMap<Picture, Reference> images = new IdentityHashMap<>();
    private final Map<Reference, PageEnding> newEndings = new LinkedHashMap<>();
    final HeadingBookmarks bookmarks = new HeadingBookmarks();
    final LinksAndFields linksAndFields = new LinksAndFields();
    private boolean hasStarted;
    private @Nullable Reference firstPage;

    /** A document that has pages and no tags stays untagged, since tags on a part would hide the rest from readers. */
    FlowPages(Draft draft, PageSize size, Box textArea, Box firstArea, Stationery stationery, FlowLimits limits) {
        Edit edit = draft.edit();
        this.draft = draft;
        this.size = size;
        this.textArea = textArea;
        this.firstArea = firstArea;
        this.stationery = stationery;
        this.limits = limits;
        this.standards = new FlowStandards(draft);
        this.tree = draft.pages().count() == 0 ? StructureTree.of(edit) : StructureTree.ifTagged(edit);
        this.newPages = new NewPages(draft);
    }

    int pageCount() {
        return newPages.count();
    }

    /** Returns the room for text on the page that {@link #newPage} makes next. */
    Box nextArea() {
        return area(!hasStarted);
    }

    Box area(boolean isFirst) {
        return isFirst ? firstArea : textArea;
    }

    /** A flow that goes on with an existing page has no first page of its own. */
    boolean isFirst(PageNode node) {
        return node.reference().equals(firstPage);
    }

    FlowPage continueOn(PageNode node) {
        hasStarted = true;
        return new FlowPage(this, node, new PageAppender(draft.edit(), node));
    }

    FlowPage newPage() {
        draft.cancellation().check();
        FlowLimits.checkPages(pageCount() + 1);
        PageNode node = newPages.add(size);
        draft.edit().put(node.reference(), node.dictionary().with("Tabs", tree == null ? Null.NULL : new Name("S")));
        var appender = new PageAppender(draft.edit(), node);
        stationery.paint(appender.writer(), size, !hasStarted);
        firstPage = hasStarted ? firstPage : node.reference();
        hasStarted = true;
        return new FlowPage(this, node, appender);
    }

    void close(FlowPage page) {
        PageEnding ending = page.finish();
        if (page.node.number() > draft.pages().count()) {
            newEndings.put(page.node.reference(), ending);
        }
    }

    @Nullable
    Element element(Tag tag) {
        int before = unwritten.size();
        Element element = tree == null ? null : tag.element(tree, unwritten);
        limits.addParts(unwritten.size() - before);
        return element;
    }

    int firstFreeId(PageNode node) {
        return tree == null ? 0 : tree.firstFreeId(node.reference());
    }

    Reference image(Picture picture) {
        return images.computeIfAbsent(picture, unknown -> unknown.addTo(draft.edit()));
    }

    /** Puts the new pages into the document, and has something painted on each now that their number is known. */
    void addToDocument(@Nullable Consumer<FlowPage> headerAndFooter) {
        newPages.finish();
        if (headerAndFooter != null) {
            newEndings.forEach((reference, ending) -> {
                PageNode node = draft.pages().page(draft.pages().numberOf(reference));
                var page = new FlowPage(this, node, new PageAppender(draft.edit(), node, ending));
                headerAndFooter.accept(page);
                page.finish();
            });
        }
    }

    /** Gives the new pages their letterhead's links. Their tags come last, so that they interrupt no text. */
    void linkLetterheads(Tag top) {
        List<Letterhead.Link> onFirst = stationery.links(size, true);
        List<Letterhead.Link> onOthers = stationery.links(size, false);
        for (Reference page : newEndings.keySet()) {
            Tag paragraph = top.child("P");
            for (Letterhead.Link link : page.equals(firstPage) ? onFirst : onOthers) {
                PageNode node = draft.pages().page(draft.pages().numberOf(page));
                limits.addParts(2);
                var anchor = new LinksAndFields.Anchor(node, link.box(), element(paragraph.child("Link")), Place.NONE);
                linksAndFields.link(anchor, link.address(), "");
            }
        }
    }

    /** Writes the links, fields, bookmarks and tags. Warnings about links have their place in the flow. */
    void finish(Consumer<Warning> warnings) {
        linksAndFields.write(draft, bookmarks, warnings);
        bookmarks.write(draft.edit());
        // Each is let go as it is written, so that a long document is never held twice.
        while (!unwritten.isEmpty()) {
            unwritten.remove().write();
        }
        if (tree != null) {
            tree.flush();
        }
        linksAndFields.drawFields();
    }
}
