package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.CellFormat.Role;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Rules;
import org.inkfield.geometry.Box;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.style.VerticalAlign;

/** Sets one table, a row at a time. ISO 32000-2, 14.8.4.8.3. */
final class TableSetter {
    private final Block.Table table;
    private final PassageSetter passages;
    private final DocumentStyle styles;
    private final TableColumns columns;
    private final CellDirections directions;

    /** The table has a cell, and numbers for the marks of its footnotes. */
    TableSetter(Block.Table table, BlockContext context, PassageSetter passages) {
        this.table = table;
        this.passages = passages;
        this.styles = passages.styles();
        this.directions = new CellDirections(table, context.rightToLeft());
        this.columns = new TableColumns(table, context, passages, directions.isTableRightToLeft);
    }

    void set(Galley galley, double spacing, Tag parent) {
        int count = table.rows().size();
        Tag tag = parent.child("Table");
        boolean standsOut = table.hasHeader() || columns.rules != Rules.NONE;
        galley.space(standsOut ? 0.7 * styles.em : 0);
        for (int r = 0; r < count; r++) {
            boolean isHeader = table.hasHeader() && r == 0;
            List<Slice> bands = row(r, tag.child("TR"));
            // Neither the header, nor the last row, nor the totals stand alone on a page.
            boolean staysWithNext = r + 1 < count
                    && (isHeader || ((r == count - 2 || columns.role(r + 1) != Role.ITEM) && bands.size() == 1));
            galley.addLines(bands, staysWithNext);
            if (isHeader && bands.size() == 1) {
                galley.repeat(bands.get(0));
            }
        }
        galley.repeat(null);
        galley.space(standsOut ? 1.4 * spacing : spacing);
    }

    private List<Slice> row(int r, Tag row) {
        boolean isHeader = table.hasHeader() && r == 0;
        List<Passage> given = table.rows().get(r);
        ParagraphStyle style = columns.style(r);
        List<RowBands.Cell> cells = new ArrayList<>(given.size());
        List<Double> edges = new ArrayList<>();
        for (int c = 0; c < given.size(); c += given.get(c).cell().span()) {
            Passage cell = given.get(c);
            int span = cell.cell().span();
            VerticalAlign align = Objects.requireNonNullElse(cell.cell().verticalAlign(), verticalAlign(c));
            BlockContext column = columns.context(c, span, style);
            cell = directions.directed(column.prepared(cell), c);
            if (FieldDefaults.hasFields(cell)) {
                cell = FieldDefaults.completed(cell, heading(r, c), styles, column.rightToLeft());
            }
            cells.add(new RowBands.Cell(
                    passages.set(cell, column, row.language, language -> tag(row, language, isHeader, span)), align));
            if (columns.rules == Rules.GRID) {
                edges.add(columns.edge(c));
            }
        }
        boolean isRuled = columns.rules != Rules.NONE;
        double padding = (columns.role(r) == Role.SUBTOTAL ? 0.3 : 0.45) * styles.em;
        if (!isRuled && columns.role(r) != Role.TOTAL) {
            padding = (table.hasHeader() ? 0.25 : 0.12) * styles.em;
        }
        List<Slice> bands = RowBands.of(cells, padding, passages.roomHeight(), style.size());
        if (!isRuled && columns.role(r) != Role.TOTAL) {
            return bands;
        }
        List<Slice> ruled = new ArrayList<>(bands.size());
        for (Slice band : bands) {
            boolean isFirst = ruled.isEmpty();
            boolean isLast = ruled.size() == bands.size() - 1;
            ruled.add(band.after((page, top) -> rule(page, r, top, band.height(), isFirst, isLast, edges)));
        }
        return ruled;
    }

    /** The first column speaks for those that say nothing. */
    private VerticalAlign verticalAlign(int column) {
        VerticalAlign usual = Objects.requireNonNullElse(table.columns().get(0).verticalAlign(), VerticalAlign.MIDDLE);
        return Objects.requireNonNullElse(table.columns().get(column).verticalAlign(), usual);
    }

    private static Tag tag(Tag row, String language, boolean isHeader, int span) {
        Tag cell = isHeader
                ? row.child("TH", language).withAttribute("Table", "Scope", new Name("Column"))
                : row.child("TD", language);
        return span > 1 ? cell.withAttribute("Table", "ColSpan", new Int(span)) : cell;
    }

    /** Returns the words that head a cell: those before it in its row, and those at the top of its column. */
    private String heading(int r, int c) {
        List<Passage> row = table.rows().get(r);
        String above = table.hasHeader() ? table.rows().get(0).get(c).text() : "";
        Passage beside = row.get(table.hasHeader() ? 0 : Math.max(0, c - 1));
        String before = FieldDefaults.hasFields(beside) ? "" : beside.text();
        return before.isBlank() || above.isBlank() ? before + above : before + ", " + above;
    }

    private void rule(
            FlowPage page, int r, double top, double height, boolean isFirst, boolean isLast, List<Double> edges) {
        boolean isHeader = table.hasHeader() && r == 0;
        boolean isGrid = columns.rules == Rules.GRID;
        Role role = columns.role(r);
        double left = columns.left();
        double width = columns.width();
        double bottom = top - height;
        if (isHeader || (role == Role.TOTAL && columns.rules != Rules.NONE)) {
            page.fill(new Box(left, bottom, width, height), 0, styles.tint(0.08));
        }
        if (isFirst && role == Role.TOTAL) {
            page.rule(left, width, top, 0.9, styles.accent);
        } else if (isFirst && (table.hasHeader() ? isGrid && isHeader : isGrid || r == 0)) {
            page.rule(left, width, top, 0.5, DocumentStyle.HAIRLINE);
        }
        if (isGrid) {
            edges.forEach(x -> page.upright(x, bottom, top, 0.5, DocumentStyle.HAIRLINE));
            page.upright(columns.edge(table.columns().size()), bottom, top, 0.5, DocumentStyle.HAIRLINE);
        }
        if (isLast && isHeader) {
            page.rule(left, width, bottom, 0.9, styles.accent);
        } else if (isLast && (isGrid || role == Role.ITEM)) {
            page.rule(left, width, bottom, 0.5, DocumentStyle.HAIRLINE);
        }
    }
}
