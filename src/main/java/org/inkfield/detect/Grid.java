package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.inkfield.geometry.Box;
import org.jspecify.annotations.Nullable;

/** Finds the smallest rectangles that a page's rules enclose. */
final class Grid {
    private static final double SMALLEST = 4;
    private static final double TALLEST_OPEN_ROW = 120;
    private static final int MOST_LINES = 10_000;
    private static final int MOST_CELLS = 2500;

    /**
     * A rectangle between rules.
     *
     * @param drawnSides how many of its sides are lines, rather than changes of shade or left open
     * @param open whether a side is left open
     */
    record Cell(Box box, int drawnSides, boolean open) {}

    private final List<Rule> horizontals;
    private final Index<Rule> verticals;

    private Grid(PageContent content) {
        horizontals = content.horizontals;
        List<Rule> all = new ArrayList<>(content.verticals);
        addOpenSides(Rule::from, content.walls, all);
        addOpenSides(Rule::to, content.walls, all);
        verticals = new Index<>(all, Rule::upright);
    }

    /** Returns null where there are more lines or cells than on any form, as on graph paper, a plan or a map. */
    static @Nullable List<Cell> cells(PageContent content) {
        if (content.horizontals.size() + content.verticals.size() > MOST_LINES) {
            return null;
        }
        var grid = new Grid(content);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < grid.horizontals.size(); i++) {
            Rule floor = grid.horizontals.get(i);
            List<Rule> walls = grid.verticals.in(floor.reach()).stream()
                    .filter(wall -> wall.spans(floor.at(), floor.at() + SMALLEST + Rule.TOUCH / 2))
                    .filter(wall -> floor.spans(wall.at(), wall.at()))
                    .sorted(Comparator.comparingDouble(Rule::at))
                    .toList();
            for (int left = 0; left < walls.size(); left++) {
                Cell cell = grid.smallest(i, walls.subList(left, walls.size()));
                if (cell != null) {
                    cells.add(cell);
                }
            }
            if (cells.size() + content.ticks.size() > MOST_CELLS) {
                return null;
            }
        }
        return content.ticks.size() > MOST_CELLS ? null : cells;
    }

    /** Tables often lack their outer sides, which the level ends of the rows imply. */
    private void addOpenSides(ToDoubleFunction<Rule> end, Index<Rule> drawn, List<Rule> all) {
        for (int i = 0; i < horizontals.size(); i++) {
            Rule low = horizontals.get(i);
            double x = end.applyAsDouble(low);
            for (Rule high : horizontals.subList(i + 1, horizontals.size())) {
                if (high.at() - low.at() > TALLEST_OPEN_ROW
                        || !low.isDrawn()
                        || (high.at() - low.at() > SMALLEST && high.spans(x - SMALLEST, x + SMALLEST))) {
                    break;
                }
                if (high.at() - low.at() > SMALLEST && Math.abs(end.applyAsDouble(high) - x) < Rule.TOUCH) {
                    // Neither a wall that is there already, nor the gap between two boxes, is an open side.
                    List<Rule> near = drawn.in(Box.between(x - SMALLEST, low.at() - 1, x + SMALLEST, high.at() + 1));
                    boolean corners = near.stream().anyMatch(v -> Math.abs(v.to() - low.at()) < 1 && v.isDrawn())
                            && near.stream().anyMatch(v -> Math.abs(v.from() - high.at()) < 1 && v.isDrawn());
                    if (!corners && near.stream().noneMatch(v -> v.spans(low.at(), high.at()))) {
                        all.add(new Rule(x, low.at(), high.at(), Rule.Kind.IMPLIED));
                    }
                    break;
                }
            }
        }
    }

    /** Returns the cell that stands on a floor with the first of these walls as its left side. */
    private @Nullable Cell smallest(int floorIndex, List<Rule> walls) {
        Rule floor = horizontals.get(floorIndex);
        Rule left = walls.get(0);
        for (Rule ceiling : horizontals.subList(floorIndex + 1, horizontals.size())) {
            if (ceiling.at() > left.to() + Rule.TOUCH) {
                break;
            }
            if (!ceiling.spans(left.at(), left.at() + SMALLEST + Rule.TOUCH / 2)) {
                continue;
            }
            Rule right = walls.stream()
                    .takeWhile(wall -> wall.at() <= ceiling.to() + Rule.TOUCH)
                    .filter(wall -> wall.to() >= ceiling.at() - Rule.TOUCH && wall.at() - left.at() > Rule.TOUCH / 2)
                    .findFirst()
                    .orElse(null);
            if (right != null) {
                Box box = Box.between(left.at(), floor.at(), right.at(), ceiling.at());
                int drawn = (int) List.of(floor, ceiling, left, right).stream()
                        .filter(Rule::isDrawn)
                        .count();
                int open = (left.kind() == Rule.Kind.IMPLIED ? 1 : 0) + (right.kind() == Rule.Kind.IMPLIED ? 1 : 0);
                return open == 2 || Math.min(box.width(), box.height()) < SMALLEST
                        ? null
                        : new Cell(box, drawn, open > 0);
            }
        }
        return null;
    }
}
