package org.inkfield.detect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Finds the blanks in boxes, shaded areas and table cells. */
final class CellBlanks {
    private static final double LOWEST_FIELD = 7.5;
    private static final double NARROWEST_FIELD = 11;
    private static final double LARGEST_TICK = 22;
    private static final double DARKEST = 0.62;

    private final PageContent content;
    private final Index<Cell> cells;
    private final Set<Cell> empty = new LinkedHashSet<>();
    private final List<Cell> occupied = new ArrayList<>();

    private final List<Cell> holders = new ArrayList<>();
    private final TableData data;

    CellBlanks(PageContent content, List<Cell> cells) {
        this.content = content;
        this.cells = new Index<>(cells, Cell::box);
        for (Cell cell : cells) {
            if (isLeaf(cell)) {
                boolean isEmpty = !content.hasText(cell.box()) && inside(cell).isEmpty();
                (isEmpty ? empty : occupied).add(cell);
            } else {
                holders.add(cell);
            }
        }
        data = new TableData(content, this.cells);
    }

    List<Blank> find() {
        double writingShade = writingShade();
        List<Cell> writable = new ArrayList<>(empty);
        writable.removeIf(cell -> !isWritable(cell, writingShade) || data.hasGapAt(cell.box()));
        List<Cell> crosses = writable.stream().filter(this::isGridTick).toList();
        writable.removeAll(Set.copyOf(crosses));
        List<Blank> blanks = Combs.takeFrom(writable, Cell::box);
        for (Cell cell : crosses) {
            double side = 0.75 * Math.min(cell.box().width(), cell.box().height());
            Point middle = cell.box().center();
            blanks.add(Blank.tick(new Box(middle.x() - side / 2, middle.y() - side / 2, side, side)));
        }
        for (Cell cell : writable) {
            Box box = cell.box();
            if (isTick(cell)) {
                blanks.add(Blank.tick(box));
            } else if (box.height() >= LOWEST_FIELD && box.width() >= NARROWEST_FIELD && !isGutter(cell)) {
                Box line = AmountColumns.besideLineNumber(content, cells, box);
                blanks.add(Combs.divided(content, Blank.text(line, line)));
            }
        }
        for (Cell cell : occupied) {
            Box free = isWritable(cell, writingShade) ? besideCaption(cell) : null;
            if (free != null) {
                blanks.add(Combs.divided(content, Blank.text(/* box= */ free, /* frame= */ cell.box())));
            }
        }
        holders.stream().filter(cell -> isWritable(cell, writingShade)).forEach(cell -> addRoomUnderAll(cell, blanks));
        AmountColumns.joinCents(blanks);
        return blanks;
    }

    /** A caption may have a box to tick beside it, and still leave most of its cell for the answer. */
    private void addRoomUnderAll(Cell cell, List<Blank> blanks) {
        Box box = cell.box();
        Box room = new Box(box.x(), box.y(), box.width(), box.height() - 18);
        Box core = room.inset(2);
        if (cell.drawnSides() == 4
                && room.height() > 24
                && room.width() > 100
                && content.hasText(box)
                && !content.hasText(room)
                && !content.hasFigureIn(room)
                && inside(cell).isEmpty()
                && cells.in(core).size() == 1) {
            blanks.add(Blank.text(room, box));
        }
    }

    private boolean isLeaf(Cell cell) {
        return !content.hasFigureIn(cell.box())
                && !cells.any(
                        cell.box(),
                        other -> Boxes.area(other.box()) < Boxes.area(cell.box())
                                && Boxes.overlap(other.box(), cell.box()) > 0.6)
                && content.ticks.stream()
                        .noneMatch(tick -> cell.box().contains(tick.box().center()));
    }

    /** Returns the lines to write on inside a cell, which are blanks of their own. */
    private List<Box> inside(Cell cell) {
        Box core = cell.box().inset(2.5);
        List<Box> lines = content.lines.in(core);
        lines.removeIf(line -> !core.contains(line.center()));
        return lines;
    }

    /** Returns the shade that most empty cells have: forms leave one shade for writing, and block cells with others. */
    private double writingShade() {
        double[] shades = empty.stream()
                .filter(cell ->
                        cell.box().height() >= LOWEST_FIELD && cell.box().width() >= 2 * NARROWEST_FIELD)
                .mapToDouble(cell -> content.shades.at(cell.box()))
                .filter(shade -> shade > DARKEST)
                .sorted()
                .toArray();
        return shades.length == 0 ? 1 : shades[shades.length * 2 / 3];
    }

