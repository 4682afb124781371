package org.inkfield.compose.model;

import java.util.List;
import java.util.stream.Stream;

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
     */
    record Table(boolean hasHeader, List<List<Passage>> rows, List<Double> shares) implements Block {}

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
        } else if (this instanceof ItemList list) {
            return list.items.stream().flatMap(List::stream).flatMap(Block::passages);
        }
        return this instanceof Table table ? table.rows.stream().flatMap(List::stream) : Stream.empty();
    }
}
