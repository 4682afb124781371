package org.inkfield.detect;

import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** The habits of tax forms' columns of amounts. */
final class AmountColumns {
    private static final double WIDEST_CENTS = 23;
    private static final double WIDEST_LINE_NUMBER = 36;

    /** Joins each amount to the narrow cell for its cents that ends its row. */
    static void joinCents(List<Blank> blanks) {
        var index = new Index<>(blanks, Blank::box);
        for (Blank cents : List.copyOf(blanks)) {
            Box narrow = cents.box();
            if (cents.cells() > 0
                    || narrow.width() > WIDEST_CENTS
                    || index.beside(narrow).stream().anyMatch(next -> adjoin(narrow, next.box()))) {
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

    /** Returns whether a decimal point or comma is printed after a comb. */
    static boolean hasPointAfter(PageContent content, Blank comb) {
        Box box = comb.box();
        Box after = new Box(box.right(), box.y() - 1, 0.55 * box.width() / comb.cells(), box.height());
        return content.index.any(after, letter -> ".,·•".contains(letter.text()));
    }

    private static boolean adjoin(Box left, Box right) {
        return Boxes.sameRow(left, right) && Math.abs(left.right() - right.x()) < Rule.TOUCH;
    }

    /** In a ledger, a tall cell is written in next to its line's number. */
    static Box besideLineNumber(PageContent content, Index<Cell> cells, Box box) {
        for (Cell other : cells.in(new Box(box.x() - 3, box.y() + 3, 1, 1))) {
            Box number = other.box();
            List<Letter> digits = content.lettersIn(number.intersection(Boxes.grown(box, WIDEST_LINE_NUMBER, 0)));
            if (number.width() < WIDEST_LINE_NUMBER
                    && box.height() > 20
                    && !digits.isEmpty()
                    && digits.size() < 6
                    && box.width() < 150) {
                Box digit = digits.get(0).box();
                double middle = digit.center().y();
                if (middle - box.y() < 9 || box.height() > 34) {
                    return new Box(box.x(), Math.max(box.y(), middle - 7), box.width(), 14).intersection(box);
                }
            }
        }
        return box;
    }
}
