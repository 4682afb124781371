package org.inkfield.compose.layout;

import java.util.List;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.Direction;

/**
 * Tells which way a table's cells read. Most say so themselves. One whose first word and most of whose words disagree,
 * as where Arabic starts with a product's name, follows its column, which in a bilingual table may run against the table.
 */
final class CellDirections {
    private static final int SAMPLED_ROWS = 60;

    final boolean isTableRightToLeft;
    private final boolean[] isContrary;

    CellDirections(Block.Table table, boolean surroundings) {
        // The header says best which way a table reads: the rows of an Arabic one may be full of Latin names.
        List<Passage> sample = table.hasHeader() ? table.rows().get(0) : Scripts.opening(List.of(table));
        isTableRightToLeft = Scripts.isRightToLeft(sample, surroundings);
        isContrary = new boolean[table.columns().size()];
        for (int c = 0; c < isContrary.length; c++) {
            int balance = 0;
            for (List<Passage> row :
                    table.rows().subList(0, Math.min(SAMPLED_ROWS, table.rows().size()))) {
                balance += sign(row.get(c));
            }
            int heading = table.hasHeader() ? sign(table.rows().get(0).get(c)) : 0;
            // Latin names are common in right-to-left text, and the reverse is rare.
            isContrary[c] =
                    isTableRightToLeft ? balance < 0 && heading <= 0 : heading > 0 || (balance >= 0 && leans(table, c));
        }
    }

    private static boolean leans(Block.Table table, int column) {
        return table.rows().stream().limit(SAMPLED_ROWS).anyMatch(row -> sign(row.get(column)) > 0);
    }

    private static int sign(Passage cell) {
        Direction direction = Scripts.direction(Scripts.telling(List.of(cell)));
        return direction == Direction.AUTO ? 0 : direction == Direction.RIGHT_TO_LEFT ? 1 : -1;
    }

    /** Returns a cell with its direction given, where the table's would mislead. */
    Passage directed(Passage cell, int column) {
        if (!isContrary[column] || cell.direction() != Direction.AUTO) {
            return cell;
        }
        String text = Scripts.telling(List.of(cell));
        boolean fromRight = Scripts.isRightToLeft(text, !isTableRightToLeft);
        if (Scripts.direction(text) == Direction.AUTO || fromRight == Scripts.isRightToLeft(text, isTableRightToLeft)) {
            return cell;
        }
        // A column's alignment names the table's sides.
        boolean isSided = cell.alignment() == Alignment.START || cell.alignment() == Alignment.END;
        return new Passage(
                cell.inlines(),
                isSided
                        ? Alignment.valueOf(
                                cell.alignment().side(isTableRightToLeft).name())
                        : cell.alignment(),
                fromRight ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT,
                cell.line());
    }
}
