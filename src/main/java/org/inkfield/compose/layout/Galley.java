package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.geometry.PageSize;
import org.jspecify.annotations.Nullable;

/** Takes slices one below another, with the room between them and the backgrounds behind them. */
abstract class Galley {
    /**
     * A slice as it is to be placed.
     *
     * @param gap the room above it, unless it starts a page
     * @param repeated what stands above it if it does
     */
    record Entry(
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

        void paint(FlowPage page, double top) {
            slice.paint(page, top);
            for (Background background : backgrounds) {
                page.cover(background, top, top - slice.height());
            }
        }
    }

    private final List<Function<Slice, Slice>> attachments = new ArrayList<>();
    private List<Background> backgrounds = List.of();
    private @Nullable Slice repeated;
    private boolean isAtTop;
    private int keeping;
    private double gap;
    private double padding;

    abstract void take(Entry entry, boolean staysWithNext);

    /** Says that nothing that was taken need stay with the next any more. */
    abstract void release();

    abstract void breakPage();

    /** Sets a panel that has a place of its own on a page of some size. */
    abstract void pin(Function<PageSize, PinnedPanel> panel);

    /** Leaves out the room before the next slice. */
    final void startAtTop() {
        isAtTop = true;
    }

    /** Asks for at least this much room before the next slice, unless that starts a page. */
    final void space(double room) {
        gap = Math.max(gap, room);
    }

    /** Adds room that is all the room between its neighbours, and is kept at the top of a page. */
    final void fixedSpace(double room) {
        gap = 0;
        add(new Slice(room, room, (page, top) -> {}), true);
        startAtTop();
    }

    /** Puts a background behind the slices that the work adds. */
    final void behind(Background background, Runnable work) {
        List<Background> outer = backgrounds;
        backgrounds = new ArrayList<>(outer);
        backgrounds.add(background);
        padding += background.padding;
        work.run();
        padding += background.padding;
        backgrounds = outer;
    }

    /** Keeps the slices that the work adds on one page. */
    final void together(Runnable work) {
        keeping++;
        work.run();
        if (--keeping == 0) {
            release();
        }
    }

    /** Returns the room that backgrounds need below the last slice. */
    final double padding() {
        return padding;
    }

    /** Sets what stands above the coming slices where they start a page. */
    final void repeat(@Nullable Slice header) {
        repeated = header;
    }

    /** Changes the next slice, whichever block it comes from. */
    final void attach(Function<Slice, Slice> change) {
        attachments.add(0, change);
    }

    final boolean hasAttachments() {
        return !attachments.isEmpty();
    }

    /** Adds a passage's lines so that neither its first nor its last stands alone on a page. */
    final void addLines(List<Slice> lines, boolean staysWithNext) {
        for (int i = 0; i < lines.size(); i++) {
            boolean isLast = i == lines.size() - 1;
            add(lines.get(i), staysWithNext || (!isLast && (i == 0 || i == lines.size() - 2)));
        }
    }

    final void add(Slice plain, boolean staysWithNext) {
        Slice slice = plain;
        for (Function<Slice, Slice> change : attachments) {
            slice = change.apply(slice);
        }
        attachments.clear();
        var entry = new Entry(slice, (isAtTop ? 0 : gap) + padding, backgrounds, repeated);
        isAtTop = false;
        gap = 0;
        padding = 0;
        take(entry, staysWithNext || keeping > 0);
    }
}
