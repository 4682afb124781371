package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.CellFormat.Role;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Rules;
import org.inkfield.compose.model.Width;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Where a table's columns stand, and the size of their text. */
final class TableColumns {
    /** A table whose words do not fit is set smaller, down to this share, before any is broken. */
    private static final double SMALLEST = 0.7;

    private static final int LONGEST_AMOUNT = 32;
    private static final int LONGEST_CURRENCY = 3;

    /** A space stands within a number only between its thousands. */
    private static final Pattern AMOUNT =
            Pattern.compile("[^\\p{Nd}\n]*+\\p{Nd}++(?:[^\\p{Nd}\\p{L}\\s]\\p{Nd}++| \\p{Nd}{3})*+[^\\p{Nd}\n]*+");

    final Rules rules;

    private final Block.Table table;
    private final BlockContext context;
    private final PassageSetter passages;
    private final boolean fromRight;
    private final int count;
    private final double gutter;
    private final double edge;
    private final double[] widths;
    private final double[] starts;

    /** What each column needs so that its amounts stay on one line. */
    private final double[] unbroken;

    private final List<Spanning> spanning = new ArrayList<>();

    private double scale = 1;

    /** An amount in a cell of several columns, and what these need together. */
    private record Spanning(int first, int end, double width) {}

    TableColumns(Block.Table table, BlockContext context, PassageSetter passages, boolean fromRight) {
        this.table = table;
        this.context = context;
        this.passages = passages;
        this.fromRight = fromRight;
        rules = table.rules() != null
                ? table.rules()
                : Objects.requireNonNullElse(context.format().rules(), table.hasHeader() ? Rules.ROWS : Rules.NONE);
        count = table.columns().size();
        gutter = Math.min(1.4 * passages.styles().em, context.width() / count / 3);
        edge = rules == Rules.NONE ? 0 : gutter / 2;
        widths = new double[count];
        unbroken = new double[count];
        share(context.width() - 2 * edge - (count - 1) * gutter);
        starts = new double[count + 1];
        starts[0] = edge;
        for (int c = 0; c < count; c++) {
            starts[c + 1] = starts[c] + widths[c] + gutter;
        }
    }

    private void share(double room) {
        int[] free = IntStream.range(0, count)
                .filter(c -> table.columns().get(c).width().isNatural())
                .toArray();
        double left = room - fixWidths();
        if (free.length < count && left < free.length * passages.styles().em - PanelSetter.ROUNDING) {
            throw Refusals.invalidValue(Message.of("compose.columns-too-wide")).at(place());
        }
        if (table.shares().isEmpty() && free.length > 0) {
            ColumnWidths measured = measure(free);
            if (measured.least() > left) {
                scale = Math.max(SMALLEST, 0.99 * left / measured.least());
                measured = measure(free);
            }
            double[] shared = measured.within(left);
            IntStream.range(0, free.length).forEach(i -> widths[free[i]] = shared[i]);
        } else {
            measure(new int[0]);
            double sum = Arrays.stream(free).mapToDouble(table.shares()::get).sum();
            Arrays.stream(free).forEach(c -> widths[c] = left * table.shares().get(c) / sum);
        }
        spanning.forEach(this::spread);
        makeRoomForAmounts(room);
    }

    /** Each column keeps room for a part of the amount, in proportion to its width. */
    private void spread(Spanning amount) {
        double all = Arrays.stream(widths, amount.first, amount.end)
                .map(width -> Math.max(1, width))
                .sum();
        for (int c = amount.first; c < amount.end; c++) {
            unbroken[c] = Math.max(unbroken[c], amount.width * Math.max(1, widths[c]) / all);
        }
    }

    /** Sets the widths that the author gave, which include the columns' padding, and returns their sum. */
    private double fixWidths() {
        for (int c = 0; c < count; c++) {
            Width given = table.columns().get(c).width();
            if (!given.isNatural()) {
                double padding = (c == 0 ? edge : gutter / 2) + (c == count - 1 ? edge : gutter / 2);
                widths[c] = Math.max(1, given.points() + given.share() * context.width() - padding);
            }
        }
        return Arrays.stream(widths).sum();
    }

