package org.inkfield.detect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** Knows the tables whose text is data, since it leaves no room for an answer. */
final class TableData {
    /** A sign or two, such as a currency's, are no text. */
    private static final int FEWEST_LETTERS = 3;

    private static final int FEWEST_ROWS = 3;

    private final PageContent content;
    private final Index<Cell> cells;
    private final Map<Box, Boolean> known = new HashMap<>();

    TableData(PageContent content, Index<Cell> cells) {
        this.content = content;
        this.cells = cells;
    }

    /** Returns whether the row that a cell stands in holds data. */
    boolean fills(Box cell) {
        List<Box> row = row(cell).stream()
                .filter(box -> column(box).size() >= FEWEST_ROWS)
                .toList();
        return row.stream().anyMatch(this::reachesBottom)
                || row.stream()
                                .filter(box -> content.lettersIn(box).size() >= FEWEST_LETTERS && isData(box))
                                .count()
                        >= 2;
    }

    /** Returns whether an empty cell is a gap in a table, whose row and column are mostly filled in. */
    boolean hasGapAt(Box cell) {
        List<Box> row = row(cell);
        return isMostly(row, 6)
                || (isMostly(row, row.size() - 1L - row.size() / 4) && isMostly(column(cell), FEWEST_ROWS));
    }

    private boolean isMostly(List<Box> line, long fewest) {
        long data = line.stream()
                .filter(cell -> known.computeIfAbsent(cell, this::isData))
                .count();
        return data >= Math.max(1, fewest) && data >= 0.7 * (line.size() - 1);
    }

    private boolean isData(Box cell) {
        List<Letter> letters = content.lettersIn(cell);
        return !letters.isEmpty() && new Caption(cell, letters).freePart(true) == null;
    }

    private List<Box> row(Box cell) {
        return boxes(cells.beside(cell), box -> Boxes.sameRow(box, cell));
    }

    private List<Box> column(Box cell) {
        return boxes(cells.in(Boxes.grown(cell, -2, 5 * cell.height())), box -> Boxes.sameColumn(box, cell));
    }

    private static List<Box> boxes(List<Cell> cells, Predicate<Box> wanted) {
        return cells.stream().map(Cell::box).filter(wanted).toList();
    }

    private boolean reachesBottom(Box cell) {
        return content.lettersIn(cell).stream()
                        .filter(letter -> letter.box().y() - cell.y() < 0.9 * letter.size())
                        .filter(letter ->
                                Character.isLetterOrDigit(letter.text().charAt(0)))
                        .count()
                >= FEWEST_LETTERS;
    }
}
