package org.inkfield.compose.model;

import java.util.List;
import java.util.stream.Stream;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/** Something that stands below what comes before it. */
public sealed interface Block {
    /** A heading of level 1 to 6. */
    record Heading(int level, Passage passage) implements Block {}

    record Paragraph(Passage passage) implements Block {}

    /** Lines of code. */
    record Listing(Passage passage) implements Block {}

    record Quote(List<Block> blocks) implements Block {}

    /**
     * A list.
     *
     * @param first the first item's number, or {@link #BULLETS}
     * @param tight whether the items follow one another as closely as lines do
     */
    record ItemList(int first, boolean tight, List<List<Block>> items) implements Block {
        public static final int BULLETS = -1;
    }

    /**
     * A table whose rows are all equally long.
     *
     * @param shares the columns' relative widths, or none where their content decides
     * @param columns what is said of each column
     * @param rules its lines, or null to leave them to its surroundings and its header
     */
    record Table(
            boolean hasHeader,
            List<List<Passage>> rows,
            List<Double> shares,
            List<CellFormat> columns,
            @Nullable Rules rules)
            implements Block {}

    /**
     * Blocks with a look or a place of their own.
     *
     * @param line where it starts in its Markdown file, or 0
     */
    record Panel(PanelFormat format, List<Block> blocks, int line) implements Block {
        public Place place() {
            return line > 0
                    ? Place.line(line)
                    : passages().findFirst().map(Passage::place).orElse(Place.NONE);
        }
    }

    /** Empty room of a height in points, which stays at the top of a page too. */
    record Space(double height) implements Block {}

    /** A line across the page. */
    record Rule() implements Block {}

    record PageBreak() implements Block {}

    /** Returns the block's passages in reading order, without its code. */
    default Stream<Passage> passages() {
        if (this instanceof Heading heading) {
            return Stream.of(heading.passage);
        } else if (this instanceof Paragraph paragraph) {
            return Stream.of(paragraph.passage);
        } else if (this instanceof Quote quote) {
            return quote.blocks.stream().flatMap(Block::passages);
        } else if (this instanceof Panel panel) {
            return panel.blocks.stream().flatMap(Block::passages);
        } else if (this instanceof ItemList list) {
            return list.items.stream().flatMap(List::stream).flatMap(Block::passages);
        }
        return this instanceof Table table ? table.rows.stream().flatMap(List::stream) : Stream.empty();
    }
}
