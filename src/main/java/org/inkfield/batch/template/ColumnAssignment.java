package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.problem.PdfException;

/** Which of a row's columns fill which targets. It is immutable. */
public final class ColumnAssignment {
    private final List<String> columns;
    private final List<String> targets;
    private final int[] positions;

    ColumnAssignment(List<String> columns, Map<String, Integer> positionsByTarget) {
        this.columns = columns;
        this.targets = List.copyOf(positionsByTarget.keySet());
        this.positions = new int[targets.size()];
        int count = 0;
        for (int position : positionsByTarget.values()) {
            positions[count++] = position;
        }
    }

    public List<String> targets() {
        return targets;
    }

    Cell cell(int target, Row row) {
        return row.cell(positions[target]);
    }

    /** Returns each target's cell, or refuses a row or a cell that could not be read. */
    public List<Cell> cells(Row row) {
        row.requireSound();
        var cells = new ArrayList<Cell>(positions.length);
        for (int position : positions) {
            Cell cell = row.cell(position);
            cell.requireSound();
            cells.add(cell);
        }
        return cells;
    }

    /** Returns the target of each column that has one, in the columns' order. */
    public Map<String, String> matches() {
        var byPosition = new TreeMap<Integer, String>();
        for (int i = 0; i < positions.length; i++) {
            byPosition.put(positions[i], targets.get(i));
        }
        var matches = new LinkedHashMap<String, String>();
        byPosition.forEach((position, target) -> matches.put(columns.get(position), target));
        return matches;
    }

    /** Returns the column that a row's refusal is about, or an empty string. */
    public String blame(Row row, PdfException fault) {
        for (int i = 0; i < positions.length && row.fault() == null; i++) {
            Cell cell = row.cell(positions[i]);
            if (cell.fault().equals(fault.reason()) || fault.place().contains("\"" + targets.get(i) + "\"")) {
                return columns.get(positions[i]);
            }
        }
        return fault.kind() == PdfException.Kind.MISSING_GLYPH ? holderOfCharacter(row, fault.reason()) : "";
    }

    /** Flowing text no longer knows which value a character came from, but the refusal names its code point. */
    private String holderOfCharacter(Row row, String reason) {
        for (int position : positions) {
            String text = row.cell(position).shown().text();
            if (text.codePoints().anyMatch(c -> reason.matches(String.format("(?s).*U\\+%04X\\b.*", c)))) {
                return columns.get(position);
            }
        }
        return "";
    }
}
