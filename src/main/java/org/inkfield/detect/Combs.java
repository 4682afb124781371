package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;

/** Finds rows of equal cells that each take one character. */
final class Combs {
    private static final double NARROWEST = 6;
    private static final double WIDEST = 29;
    private static final double TALLEST = 34;
    private static final double LOWEST = 8;
    private static final Comparator<Box> LEFT_FIRST = Comparator.comparingDouble(Box::x);

    /** Finds the rows among empty cells, and removes their cells from the list. */
    static <T> List<Blank> takeFrom(List<T> empty, Function<T, Box> place) {
        List<Box> small = empty.stream()
                .map(place)
                .filter(Combs::isCombCell)
                .sorted(LEFT_FIRST)
                .toList();
        List<Blank> combs = new ArrayList<>();
        var index = new Index<>(small, box -> box);
        var taken = new Index<Box>(List.of(), box -> box);
        for (Box first : small) {
            if (!taken.isClear(first.inset(2))) {
                continue;
            }
            List<Box> row = new ArrayList<>(List.of(first));
            for (Box next :
                    index.beside(first.inset(2)).stream().sorted(LEFT_FIRST).toList()) {
                if (follows(row, next)) {
                    row.add(next);
                }
            }
            if (row.size() > 1) {
                // Half a gap belongs to each end, so that every character is centred in its box.
                Box box = first.union(row.get(row.size() - 1));
                taken.add(box);
                combs.add(Blank.comb(Boxes.grown(box, (pitch(row) * row.size() - box.width()) / 2, 0), row.size()));
            }
        }
        empty.removeIf(cell -> taken.any(place.apply(cell), box -> Boxes.holds(box, place.apply(cell))));
        return combs;
    }

    private static boolean isCombCell(Box box) {
        return box.width() >= NARROWEST
                && box.width() <= WIDEST
                && box.height() >= LOWEST
                && box.height() <= TALLEST
                && box.width() < 1.7 * box.height();
    }

    private static double pitch(List<Box> row) {
        return (row.get(row.size() - 1).center().x() - row.get(0).center().x()) / (row.size() - 1);
    }

    /** A comb's cells are equal, so a wider gap starts another comb. */
    private static boolean follows(List<Box> row, Box next) {
        Box last = row.get(row.size() - 1);
        double gap = next.x() - last.right();
        return Boxes.sameRow(last, next)
                && gap > -Rule.TOUCH
                && gap < 0.5 * last.width()
                && Math.abs(next.width() - last.width()) < 0.15 * last.width()
                && (row.size() == 1
                        || Math.abs(next.center().x() - last.center().x() - pitch(row)) < 0.2 * last.width());
    }

    /** Makes a comb of a blank whose floor carries evenly spaced ticks. */
    static Blank divided(PageContent content, Blank blank) {
        Box box = blank.box();
        double[] ticks = content.walls.in(box).stream()
                .filter(tick -> tick.at() > box.x() + 4 && tick.at() < box.right() - 4)
                .filter(tick -> tick.from() < box.y() + 3 && tick.to() > box.y() + Rule.TOUCH)
                .mapToDouble(Rule::at)
                .sorted()
                .toArray();
        double pitch = box.width() / (ticks.length + 1);
        for (int i = 0; i < ticks.length; i++) {
            if (Math.abs(ticks[i] - box.x() - (i + 1) * pitch) > 0.2 * pitch) {
                return blank;
            }
        }
        return ticks.length == 0 || pitch > WIDEST
                ? blank
                : new Blank(box, FieldDesign.Type.COMB, ticks.length + 1, blank.frame());
    }
}
