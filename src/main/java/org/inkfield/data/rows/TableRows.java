package org.inkfield.data.rows;

import java.util.ArrayList;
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
    private final int[] positions;
    private final int width;
    private final Supplier<Records> passes;
    private final Consumer<Warning> warnings;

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
        this.width = width;
        this.passes = passes;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public RowReader rows() {
        Records records = passes.get();
        return new RowReader() {
            private long count;
            private Records.@Nullable Line ahead;

            @Override
            public @Nullable Row next() {
                Records.Line line = ahead != null ? ahead : below(records);
                boolean totals = line != null && count > 0 && looksLikeTotals(line);
                ahead = totals ? below(records) : null;
                if (line != null && totals && ahead == null) {
                    warnings.accept(new Warning(Warning.Kind.DATA, Message.of("rows.totals-left-out"))
                            .at(Place.line(line.number())));
                    return null;
                }
                return line == null ? null : row(++count, line);
            }

            @Override
            public void close() {
                records.close();
            }
        };
    }

    private Records.@Nullable Line below(Records records) {
        Records.Line line = records.next();
        while (line != null && (line.number() <= header.number() || repeatsHeader(line))) {
            line = records.next();
        }
        return line;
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

    private Row row(long number, Records.Line line) {
        List<Cell> all = line.cells();
        PdfException fault = line.fault();
        for (int i = width; i < all.size() && fault == null; i++) {
            if (!all.get(i).isBlank()) {
                fault = Refusals.badData(Message.of("rows.too-many-cells")
                        .with("count", all.size())
                        .with("expected", width));
            }
        }
        var cells = new ArrayList<Cell>(positions.length);
        for (int position : positions) {
            cells.add(position < all.size() ? all.get(position) : Cell.EMPTY);
        }
        return new Row(number, line.number(), columns, cells, fault);
    }
}