    private boolean isWritable(Cell cell, double writingShade) {
        Box box = cell.box();
        double shade = content.shades.at(box);
        boolean smallSquare = Math.max(box.width(), box.height()) <= LARGEST_TICK && cell.drawnSides() == 4;
        // A square printed on a shaded panel is to be used; a shaded cell within a table is blocked.
        boolean onPanel = Math.abs(shade - content.shades.at(box.center().x(), box.top() + 3)) < 0.02;
        boolean isPatch = cell.drawnSides() == 0
                && empty.contains(cell)
                && box.height() > 11
                && box.height() < 30
                && cells.in(box.inset(-2)).stream()
                        .allMatch(other -> Boxes.overlap(other.box(), box) > 0.5
                                || other.box().height() < 6);
        // The white patches of a QR code lie among many close strokes.
        boolean inCode = box.width() < 16
                && content.walls.in(box.inset(-9)).stream()
                                .map(wall -> Math.round(wall.at() / 1.5))
                                .distinct()
                                .count()
                        > 6;
        return shade > DARKEST
                && !inCode
                && (shade > writingShade - 0.03 || isPatch || (smallSquare && (onPanel || standsAlone(cell))))
                && Boxes.area(box) < 0.7 * Boxes.area(content.page);
    }

    private boolean isTick(Cell cell) {
        Box box = cell.box();
        double ratio = box.width() / box.height();
        return !cell.open() && box.width() <= LARGEST_TICK && ratio > 0.7 && ratio < 1.4 && standsAlone(cell);
    }

    /** A table's cell has rules that run on to the side. */
    private boolean standsAlone(Cell cell) {
        Box box = cell.box();
        long running = content.lines.in(Boxes.grown(box, -2, 1)).stream()
                .filter(line -> line.height() == 0
                        && line.width() > box.width() + 8
                        && !box.inset(1).contains(new Point(box.center().x(), line.y())))
                .count();
        return running < 2;
    }

    /** The space between two boxes or two shaded panels is enclosed too, but it is nobody's. */
    private boolean isGutter(Cell cell) {
        Box box = cell.box();
        boolean upright = box.height() > 2.2 * box.width() && box.width() < 40;
        boolean strip = box.height() < 11 && box.width() > 0.6 * content.page.width();
        boolean lineSized = box.height() > 10 && box.height() < 26 && box.width() < 0.5 * content.page.width();
        boolean unpainted =
                cell.drawnSides() < 3 && !content.shades.isPainted(box) && !(lineSized && cell.drawnSides() > 0);
        return upright || strip || unpainted;
    }

    private @Nullable Box besideCaption(Cell cell) {
        Box box = cell.box();
        List<Letter> letters = content.lettersIn(box);
        if (letters.isEmpty() || !inside(cell).isEmpty() || isGutter(cell)) {
            return null;
        }

        Box free = new Caption(box, letters).freePart(isInTable(cell) || headsColumn(cell));
        return free == null
                        || (free.width() == box.width()
                                && free.height() < 3 * (box.height() - free.height())
                                && (headsColumn(cell) || isStretched(cell, free)))
                ? null
                : free;
    }

    /** Returns whether the room under a cell's text is only there because its row in a table of data is high. */
    private boolean isStretched(Cell cell, Box free) {
        Box row = cell.box();
        return free.top() < row.top()
                && cells.beside(row).stream()
                        .noneMatch(other -> empty.contains(other) && Boxes.sameRow(other.box(), row))
                && data.fills(row);
    }

    /** Returns whether the answer to a cell's text is more likely in the next cell, or it is one of many like rows. */
    private boolean isInTable(Cell cell) {
        Box box = cell.box();
        List<Cell> row = cells.beside(box).stream()
                .filter(other -> !other.equals(cell) && Boxes.sharedHeight(other.box(), box) > 0.6 * box.height())
                .toList();
        boolean answered = row.stream().anyMatch(other -> other.box().x() > box.x() && empty.contains(other));
        long column = cells.in(Boxes.grown(box, 0, 3 * box.height())).stream()
                .filter(other ->
                        Boxes.sameColumn(other.box(), box) && -Boxes.sharedHeight(other.box(), box) < 3 * box.height())
                .count();
        return answered
                || cell.drawnSides() < 3
                || (column >= 4 && row.stream().anyMatch(other -> Boxes.sameRow(other.box(), box)));
    }

    /** Returns whether a cell is one of a grid's for a cross, under a short heading of its own such as a month. */
    private boolean isGridTick(Cell cell) {
        Box box = cell.box();
        if (box.width() > 1.3 * LARGEST_TICK || box.height() > 1.6 * LARGEST_TICK || box.width() > 1.3 * box.height()) {
            return false;
        }
        List<Letter> heading = content.lettersIn(new Box(box.x(), box.top(), box.width(), 14));
        return heading.size() >= 3
                && heading.stream()
                        .allMatch(letter -> Character.isLetter(letter.text().charAt(0)))
                && cells.any(
                        box.inset(-2),
                        above -> Boxes.sameColumn(above.box(), box)
                                && Math.abs(above.box().y() - box.top()) < Rule.TOUCH);
    }

    private boolean headsColumn(Cell cell) {
        return cells.any(
                cell.box().inset(-3),
                below -> empty.contains(below)
                        && Boxes.sameColumn(below.box(), cell.box())
                        && Math.abs(below.box().top() - cell.box().y()) < 3
                        && below.box().height() >= LOWEST_FIELD);
    }
}
