package org.inkfield.compose.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** The footnotes of the open page, and the lines of them that wait for the next. */
final class PageFoot {
    /** A note of up to this many lines is never divided. A longer one leaves half as many, at least, with its mark. */
    private static final int SHORT_NOTE = 4;

    private final Function<Footnotes.Mark, List<Slice>> setter;
    private final BlockContext context;
    private final double separator;
    private final List<Slice> placed = new ArrayList<>();
    private final Deque<Slice> waiting = new ArrayDeque<>();
    private double height;
    private double waitingHeight;
    private boolean isContinued;

    /** The setter gives the same lines each time that it is asked for a note. */
    PageFoot(Function<Footnotes.Mark, List<Slice>> setter, BlockContext context) {
        this.setter = setter;
        this.context = context;
        this.separator = 1.4 * context.style().size();
    }

    double height() {
        return height;
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    double waitingHeight() {
        return separator + waitingHeight;
    }

    /** Returns the room that marks need here: that of all their notes, of which only the last may be divided. */
    double least(List<Footnotes.Mark> marks) {
        return marks.isEmpty() ? 0 : (placed.isEmpty() ? separator : 0) + waitingHeight + own(marks);
    }

    /** Returns that room without the line above the notes, and without the notes that wait. */
    double own(List<Footnotes.Mark> marks) {
        double least = 0;
        for (int i = 0; i < marks.size(); i++) {
            List<Slice> lines = setter.apply(marks.get(i));
            boolean isDivided = i == marks.size() - 1 && lines.size() > SHORT_NOTE;
            least += Slice.height(isDivided ? lines.subList(0, SHORT_NOTE / 2) : lines);
        }
        return least;
    }

    /** Takes as much of some notes as keeps the whole foot within a height. */
    void add(List<Footnotes.Mark> marks, double room) {
        if (marks.isEmpty()) {
            return;
        }
        for (Footnotes.Mark mark : marks) {
            List<Slice> lines = setter.apply(mark);
            waiting.addAll(lines);
            waitingHeight += Slice.height(lines);
        }
        fill(room);
    }

    /** Takes what earlier pages had no room for, and one line at least. */
    void startPage(double room) {
        isContinued = isWaiting();
        if (isContinued) {
            placeNext();
            fill(room);
        }
    }

    private void fill(double room) {
        while (isWaiting() && Math.max(height, separator) + waiting.element().height() <= room + 0.01) {
            placeNext();
        }
    }

    private void placeNext() {
        Slice line = waiting.remove();
        waitingHeight = isWaiting() ? waitingHeight - line.height() : 0;
        height = Math.max(height, separator) + line.height();
        placed.add(line);
    }

    /** Paints the notes below a short line, or below a long one where the first of them began on an earlier page. */
    void paint(FlowPage page, double floor) {
        if (!placed.isEmpty()) {
            double top = floor + height - separator;
            double width = isContinued ? context.width() : context.width() / 4;
            double left = context.rightToLeft() ? context.right() - width : context.left();
            page.rule(left, width, top + 0.2 * separator, 0.5, DocumentStyle.MUTED);
            Slice.paint(placed, page, top);
        }
        placed.clear();
        height = 0;
    }
}
