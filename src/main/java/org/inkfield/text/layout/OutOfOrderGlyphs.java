package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Puts glyphs that were shown late into the holes left for them, as some drivers do with underlined descenders. */
final class OutOfOrderGlyphs {
    /** How closely a glyph must fit, in em. */
    private static final double PLAY = 0.1;

    /** No real line is longer, and looking through an endless one for each glyph would be slow. */
    private static final int FURTHEST_BACK = 500;

    private OutOfOrderGlyphs() {}

    /** Returns a row's glyphs in its order, but for those that fill a hole further back. */
    static List<PlacedGlyph> inPlace(List<Chunk> row) {
        List<PlacedGlyph> marks = new ArrayList<>();
        for (Chunk chunk : row) {
            boolean isLate = !marks.isEmpty()
                    && !chunk.isBlank()
                    && marks.get(marks.size() - 1).offsetOf(chunk.first) < 0;
            marks.addAll(isLate ? hole(marks, chunk) : marks.size(), chunk.marks);
        }
        return marks;
    }

    private static int hole(List<PlacedGlyph> marks, Chunk chunk) {
        double play = PLAY * chunk.first.setting.em;
        for (int i = marks.size() - 1; i > Math.max(0, marks.size() - FURTHEST_BACK); i--) {
            double before = marks.get(i - 1).gapTo(chunk.first);
            double after = chunk.last.gapTo(marks.get(i));
            if (Math.abs(Math.min(before, after)) < play
                    && Math.abs(marks.get(i).riseOf(chunk.first)) < play) {
                return i;
            }
        }
        return marks.size();
    }
}
