package org.inkfield.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.CellFormat;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Rules;
import org.inkfield.compose.model.TableLimits;
import org.inkfield.compose.model.Width;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.Align;
import org.inkfield.style.VerticalAlign;
import org.inkfield.typeset.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns for a {@link Flow}. Cells wrap and are centred in their row's height. Columns run from right to left
 * where the text does. In a column without an alignment, each cell starts at the side of its own direction.
 *
 * <pre>{@code
 * Table.headed("Item", "Price").align(Align.LEFT, Align.RIGHT).row("Paper", "4.50").row("Ink", "12.00")
 * }</pre>
 */
public final class Table {
    private final boolean hasHeader;
    private final List<List<List<Inline>>> rows = new ArrayList<>();
    private List<Align> alignments = List.of();
    private List<Double> shares = List.of();
    private final Map<Integer, CellFormat.Role> roles = new HashMap<>();
    private final Map<Integer, Width> fixedWidths = new HashMap<>();
    private final Set<Integer> unbroken = new HashSet<>();
    private @Nullable VerticalAlign verticalAlign;
    private @Nullable Rules rules;

    /** The lines that a table is drawn with. */
    public enum Lines {
        /** None, and no shade behind the header. */
        NONE,
        /** One below each row. */
        ROWS,
        /** Lines around every cell. */
        GRID
    }

    private Table(boolean hasHeader) {
        this.hasHeader = hasHeader;
    }

    /** Starts a ruled table whose header row is repeated on each page. */
    public static Table headed(CharSequence... cells) {
        return new Table(true).row(cells);
    }

    /** Starts a table with no header and no rules, which sets things side by side. */
    public static Table plain() {
        return new Table(false);
    }

    /** Adds a row. One that is shorter than others ends in empty cells. */
    public Table row(CharSequence... cells) {
        rows.add(Arrays.stream(cells).map(RichText::inlines).toList());
        return this;
    }

    /**
     * Adds a bold row below a line, which stays on the page of the row before it. In one that is shorter than others, the
     * first cell takes the spare columns.
     */
    public Table total(CharSequence... cells) {
        roles.put(rows.size(), CellFormat.Role.TOTAL);
        return row(cells);
    }

    /** Adds a row as {@link #total} does, but in plain letters and without a line. */
    public Table subtotal(CharSequence... cells) {
        roles.put(rows.size(), CellFormat.Role.SUBTOTAL);
        return row(cells);
    }

    /** Sets the lines, which are otherwise those below rows in a table with a header, and none in one without. */
    public Table lines(Lines lines) {
        rules = Rules.valueOf(lines.name());
        return this;
    }

    /** Says where cells stand in the height of their row. */
    public Table verticalAlign(VerticalAlign align) {
        verticalAlign = align;
        return this;
    }

    /** Gives a column, counted from 1, a width in points that includes its padding. The others share the rest. */
    public Table width(int column, double points) {
        fixedWidths.put(column - 1, Width.of(points));
        return this;
    }

    /** Keeps the cells of a column, counted from 1, from wrapping. Amounts never do. */
    public Table noWrap(int column) {
        unbroken.add(column - 1);
        return this;
    }

    /** Aligns the first columns. Left and right change places in a table that runs from right to left. */
    public Table align(Align... columns) {
        alignments = List.of(columns);
        return this;
    }

    /** Gives every column a relative width, such as 3, 1, 1, where otherwise their content decides. */
    public Table widths(double... relative) {
        shares = Arrays.stream(relative)
                .map(share -> Width.of(share).points())
                .boxed()
                .toList();
        return this;
    }

    Block.Table toBlock() {
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        TableLimits.check(columns, rows.size(), 0);
        if (!shares.isEmpty() && shares.size() != columns) {
            throw Refusals.invalidValue(Message.of("compose.wrong-number-of-widths")
                    .with("columns", columns)
                    .with("widths", shares.size()));
        }
        Stream.concat(fixedWidths.keySet().stream(), unbroken.stream())
                .filter(column -> column < 0 || column >= columns)
                .findFirst()
                .ifPresent(column -> {
                    throw Refusals.invalidValue(Message.of("compose.no-such-column")
                            .with("column", column + 1)
                            .with("columns", columns));
                });
        List<CellFormat> formats = IntStream.range(0, columns)
                .mapToObj(i -> new CellFormat(
                        fixedWidths.getOrDefault(i, Width.NATURAL),
                        verticalAlign,
                        unbroken.contains(i),
                        1,
                        CellFormat.Role.ITEM))
                .toList();
        List<List<Passage>> passages =
                IntStream.range(0, rows.size()).mapToObj(r -> cells(r, columns)).toList();
        return new Block.Table(hasHeader, passages, shares, formats, rules);
    }

    private List<Passage> cells(int r, int columns) {
        List<List<Inline>> row = new ArrayList<>(rows.get(r));
        CellFormat.Role role = roles.get(r);
        int spare = columns - row.size();
        boolean spans = role != null && row.size() > 1;
        row.addAll(spans ? 1 : row.size(), Collections.nCopies(spare, List.of()));
        CellFormat first = role == null
                ? CellFormat.PLAIN
                : new CellFormat(Width.NATURAL, null, false, spans ? 1 + spare : 1, role);
        List<Passage> cells = new ArrayList<>(columns);
        for (int i = 0; i < columns; i++) {
            Alignment alignment = i < alignments.size() ? Alignment.ofColumn(alignments.get(i)) : Alignment.NATURAL;
            cells.add(new Passage(row.get(i), alignment, Direction.AUTO, 0, i == 0 ? first : CellFormat.PLAIN));
        }
        return cells;
    }
}
