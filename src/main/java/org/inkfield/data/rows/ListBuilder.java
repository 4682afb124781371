package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.inkfield.data.text.DataLimits;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** Gathers the items of a list into a cell. Each item is a row, and a plain value is its one column, named by a dot. */
final class ListBuilder {
    private static final List<String> PLAIN = List.of(".");

    private final String name;
    private final Room room;
    private final List<Row> items = new ArrayList<>();
    private List<String> columns = PLAIN;
    private boolean isPlain = true;

    /** What all lists of one row may still hold. */
    static final class Room {
        private long values = DataLimits.MOST_LISTED;
        private long characters = DataLimits.LONGEST_ROW;

        private void take(List<String> newColumns, Collection<Cell> cells) {
            values -= Math.max(1, cells.size());
            newColumns.forEach(column -> characters -= column.length());
            cells.forEach(cell -> characters -= cell.text().length());
            if (values < 0) {
                throw Refusals.overLimit(Message.of("data.lists-too-long").with("limit", DataLimits.MOST_LISTED));
            }
            if (characters < 0) {
                throw DataLimits.rowTooLong();
            }
        }
    }

    ListBuilder(String name, Room room) {
        this.name = name;
        this.room = room;
    }

    void add(Cell value) {
        isPlain &= value.items() == null && value.fault() == null;
        room.take(List.of(), List.of(value));
        items.add(new Row(items.size() + 1, 0, PLAIN, List.of(value), null));
    }

    void add(Map<String, Cell> members) {
        isPlain = false;
        List<String> names = List.copyOf(members.keySet());
        boolean isLikeTheLast = names.equals(columns);
        columns = isLikeTheLast ? columns : names;
        room.take(isLikeTheLast ? List.of() : names, members.values());
        items.add(new Row(items.size() + 1, 0, columns, List.copyOf(members.values()), null));
    }

    /** Plain values can also be printed as they are, with commas between them. */
    Cell cell() {
        return isPlain
                ? new Cell(
                        FieldValue.of(
                                items.stream().map(item -> item.cell(0).text()).toList()),
                        null,
                        null,
                        items)
                : Cell.list(name, items);
    }
}
