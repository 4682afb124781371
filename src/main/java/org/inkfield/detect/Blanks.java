package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** Gathers a page's blanks of every kind, without overlaps. */
final class Blanks {
    private static final int LETTERS_OF_PROSE = 3500;

    static List<Blank> on(PageContent content, List<Cell> cells) {
        List<Blank> blanks = new ArrayList<>();
        for (Box tick : content.ticks) {
            if (content.lettersIn(tick.inset(1.4)).isEmpty() && !content.hasFigureIn(tick.inset(2))) {
                addIfClear(Blank.tick(tick), blanks);
            }
        }
        List<Blank> inCells = new CellBlanks(content, cells).find();
        Combs.open(content).stream()
                .filter(comb -> inCells.stream()
                        .noneMatch(
                                other -> other.cells() == comb.cells() && Boxes.overlap(other.box(), comb.box()) > 0.5))
                .forEach(comb -> addIfClear(comb, blanks));
        inCells.forEach(blank -> addIfClear(blank, blanks));
        if (isProse(content, blanks)) {
            return new ArrayList<>();
        }
        new LineBlanks(content, cells, List.copyOf(blanks)).find().forEach(blank -> addIfClear(blank, blanks));
        blanks.removeIf(blank -> !Boxes.holds(content.page, blank.box()));
        return blanks;
    }

    /** On a page of instructions with no empty box or typed line, free space in a table is just free space. */
    private static boolean isProse(PageContent content, List<Blank> blanks) {
        return content.letters.size() > LETTERS_OF_PROSE
                && content.leaders.isEmpty()
                && blanks.stream().allMatch(Blank::hasCaption)
                && blanks.size() < 10;
    }

    private static void addIfClear(Blank blank, List<Blank> blanks) {
        if (blanks.stream().noneMatch(other -> Boxes.overlap(other.box(), blank.box()) > 0.35)) {
            blanks.add(blank);
        }
    }

    static List<Blank> inReadingOrder(List<Blank> blanks, boolean rightToLeft) {
        blanks.sort(Comparator.comparingDouble(blank -> -blank.box().top()));
        int start = 0;
        for (int i = 1; i <= blanks.size(); i++) {
            Box first = blanks.get(start).box();
            if (i == blanks.size() || blanks.get(i).box().top() < first.top() - Math.min(8, first.height() / 2)) {
                blanks.subList(start, i)
                        .sort(Comparator.comparingDouble(
                                b -> rightToLeft ? -b.box().x() : b.box().x()));
                start = i;
            }
        }
        return blanks;
    }
}
