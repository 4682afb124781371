package org.inkfield.detect;

import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** The habits of tax forms' columns of amounts. */
final class AmountColumns {
    private static final double WIDEST_CENTS = 23;
    private static final double WIDEST_LINE_NUMBER = 36;
    private static final double LOWEST_LINE = 7.5;

    /** Joins each amount to the narrow cell for its cents that ends its row. */
    static void joinCents(List<Blank> blanks) {
        for (Blank cents : List.copyOf(blanks)) {
            Box narrow = cents.box();
            if (cents.cells() > 0
                    || narrow.width() > WIDEST_CENTS
                    || blanks.stream().anyMatch(next -> adjoin(narrow, next.box()))) {
                continue;
            }
            for (int i = 0; i < blanks.size(); i++) {
                Box amount = blanks.get(i).box();
                if (adjoin(amount, narrow)
                        && amount.width() > 2 * narrow.width()
                        && amount.width() < 6 * narrow.width()) {
                    blanks.set(
                            i,
                            Blank.text(
                                    amount.union(narrow), blanks.get(i).frame().union(narrow)));
                    blanks.remove(cents);
                    break;
                }
            }
        }
    }

    private static boolean adjoin(Box left, Box right) {
        return Boxes.sameRow(left, right) && Math.abs(left.right() - right.x()) < Rule.TOUCH;
    }

    /** In a ledger, a tall cell is written in at its foot, next to its line's number. */
    static Box besideLineNumber(PageContent content, List<Cell> cells, Box box) {
        for (Cell other : cells) {
            Box number = other.box();
            boolean atFoot = Math.abs(number.y() - box.y()) + Math.abs(number.right() - box.x()) < 2 * Rule.TOUCH;
            if (atFoot
                    && number.width() < WIDEST_LINE_NUMBER
                    && number.height() > LOWEST_LINE
                    && number.height() < 0.7 * box.height()
                    && !content.lettersIn(number).isEmpty()) {
                return new Box(box.x(), box.y(), box.width(), number.height());
            }
        }
        return box;
    }
}
