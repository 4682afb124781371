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
            List<Backdrop> backdrops,
            @Nullable Slice repeated) {
        /** The room that its backdrops need above it at the top of a page. */
        double lead() {
            return backdrops.stream().mapToDouble(backdrop -> backdrop.padding).sum();
        }
    }

    private final FlowPages book;
    private final List<Entry> held = new ArrayList<>();
    private final List<Function<Slice, Slice>> attachments = new ArrayList<>();
    private List<Backdrop> backdrops = List.of();
    private @Nullable Slice repeated;
    private @Nullable FlowPage sheet;
    private @Nullable PageNode existing;
    private boolean isAtTop;
    private double gap;
    private double padding;
    private double heldHeight;
    private double y;

    Paginator(FlowPages book) {
        this.book = book;
    }

    /** Goes on below what a page already has. The page stays untouched if nothing fits there. */
    void resume(PageNode page, double top, boolean isBlank) {
        existing = page;
        isAtTop = isBlank;
        y = top;
    }

    /** Asks for at least this much room before the next slice, unless that starts a page. */
    void space(double room) {
        gap = Math.max(gap, room);
    }

    /** Puts a backdrop behind the slices that the work adds. */
    void behind(Backdrop backdrop, Runnable work) {
        List<Backdrop> outer = backdrops;
        backdrops = new ArrayList<>(outer);
        backdrops.add(backdrop);
        padding += backdrop.padding;
        work.run();
        padding += backdrop.padding;
        backdrops = outer;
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
        held.add(new Entry(slice, gap + padding, backdrops, repeated));
        heldHeight += gap + padding + slice.height();
        gap = 0;
        padding = 0;
        if (!staysWithNext || heldHeight > book.textArea.height()) {
            place();
        }
    }

    /** Ends the page. The next one starts with the next slice, so no page is ever empty. */
    void breakPage() {
        place();
        closePage();
    }

    private void place() {
        Box area = book.textArea;
        if (heldHeight <= area.height() && y - heldHeight < area.y() - TOLERANCE) {
            closePage();
        }
        for (Entry entry : held) {
            if (y - entry.gap - entry.slice.height() < area.y() - TOLERANCE) {
                closePage();
            }
            if (existing != null) {
                sheet = book.sheetOn(existing);
                existing = null;
            }
            FlowPage page = sheet;
            if (page == null) {
                page = openPage(entry);
            } else {
                y -= entry.gap;
            }
            entry.slice.paint(page, y);
            for (Backdrop backdrop : entry.backdrops) {
                page.cover(backdrop, y, y - entry.slice.height());
            }
            y -= entry.slice.height();
        }
        held.clear();
        heldHeight = 0;
    }

    private FlowPage openPage(Entry first) {
        FlowPage page = book.newSheet();
        sheet = page;
        y = book.textArea.top() - first.lead();
        Slice header = first.repeated;
        if (header != null && header.height() + first.slice.height() <= book.textArea.height()) {
            double top = y;
            page.asArtifact(Dictionary.EMPTY, () -> header.paint(page, top));
            y -= header.height();
        }
        return page;
    }

    private void closePage() {
        existing = null;
        if (sheet != null) {
            book.close(sheet);
            sheet = null;
        }
    }
}