    /** Measures the cells of some columns, and the amounts in all. */
    private ColumnWidths measure(int[] free) {
        var measured = new ColumnWidths(free.length);
        Arrays.fill(unbroken, 0);
        spanning.clear();
        for (int r = 0; r < table.rows().size(); r++) {
            BlockContext whole = context.with(style(r));
            List<Passage> row = table.rows().get(r);
            for (int c = 0; c < count; c += span(row, c)) {
                Passage cell = row.get(c);
                int index = Arrays.binarySearch(free, c);
                boolean isUnbroken =
                        cell.cell().isUnbroken() || table.columns().get(c).isUnbroken() || isAmount(cell);
                int span = cell.cell().span();
                if (!isUnbroken && (span > 1 || index < 0)) {
                    continue;
                }
                PassageSetter.Extent extent = passages.measure(
                        FieldDefaults.completed(whole.prepared(cell), "", passages.styles(), false), whole);
                if (span > 1) {
                    spanning.add(new Spanning(c, c + span(row, c), extent.most() - (span - 1) * gutter));
                    continue;
                }
                if (isUnbroken) {
                    unbroken[c] = Math.max(unbroken[c], extent.most());
                    extent = new PassageSetter.Extent(extent.most(), extent.most(), extent.stretches());
                }
                if (index >= 0) {
                    measured.include(index, extent);
                }
            }
        }
        return measured;
    }

    private int span(List<Passage> row, int column) {
        int span = row.get(column).cell().span();
        if (span > 1
                && (column + span > count
                        || !row.subList(column + 1, column + span).stream().allMatch(Passage::isEmpty))) {
            throw Refusals.invalidValue(Message.of("compose.bad-span").with("span", span))
                    .at(row.get(column).place());
        }
        return span;
    }

    /** An amount is one number, perhaps with a sign, a unit or a currency. Telephone and account numbers are none. */
    private static boolean isAmount(Passage cell) {
        String text = cell.text();
        return text.length() <= LONGEST_AMOUNT
                && AMOUNT.matcher(text).matches()
                && text.chars().filter(Character::isLetter).count() <= LONGEST_CURRENCY
                && cell.inlines().stream().allMatch(Inline.Words.class::isInstance);
    }

    /** A column that is too narrow for an amount grows into the spare room, and then at the cost of the others. */
    private void makeRoomForAmounts(double room) {
        double narrowest = 2 * passages.styles().em;
        double[] slack = new double[count];
        Arrays.setAll(slack, c -> Math.max(0, widths[c] - Math.max(unbroken[c], narrowest)));
        double lacking = IntStream.range(0, count)
                .mapToDouble(c -> Math.max(0, unbroken[c] - widths[c]))
                .sum();
        double taken = lacking - Math.max(0, room - Arrays.stream(widths).sum());
        double allSlack = Arrays.stream(slack).sum();
        if (taken > allSlack + 1e-6) {
            passages.warnings()
                    .accept(new Warning(Warning.Kind.OVERFLOW, Message.of("compose.amount-broken")).at(place()));
        } else if (lacking > 0) {
            double share = taken > 0 && allSlack > 0 ? taken / allSlack : 0;
            Arrays.setAll(widths, c -> Math.max(unbroken[c], widths[c] - share * slack[c]));
        }
    }

    private Place place() {
        return table.rows().get(0).get(0).place();
    }

    Role role(int row) {
        Role role = Role.ITEM;
        for (Passage cell : table.rows().get(row)) {
            role = cell.cell().role() == Role.ITEM ? role : cell.cell().role();
        }
        return role;
    }

    ParagraphStyle style(int row) {
        ParagraphStyle style =
                table.hasHeader() ? context.styled(passages.styles().cell(row == 0)) : context.style();
        return (role(row) == Role.TOTAL ? style.bolder() : style).resized(scale);
    }

    /** Returns the room for the text of a cell that takes some columns. */
    BlockContext context(int column, int span, ParagraphStyle style) {
        double width = span == 1 ? widths[column] : starts[column + span] - gutter - starts[column];
        double left = fromRight ? context.right() - starts[column] - width : context.left() + starts[column];
        return context.part(left, width, fromRight, style);
    }

    /** Returns where the line before a column of a ruled table stands on the page. */
    double edge(int column) {
        double start = starts[column] - gutter / 2;
        return fromRight ? context.right() - start : context.left() + start;
    }

    /** The table is narrower than the line only where every column has a width. */
    double width() {
        boolean isFixed =
                table.columns().stream().noneMatch(column -> column.width().isNatural());
        return isFixed ? starts[count] - gutter + edge : context.width();
    }

    double left() {
        return fromRight ? context.right() - width() : context.left();
    }
}
