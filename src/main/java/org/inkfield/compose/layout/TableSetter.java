package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Passage;
import org.inkfield.geometry.Box;
import org.inkfield.object.Name;

/** Sets a table across its frame, a row at a time. ISO 32000-2, 14.8.4.8.3. */
final class TableSetter {
    /** A table whose words do not fit is set smaller, down to this share, before any is broken. */
    private static final double SMALLEST = 0.7;

    /** A row taller than this share of the page may go on over the page's end. */
    private static final double TALLEST_WHOLE = 0.5;

    private final DocumentStyle theme;
    private final Paginator galley;
    private final PassageSetter passages;
    private final double roomHeight;

    TableSetter(DocumentStyle theme, Paginator galley, PassageSetter passages, double roomHeight) {
        this.theme = theme;
        this.galley = galley;
        this.passages = passages;
        this.roomHeight = roomHeight;
    }

    void set(Block.Grid grid, BlockContext frame, Tag parent) {
        List<List<Passage>> rows = grid.rows();
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            return;
        }
        List<BlockContext> columns = columns(grid, frame);
        Tag table = parent.child("Table");
        double spacing = grid.hasHeader() ? 1.4 * frame.spacing() : frame.spacing();
        galley.space(grid.hasHeader() ? 0.7 * theme.em : 0);
        for (int r = 0; r < rows.size(); r++) {
            boolean isHeader = grid.hasHeader() && r == 0;
            List<Slice> bands = row(grid, r, columns, frame, table.child("TR"));
            // Neither the header nor the last row stands alone on a page.
            boolean staysWithNext = r + 1 < rows.size() && (isHeader || (r == rows.size() - 2 && bands.size() == 1));
            galley.addLines(bands, staysWithNext);
            if (isHeader && bands.size() == 1) {
                galley.repeat(bands.get(0));
            }
        }
        galley.repeat(null);
        galley.space(spacing);
    }

    private DocumentStyle.Voice voice(Block.Grid grid, int row, BlockContext frame) {
        return grid.hasHeader() ? theme.cell(row == 0) : frame.voice();
    }

    /** Returns the frames of the columns' text, whose voice has the size of the table as a share of the usual. */
    private List<BlockContext> columns(Block.Grid grid, BlockContext frame) {
        int count = grid.rows().get(0).size();
        // The header says best which way a table reads: the rows of an Arabic one may be full of Latin names.
        String sample = grid.hasHeader()
                ? grid.rows().get(0).stream().map(Passage::text).collect(Collectors.joining(" "))
                : Scripts.sample(List.of(grid));
        boolean fromRight = Scripts.isRightToLeft(sample, frame.rightToLeft());
        double gutter = Math.min(1.4 * theme.em, frame.width() / count / 3);
        double edge = grid.hasHeader() ? gutter / 2 : 0;
        double room = frame.width() - 2 * edge - (count - 1) * gutter;
        double scale = 1;
        double[] widths;
        if (grid.shares().isEmpty()) {
            ColumnWidths measured = measure(grid, frame, 1);
            if (measured.least() > room) {
                scale = Math.max(SMALLEST, 0.99 * room / measured.least());
                measured = measure(grid, frame, scale);
            }
            widths = measured.within(room);
        } else {
            double sum = grid.shares().stream().mapToDouble(share -> share).sum();
            widths = grid.shares().stream()
                    .mapToDouble(share -> room * share / sum)
                    .toArray();
        }
        List<BlockContext> columns = new ArrayList<>();
        double start = edge;
        for (double width : widths) {
            double left = fromRight ? frame.right() - start - width : frame.left() + start;
            columns.add(frame.part(left, width, fromRight, voice(grid, 1, frame).resized(scale)));
            start += width + gutter;
        }
        return columns;
    }

    private ColumnWidths measure(Block.Grid grid, BlockContext frame, double scale) {
        var widths = new ColumnWidths(grid.rows().get(0).size());
        for (int r = 0; r < grid.rows().size(); r++) {
            BlockContext whole = frame.with(voice(grid, r, frame).resized(scale));
            List<Passage> row = grid.rows().get(r);
            for (int c = 0; c < row.size(); c++) {
                widths.include(c, passages.measure(FieldDefaults.completed(row.get(c), "", theme, false), whole));
            }
        }
        return widths;
    }

    private List<Slice> row(Block.Grid grid, int r, List<BlockContext> columns, BlockContext frame, Tag row) {
        boolean isHeader = grid.hasHeader() && r == 0;
        List<List<Slice>> cells = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            BlockContext column = columns.get(c);
            DocumentStyle.Voice voice = voice(grid, r, frame);
            Passage cell = grid.rows().get(r).get(c);
            if (FieldDefaults.hasFields(cell)) {
                cell = FieldDefaults.completed(cell, heading(grid, r, c), theme, column.rightToLeft());
            }
            cells.add(passages.set(
                    cell,
                    column.with(voice.resized(column.voice().size() / voice.size())),
                    row.language,
                    language -> isHeader
                            ? row.child("TH", language).withAttribute("Table", "Scope", new Name("Column"))
                            : row.child("TD", language)));
        }
        double padding = (grid.hasHeader() ? 0.45 : 0.12) * theme.em;
        boolean isWhole =
                cells.stream().allMatch(cell -> height(cell) <= TALLEST_WHOLE * roomHeight || cell.size() == 1);
        List<Slice> bands = isWhole ? List.of(band(cells, padding, padding)) : bands(cells, padding);
        return grid.hasHeader() ? ruled(bands, frame, isHeader) : bands;
    }

    /** Returns the words that head a cell: those before it in its row, and those at the top of its column. */
    private static String heading(Block.Grid grid, int r, int c) {
        List<Passage> row = grid.rows().get(r);
        String above = grid.hasHeader() ? grid.rows().get(0).get(c).text() : "";
        Passage beside = row.get(grid.hasHeader() ? 0 : Math.max(0, c - 1));
        String before = FieldDefaults.hasFields(beside) ? "" : beside.text();
        return before.isBlank() || above.isBlank() ? before + above : before + ", " + above;
    }

    private static double height(List<Slice> cell) {
        return cell.stream().mapToDouble(Slice::height).sum();
    }

    /** Returns how far below a cell's top the middle between its first and last baselines lies. */
    private static double middle(List<Slice> cell) {
        Slice last = cell.get(cell.size() - 1);
        return (cell.get(0).baseline() + height(cell) - last.height() + last.baseline()) / 2;
    }

    /** Sets cells side by side, centred by their baselines, so that single lines in any script stand level. */
    private static Slice band(List<List<Slice>> cells, double above, double below) {
        double upper =
                above + cells.stream().mapToDouble(TableSetter::middle).max().orElse(0);
        double lower = below
                + cells.stream()
                        .mapToDouble(cell -> height(cell) - middle(cell))
                        .max()
                        .orElse(0);
        return new Slice(upper + lower, upper, (sheet, top) -> {
            for (List<Slice> cell : cells) {
                double y = top - upper + middle(cell);
                for (Slice line : cell) {
                    line.paint(sheet, y);
                    y -= line.height();
                }
            }
        });
    }

    /** Divides a tall row into bands of one line from each cell, between which a page may end. */
    private static List<Slice> bands(List<List<Slice>> cells, double padding) {
        int count = cells.stream().mapToInt(List::size).max().orElse(0);
        List<Slice> bands = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            List<List<Slice>> lines = cells.stream()
                    .filter(cell -> index < cell.size())
                    .map(cell -> List.of(cell.get(index)))
                    .toList();
            bands.add(band(lines, i == 0 ? padding : 0, i == count - 1 ? padding : 0));
        }
        return bands;
    }

    private List<Slice> ruled(List<Slice> bands, BlockContext frame, boolean isHeader) {
        List<Slice> ruled = new ArrayList<>(bands.size());
        for (Slice band : bands) {
            boolean isLast = ruled.size() == bands.size() - 1;
            ruled.add(band.after((sheet, top) -> {
                double bottom = top - band.height();
                if (isHeader) {
                    sheet.fill(new Box(frame.left(), bottom, frame.width(), band.height()), 0, theme.tint(0.08));
                }
                if (isLast) {
                    sheet.rule(
                            frame.left(),
                            frame.width(),
                            bottom,
                            isHeader ? 0.9 : 0.5,
                            isHeader ? theme.accent : DocumentStyle.HAIRLINE);
                }
            }));
        }
        return ruled;
    }
}
