package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Turns the lines below a header into rows. */
final class TableRows implements RowFile {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "sum", "summe", "gesamt", "totale", "totaal", "итого", "合計", "合计");

    private final Records.Line header;
    private final List<String> columns;

    /** The columns' names that hardly any row would hold. */
    private final Set<String> names = new HashSet<>();

    private final int[] positions;
    private final int width;
    private final Supplier<Records> passes;
    private final Consumer<Warning> warnings;
    private Origin origin = Origin.TABLE;

    TableRows(
            Records.Line header,
            Map<String, Integer> positions,
            int width,
            Supplier<Records> passes,
            Consumer<Warning> warnings) {
        this.header = header;
        this.warnings = warnings;
        this.columns = List.copyOf(positions.keySet());
        this.positions = positions.values().stream().mapToInt(Integer::intValue).toArray();
        for (String column : columns) {
            if (column.length() > 1 && !Character.isDigit(column.charAt(0))) {
                names.add(column);
            }
        }
        this.width = width;
        this.passes = passes;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    TableRows separatedBy(String separator) {
        origin = separator.equals(";") ? Origin.SEMICOLONS : Origin.TABLE;
        return this;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public RowReader rows() {
        return new Pass(passes.get());
    }

    private final class Pass implements RowReader {
        private final Records records;
        private long count;
        private Records.@Nullable Line ahead;

        /** The line of the last row with a quote that is never closed, or 0. */
        private long unclosed;

        Pass(Records records) {
            this.records = records;
        }

        @Override
        public @Nullable Row next() {
            Records.Line line = ahead != null ? ahead : below();
            boolean totals = line != null && count > 0 && looksLikeTotals(line);
            ahead = totals ? below() : null;
            if (line != null && totals && ahead == null) {
                warnings.accept(new Warning(Warning.Kind.DATA, Message.of("rows.totals-left-out"))
                        .at(Place.line(line.number())));
                return null;
            }
            if (line != null && count > 0 && namesColumns(line)) {
                warnings.accept(new Warning(
                                Warning.Kind.DATA,
                                Message.of("rows.two-headers").with("header", header.number()))
                        .at(Place.line(line.number())));
            }
            return line == null ? null : row(++count, line, fault(line));
        }

        /** A repeated header is passed over unless it is the only row: a form may hold its fields' own names. */
        private Records.@Nullable Line below() {
            Records.Line repeat = null;
            Records.Line line = records.next();
            while (line != null && (line.number() <= header.number() || repeatsHeader(line))) {
                repeat = line.number() > header.number() ? line : null;
                line = records.next();
            }
            return line == null && count == 0 ? repeat : line;
        }

        private @Nullable PdfException fault(Records.Line line) {
            PdfException own = line.fault();
            if (own != null) {
                unclosed = CsvRecords.isUnclosedQuote(own) ? line.number() : unclosed;
                return own;
            }
            List<Cell> all = line.cells();
            if (unclosed > 0 && all.size() < width) {
                return Refusals.badData(Message.of("rows.stray-quote/rest").with("start", unclosed));
            }
            for (int i = width; i < all.size(); i++) {
                if (!all.get(i).isBlank()) {
                    return Refusals.badData(Message.of("rows.too-many-cells")
                            .with("count", all.size())
                            .with("expected", width));
                }
            }
            return null;
        }

        @Override
        public boolean endsWithEmptyRow() {
            return records.endsWithEmptyRow();
        }

        @Override
        public void close() {
            records.close();
        }
    }

    /** A word such as Total, and after it only numbers. */
    private static boolean looksLikeTotals(Records.Line line) {
        int filled = 0;
        for (Cell cell : line.cells()) {
            String text = cell.text();
            if (cell.isBlank()) {
                continue;
            }
            boolean fits = filled++ == 0
                    ? TOTALS.contains(text.replace(":", "").toLowerCase(Locale.ROOT))
                    : text.chars().noneMatch(Character::isLetter);
            if (!fits) {
                return false;
            }
        }
        return filled > 1;
    }

    /** Files that were joined end to end keep their headers. */
    private boolean repeatsHeader(Records.Line line) {
        List<Cell> cells = line.cells();
        boolean same = cells.size() == header.cells().size() && columns.size() > 1;
        for (int i = 0; same && i < cells.size(); i++) {
            same = cells.get(i)
                    .text()
                    .replace("\uFEFF", "")
                    .equals(header.cells().get(i).text());
        }
        return same;
    }

    /** Tells whether a line looks like the header of a joined file whose columns differ. */
    private boolean namesColumns(Records.Line line) {
        int known = 0;
        int others = 0;
        for (int i = 0; i < line.cells().size() && others <= 1; i++) {
            Cell cell = line.cells().get(i);
            if (names.contains(cell.text())) {
                known++;
            } else if (!cell.isBlank()) {
                others++;
            }
        }
        return known > 1
                && known > 2 * others
                && line.cells().stream()
                                .map(Cell::text)
                                .filter(names::contains)
                                .distinct()
                                .count()
                        == known;
    }

    private Row row(long number, Records.Line line, @Nullable PdfException fault) {
        List<Cell> all = line.cells();
        var cells = new ArrayList<Cell>(positions.length);
        for (int position : positions) {
            cells.add(position < all.size() ? all.get(position) : Cell.EMPTY);
        }
        return new Row(number, line.number(), columns, cells, fault);
    }
}
