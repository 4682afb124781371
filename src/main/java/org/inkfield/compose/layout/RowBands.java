package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.style.VerticalAlign;

/** Sets a row's cells side by side, level by their baselines, so that single lines in any script stand level. */
final class RowBands {
    /** A row taller than this share of the page may go on over the page's end. */
    private static final double TALLEST_WHOLE = 0.5;

    /** A first or last line that is taller than this many em holds a picture, which is aligned by its edge. */
    private static final double TALLEST_TEXT = 3;

    private RowBands() {}

    record Cell(List<Slice> lines, VerticalAlign align) {
        /** Returns how far below its top the height lies that is level in all cells of its alignment. */
        double level() {
            Slice last = lines.get(lines.size() - 1);
            double lastBaseline = Slice.height(lines) - last.height() + last.baseline();
            double firstBaseline = lines.get(0).baseline();
            return firstBaseline + SliceStack.above(align, lastBaseline - firstBaseline);
        }

        boolean standsByEdge(double em) {
            Slice outer = lines.get(align == VerticalAlign.TOP ? 0 : lines.size() - 1);
            return align != VerticalAlign.MIDDLE && outer.height() > TALLEST_TEXT * em;
        }
    }

    /** Returns the row as one band, or a tall one as bands of one line from each cell, between which a page may end. */
    static List<Slice> of(List<Cell> cells, double padding, double roomHeight, double em) {
        int count = 0;
        boolean isWhole = true;
        for (Cell cell : cells) {
            count = Math.max(count, cell.lines.size());
            isWhole &= cell.lines.size() == 1 || Slice.height(cell.lines) <= TALLEST_WHOLE * roomHeight;
        }
        if (isWhole) {
            return List.of(band(cells, padding, padding, em));
        }
        List<Slice> bands = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            List<Cell> lines = cells.stream()
                    .filter(cell -> index < cell.lines.size())
                    .map(cell -> new Cell(List.of(cell.lines.get(index)), VerticalAlign.MIDDLE))
                    .toList();
            bands.add(band(lines, i == 0 ? padding : 0, i == count - 1 ? padding : 0, em));
        }
        return bands;
    }

    private static Slice band(List<Cell> cells, double above, double below, double em) {
        // How far the cells of each alignment reach above and below their level.
        double[] upper = new double[VerticalAlign.values().length];
        double[] lower = new double[upper.length];
        double tallest = 0;
        List<Footnotes.Mark> notes = new ArrayList<>();
        for (Cell cell : cells) {
            int i = index(cell.align);
            double own = Slice.height(cell.lines);
            if (!cell.standsByEdge(em)) {
                upper[i] = Math.max(upper[i], cell.level());
                lower[i] = Math.max(lower[i], own - cell.level());
            }
            tallest = Math.max(tallest, Math.max(own, upper[i] + lower[i]));
            cell.lines.forEach(line -> notes.addAll(line.notes()));
        }
        double[] drops = new double[cells.size()];
        for (int c = 0; c < drops.length; c++) {
            Cell cell = cells.get(c);
            int i = index(cell.align);
            drops[c] = above
                    + (cell.standsByEdge(em)
                            ? SliceStack.above(cell.align, tallest - Slice.height(cell.lines))
                            : SliceStack.above(cell.align, tallest - upper[i] - lower[i]) + upper[i] - cell.level());
        }
        Slice.Painter painter = (page, top) -> {
            for (int c = 0; c < drops.length; c++) {
                Slice.paint(cells.get(c).lines, page, top - drops[c]);
            }
        };
        return new Slice(above + tallest + below, drops[0] + cells.get(0).level(), painter, notes);
    }

    private static int index(VerticalAlign align) {
        return (int) SliceStack.above(align, 2);
    }
}
