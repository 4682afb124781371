package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** The cells of a table's columns whose text is data, since it leaves no room for an answer. */
final class TableData {
    /** A sign or two, such as a currency's, are no text. */
    private static final int FEWEST_LETTERS = 3;

    private static final int FEWEST_ROWS = 3;

    private final List<Box> full = new ArrayList<>();
    private final List<Box> withoutRoom = new ArrayList<>();

    TableData(PageContent content, List<Cell> cells, List<Cell> occupied) {
        for (Cell cell : occupied) {
            Box box = cell.box();
            if (cells.stream()
                            .filter(other -> Boxes.sameColumn(other.box(), box))
                            .count()
                    < FEWEST_ROWS) {
                continue;
            }
            List<Letter> letters = content.lettersIn(box);
            letters.sort(Comparator.comparingDouble(letter -> letter.box().x()));
            if (reachesBottom(letters, box)) {
                full.add(box);
            } else if (letters.size() >= FEWEST_LETTERS && new Caption(box, letters).freePart(true) == null) {
                withoutRoom.add(box);
            }
        }
    }

    /** Returns whether the row that a cell stands in holds data. */
    boolean fills(Box cell) {
        return full.stream().anyMatch(box -> Boxes.sameRow(box, cell))
                || withoutRoom.stream().filter(box -> Boxes.sameRow(box, cell)).count() >= 2;
    }

    private static boolean reachesBottom(List<Letter> letters, Box cell) {
        return letters.stream()
                        .filter(letter -> letter.box().y() - cell.y() < 0.9 * letter.size())
                        .filter(letter ->
                                Character.isLetterOrDigit(letter.text().charAt(0)))
                        .count()
                >= FEWEST_LETTERS;
    }
}
