package org.inkfield.data.rows;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * Makes one row of all rows that share a column's text, in the order of their first rows. A first pass finds where each
 * group ends, so that only the groups that have started and cannot be given out yet are in memory.
 */
public final class GroupedRows implements RowFile {
    /** About 100 MB. */
    private static final long MOST_WEIGHT = 40 << 20;

    private static final int MOST_GROUPS = 500_000;

    private final RowFile file;
    private final String column;
    private @Nullable Map<String, Long> lastRows;

    public GroupedRows(RowFile file, String column) {
        this.file = file;
        this.column = column;
    }

    /** Returns the group of all of a file's rows. */
    public static Row all(RowFile file) {
        List<Row> members = new ArrayList<>();
        long weight = 0;
        try (RowReader rows = file.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Refusals.runAt(row.place(), row::requireSound);
                members.add(row);
                weight += row.weight();
                checkWeight(weight);
            }
        }
        if (members.isEmpty()) {
            throw Refusals.badData(Message.of("data.no-values"));
        }
        return group(1, members);
    }

    /** Returns one row that has the first member's cells, and every member's columns. */
    private static Row group(long number, List<Row> members) {
        Row first = members.get(0);
        var columns = new LinkedHashSet<>(first.columns());
        members.stream()
                .map(Row::columns)
                .filter(names -> !names.equals(first.columns()))
                .forEach(columns::addAll);
        return new Row(number, first.line(), List.copyOf(columns), first.cells(), null, members);
    }

    private static void checkWeight(long weight) {
        if (weight > MOST_WEIGHT) {
            throw Refusals.overLimit(Message.of("rows.groups-too-large"));
        }
    }

    @Override
    public List<String> columns() {
        return file.columns();
    }

    @Override
    public List<String> sheets() {
        return file.sheets();
    }

    @Override
    public Origin origin() {
        return file.origin();
    }

    @Override
    public RowReader rows() {
        lastRows = lastRows != null ? lastRows : findLastRows();
        return new Pass(file.rows(), lastRows);
    }

    private Map<String, Long> findLastRows() {
        var last = new HashMap<String, Long>();
        long weight = 0;
        try (RowReader rows = file.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                String key = key(row);
                weight += last.put(key, row.number()) == null ? key.length() : 0;
                checkWeight(weight);
                if (last.size() > MOST_GROUPS) {
                    throw Refusals.overLimit(Message.of("rows.too-many-groups").with("limit", MOST_GROUPS));
                }
            }
        }
        return last;
    }

    /** A row that cannot be read may belong to any group, which would then lack it. */
    private String key(Row row) {
        int position = row.columns().indexOf(column);
        PdfException fault = row.fault() != null || position < 0
                ? row.fault()
                : row.cell(position).fault();
        if (fault != null) {
            throw new PdfException(
                            fault.kind(), Message.of("rows.group-unknown").with("cause", fault.details()), fault)
                    .at(row.place());
        }
        return position < 0
                ? ""
                : Normalizer.normalize(row.cell(position).text().strip(), Normalizer.Form.NFC);
    }

    private final class Pass implements RowReader {
        private final RowReader rows;
        private final Map<String, Long> last;
        private final Map<String, List<Row>> open = new HashMap<>();
        private final Deque<List<Row>> waiting = new ArrayDeque<>();
        private long weight;
        private long count;

        Pass(RowReader rows, Map<String, Long> last) {
            this.rows = rows;
            this.last = last;
        }

        @Override
        public @Nullable Row next() {
            boolean hasMore = true;
            while (hasMore
                    && (waiting.isEmpty()
                            || open.containsKey(key(waiting.element().get(0))))) {
                hasMore = read();
            }
            List<Row> members = waiting.poll();
            if (members == null) {
                return null;
            }
            members.forEach(member -> weight -= member.weight());
            Row group = group(++count, members);
            if (!key(group).isEmpty()) {
                return group;
            }
            PdfException fault = Refusals.badData(Message.of("rows.no-group").with("column", column));
            return new Row(group.number(), group.line(), group.columns(), group.cells(), fault, members);
        }

        private boolean read() {
            Row row = rows.next();
            if (row == null) {
                return false;
            }
            String key = key(row);
            List<Row> members = open.computeIfAbsent(key, absent -> new ArrayList<>());
            if (members.isEmpty()) {
                waiting.add(members);
            }
            members.add(row);
            weight += row.weight();
            checkWeight(weight);
            if (key.isEmpty() || row.number() >= last.getOrDefault(key, 0L)) {
                open.remove(key);
            }
            return true;
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
