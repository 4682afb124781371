package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;

/** Finds rows of equal cells that each take one character. */
final class Combs {
    private static final double NARROWEST = 6;
    private static final double WIDEST = 29;
    private static final double TALLEST = 34;
    private static final double LOWEST = 8;
    private static final int FEWEST_OPEN_CELLS = 4;

    /** Finds the rows among empty cells, and removes their cells from the list. */
    static List<Blank> takeFrom(List<Cell> empty) {
        List<Cell> small = new ArrayList<>(empty);
        small.removeIf(cell -> !isCombCell(cell.box()));
        small.sort(Comparator.comparingDouble(cell -> cell.box().x()));
        List<Blank> combs = new ArrayList<>();
        var index = new Index<>(small, Cell::box);
        var taken = new Index<Box>(List.of(), box -> box);
        for (Cell first : small) {
            List<Box> row = new ArrayList<>(List.of(first.box()));
            if (!taken.in(first.box().inset(2)).isEmpty()) {
                continue;
            }
            index.beside(first.box().inset(2)).stream()
                    .map(Cell::box)
                    .sorted(Comparator.comparingDouble(Box::x))
                    .forEachOrdered(next -> {
                        if (follows(row, next)) {
                            row.add(next);
                        }
                    });
            if (row.size() > 1) {
                // Half a gap belongs to each end, so that every character is centred in its box.
                Box box = first.box().union(row.get(row.size() - 1));
                taken.add(box);
                combs.add(Blank.comb(Boxes.grown(box, (pitch(row) * row.size() - box.width()) / 2, 0), row.size()));
            }
        }
        empty.removeIf(cell -> taken.in(cell.box()).stream().anyMatch(box -> Boxes.holds(box, cell.box())));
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

    /** Finds the combs that are open at the top: evenly spaced teeth on a line. */
    static List<Blank> open(PageContent content) {
        List<Blank> combs = new ArrayList<>();
        for (Rule floor : content.horizontals) {
            List<Rule> teeth = content.walls.in(floor.reach()).stream()
                    .sorted(Comparator.comparingDouble(Rule::at))
                    .filter(tooth -> floor.isDrawn() && tooth.isDrawn() && floor.spans(tooth.at(), tooth.at()))
                    .filter(tooth ->
                            Math.abs(tooth.from() - floor.at()) < 3 && tooth.length() > 3 && tooth.length() < TALLEST)
                    .toList();
            for (int start = 0; start + FEWEST_OPEN_CELLS < teeth.size(); start++) {
                double pitch = teeth.get(start + 1).at() - teeth.get(start).at();
                int end = start + 1;
                while (end + 1 < teeth.size()
                        && content.lettersIn(new Box(teeth.get(end).at(), floor.at(), pitch, 12))
                                .isEmpty()
                        && Math.abs(teeth.get(end + 1).at() - teeth.get(end).at() - pitch) < 0.2 * pitch) {
                    end++;
                }
                Box box = Box.between(
                        teeth.get(start).at(), floor.at(), teeth.get(end).at(), floor.at() + 14);
                boolean fits = end - start >= FEWEST_OPEN_CELLS && pitch >= NARROWEST && pitch <= WIDEST;
                if (fits
                        && isOpen(content, teeth.subList(start, end + 1))
                        && content.lettersIn(box).size() < 2) {
                    combs.add(Blank.comb(box, end - start));
                    start = end - 1;
                }
            }
        }
        return combs;
    }

    private static boolean isOpen(PageContent content, List<Rule> teeth) {
        long roofed = teeth.stream()
                .filter(tooth -> content.horizontals.stream()
                        .anyMatch(roof -> roof.at() > tooth.from() + 3
                                && roof.at() < tooth.to() + 3
                                && roof.spans(tooth.at(), tooth.at())))
                .count();
        return roofed < teeth.size() / 2;
    }

    /** Joins each row of short, equal underlines into a comb. */
    static List<Blank> joinDashes(List<Blank> lines) {
        List<Cell> dashes = new ArrayList<>(
                lines.stream().map(line -> new Cell(line.box(), 1, true)).toList());
        List<Blank> joined = takeFrom(dashes);
        lines.stream()
                .filter(line -> dashes.contains(new Cell(line.box(), 1, true)))
                .forEach(joined::add);
        return joined;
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
