package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Puts glyphs that were shown late into the holes left for them, as some drivers do with underlined descenders. */
final class OutOfOrderGlyphs {
    /** How closely a glyph must fit, in em. */
    private static final double PLAY = 0.1;

    /** No real line is longer, and looking through an endless one for each glyph would be slow. */
    private static final int FURTHEST_BACK = 500;

    /** Returns a line's glyphs in its order, but for those that fill a hole further back. */
    static List<PlacedGlyph> inPlace(List<Chunk> line) {
        List<PlacedGlyph> glyphs = new ArrayList<>();
        for (Chunk chunk : line) {
            boolean isLate = !glyphs.isEmpty()
                    && !chunk.isBlank()
                    && glyphs.get(glyphs.size() - 1).offsetOf(chunk.first) < 0;
            glyphs.addAll(isLate ? hole(glyphs, chunk) : glyphs.size(), chunk.glyphs);
        }
        return glyphs;
    }

    private static int hole(List<PlacedGlyph> glyphs, Chunk chunk) {
        double play = PLAY * chunk.first.style.em;
        for (int i = glyphs.size() - 1; i > Math.max(0, glyphs.size() - FURTHEST_BACK); i--) {
            double before = glyphs.get(i - 1).gapTo(chunk.first);
            double after = chunk.last.gapTo(glyphs.get(i));
            if (Math.abs(Math.min(before, after)) < play
                    && Math.abs(glyphs.get(i).riseOf(chunk.first)) < play) {
                return i;
            }
        }
        return glyphs.size();
    }
}
