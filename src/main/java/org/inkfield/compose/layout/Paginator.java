package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.page.PageNode;
import org.jspecify.annotations.Nullable;

/**
 * Takes slices one after another and fills pages with them. It holds back only those that must stay with the next, so
 * its memory and its work for a slice do not grow with the document.
 */
final class Paginator {
    private static final double TOLERANCE = 0.01;

    private record Entry(
            Slice slice,
            double gap,
            List<Background> backgrounds,
            @Nullable Slice repeated) {
        /** The room that its backgrounds need above it at the top of a page. */
        double lead() {
            return backgrounds.stream()
                    .mapToDouble(background -> background.padding)
                    .sum();
        }
    }

    private final FlowPages pages;
    private final List<Entry> held = new ArrayList<>();
    private final List<Function<Slice, Slice>> attachments = new ArrayList<>();
    private List<Background> backgrounds = List.of();
    private @Nullable Slice repeated;
    private @Nullable FlowPage openPage;
    private @Nullable PageNode existing;
    private boolean isAtTop;
    private double gap;
    private double padding;
    private double heldHeight;
    private double y;
    private double floor;

    Paginator(FlowPages pages) {
        this.pages = pages;
    }

    /** Goes on below what a page already has. The page stays untouched if nothing fits there. */
    void resume(PageNode page, double top, boolean isBlank) {
        existing = page;
        isAtTop = isBlank;
        y = top;
        floor = pages.textArea.y();
    }

    /** Asks for at least this much room before the next slice, unless that starts a page. */
    void space(double room) {
        gap = Math.max(gap, room);
    }

    /** Puts a background behind the slices that the work adds. */
    void behind(Background background, Runnable work) {
        List<Background> outer = backgrounds;
        backgrounds = new ArrayList<>(outer);
        backgrounds.add(background);
        padding += background.padding;
        work.run();
        padding += background.padding;
        backgrounds = outer;
    }

    /** Sets what stands above the coming slices where they start a page. */
    void repeat(@Nullable Slice header) {
        repeated = header;
    }

    /** Changes the next slice, whichever block it comes from. */
    void attach(Function<Slice, Slice> change) {
        attachments.add(0, change);
    }

    boolean hasAttachments() {
        return !attachments.isEmpty();
    }

    /** Adds a passage's lines so that neither its first nor its last stands alone on a page. */
    void addLines(List<Slice> lines, boolean staysWithNext) {
        for (int i = 0; i < lines.size(); i++) {
            boolean isLast = i == lines.size() - 1;
            add(lines.get(i), staysWithNext || (!isLast && (i == 0 || i == lines.size() - 2)));
        }
    }

    void add(Slice plain, boolean staysWithNext) {
        Slice slice = plain;
        for (Function<Slice, Slice> change : attachments) {
            slice = change.apply(slice);
        }
        attachments.clear();
        gap = isAtTop ? 0 : gap;
        isAtTop = false;
        held.add(new Entry(slice, gap + padding, backgrounds, repeated));
        heldHeight += gap + padding + slice.height();
        gap = 0;
        padding = 0;
        if (!staysWithNext || heldHeight > pages.textArea.height()) {
            place();
        }
    }

    /** Ends the page. The next one starts with the next slice, so no page is ever empty. */
    void breakPage() {
        place();
        closePage();
    }

    private void place() {
        Box area = pages.textArea;
        if (heldHeight <= area.height() && y - heldHeight < floor - TOLERANCE) {
            closePage();
        }
        for (Entry entry : held) {
            if (y - entry.gap - entry.slice.height() < floor - TOLERANCE) {
                closePage();
            }
            if (existing != null) {
                openPage = pages.continueOn(existing);
                existing = null;
            }
            FlowPage page = openPage;
            if (page == null) {
                page = startPage(entry);
            } else {
                y -= entry.gap;
            }
            entry.slice.paint(page, y);
            for (Background background : entry.backgrounds) {
                page.cover(background, y, y - entry.slice.height());
            }
            y -= entry.slice.height();
        }
        held.clear();
        heldHeight = 0;
    }

    private FlowPage startPage(Entry first) {
        y = pages.nextArea().top() - first.lead();
        floor = pages.nextArea().y();
        FlowPage page = pages.newPage();
        openPage = page;
        Slice header = first.repeated;
        if (header != null && header.height() + first.slice.height() <= pages.textArea.height()) {
            double top = y;
            page.asArtifact(Dictionary.EMPTY, () -> header.paint(page, top));
            y -= header.height();
        }
        return page;
    }

    private void closePage() {
        existing = null;
        if (openPage != null) {
            pages.close(openPage);
            openPage = null;
        }
    }
}
