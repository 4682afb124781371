package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Dictionary;
import org.inkfield.page.PageNode;
import org.jspecify.annotations.Nullable;

/**
 * Takes slices one after another and fills pages with them and their footnotes. It holds back only those that must stay
 * with the next, so its memory and its work for a slice do not grow with the document.
 */
final class Paginator extends Galley {
    private static final double TOLERANCE = 0.01;

    private final FlowPages pages;
    private final PageFoot foot;
    private final double em;
    private final List<Entry> held = new ArrayList<>();
    private @Nullable FlowPage openPage;
    private @Nullable PageNode existing;
    private double heldHeight;
    private double y;
    private double floor;

    /** Whether the open page has nothing yet in its text area, so that the next slice needs no room above it. */
    private boolean isBlank;

    Paginator(FlowPages pages, PageFoot foot, double em) {
        this.pages = pages;
        this.foot = foot;
        this.em = em;
    }

    /** Goes on below what a page already has. The page stays untouched if nothing fits there. */
    void resume(PageNode page, double top, boolean isEmpty) {
        existing = page;
        y = top;
        floor = pages.textArea.y();
        if (isEmpty) {
            startAtTop();
        }
    }

    @Override
    void take(Entry entry, boolean staysWithNext) {
        held.add(entry);
        heldHeight += entry.gap() + entry.slice().height();
        if (!staysWithNext || heldHeight > pages.textArea.height()) {
            release();
        }
    }

    /** Ends the page. The next one starts with the next slice, so no page is ever empty. */
    @Override
    void breakPage() {
        release();
        closePage();
    }

    /** Ends the flow, with as many more pages as its last footnotes need. */
    void finish() {
        breakPage();
        while (foot.isWaiting()) {
            pageOfNotes();
        }
    }

    @Override
    void release() {
        List<Footnotes.Mark> marks = new ArrayList<>();
        held.forEach(entry -> marks.addAll(entry.slice().notes()));
        double needed = heldHeight + foot.least(marks);
        boolean isWhole = needed <= pages.textArea.height();
        double following = heldHeight;
        if (isWhole && !held.isEmpty() && !fits(needed - (isBlank ? held.get(0).gap() : 0))) {
            closePage();
        }
        for (Entry entry : held) {
            double height = entry.slice().height();
            following -= entry.gap() + height;
            List<Footnotes.Mark> notes = entry.slice().notes();
            if (!fits((isBlank ? entry.lead() : entry.gap()) + height + foot.least(notes))) {
                closePage();
            }
            FlowPage page = continuedPage();
            if (page == null) {
                page = startPage(entry, height + foot.own(notes) + (isWhole ? following : 0));
            } else {
                y -= isBlank ? entry.lead() : entry.gap();
            }
            isBlank = false;
            entry.paint(page, y);
            y -= height;
            foot.add(notes, y - floor - (isWhole ? following : 0));
        }
        held.clear();
        heldHeight = 0;
    }

    private boolean fits(double height) {
        return y - height - foot.height() >= floor - TOLERANCE;
    }

    private @Nullable FlowPage continuedPage() {
        if (existing != null) {
            openPage = pages.continueOn(existing);
            openPage.occupy(Box.between(0, y, pages.size.width(), pages.textArea.top()));
            existing = null;
        }
        return openPage;
    }

    /** Starts the page of a slice that needs some room, after any pages that it cannot share. */
    private FlowPage startPage(Entry first, double needed) {
        Slice header = first.repeated();
        double room = pages.textArea.height();
        boolean isHeaded = header != null && header.height() + first.slice().height() <= room;
        double all = needed + first.lead() + (header != null && isHeaded ? header.height() : 0);
        while (foot.isWaiting() && foot.waitingHeight() + all > room) {
            pageOfNotes();
        }
        if (first.slice().height() > pages.nextArea().height() + TOLERANCE
                && first.slice().height() <= room) {
            // A picture may be too tall for the room that a letterhead leaves on the first page.
            newPage();
            closePage();
        }
        FlowPage page = newPage();
        y -= first.lead();
        if (header != null && isHeaded) {
            double top = y;
            page.asArtifact(Dictionary.EMPTY, () -> header.paint(page, top));
            y -= header.height();
        }
        return page;
    }

    private void pageOfNotes() {
        newPage();
        closePage();
    }

    private FlowPage newPage() {
        Box area = pages.nextArea();
        y = area.top();
        floor = area.y();
        isBlank = true;
        FlowPage page = pages.newPage();
        openPage = page;
        foot.startPage(area.height());
        return page;
    }

    /** The text goes on below a panel in the upper half of the page, and stays above one in the lower half. */
    @Override
    void pin(Function<PageSize, PinnedPanel> setter) {
        release();
        PinnedPanel panel = setter.apply(pages.size);
        Box box = panel.extent();
        Box area = pages.textArea;
        boolean takesRoom = !panel.isEmpty() && box.x() < area.right() && box.right() > area.x();
        boolean isLow = box.center().y() < pages.size.height() / 2;
        FlowPage page = continuedPage();
        if (page != null && takesRoom && isLow && isInTheWay(page, box)) {
            closePage();
            page = null;
        }
        page = page == null ? newPage() : page;
        panel.paint(page);
        if (takesRoom && isLow) {
            floor = box.top() > floor ? box.top() + em : floor;
        } else if (takesRoom && box.y() < y) {
            y = box.y();
            isBlank = false;
        }
        foot.add(Slice.notes(panel.slices()), y - floor);
    }

    /** Returns whether the text has come down to a box, or has left no room for its footnotes above it. */
    private boolean isInTheWay(FlowPage page, Box box) {
        if (foot.height() > 0) {
            return box.top() > floor && y - foot.height() < box.top() + em;
        }
        return y < box.top() && page.isOccupied(box);
    }

    private void closePage() {
        existing = null;
        if (openPage != null) {
            foot.paint(openPage, floor);
            pages.close(openPage);
            openPage = null;
        }
    }
}
