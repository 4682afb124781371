package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Glyphs that were shown one right after another, about a word's worth. Sorting never takes them apart. */
final class Chunk {
    private static final double WIDEST_GAP = 0.5;
    private static final double DEEPEST_OVERLAP = 0.4;

    /** Text along a curve turns by less than this from glyph to glyph: the cosine of 30 degrees. */
    private static final double LEAST_ALIGNMENT = 0.866;

    final List<PlacedGlyph> glyphs;
    final PlacedGlyph first;
    final PlacedGlyph last;

    Chunk(List<PlacedGlyph> glyphs) {
        this.glyphs = glyphs;
        first = glyphs.get(0);
        last = glyphs.get(glyphs.size() - 1);
    }

    static List<Chunk> split(List<PlacedGlyph> glyphs, double lineTolerance) {
        List<Chunk> chunks = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || !continues(glyphs.get(i - 1), glyphs.get(i), lineTolerance)) {
                chunks.add(new Chunk(new ArrayList<>(glyphs.subList(start, i))));
                start = i;
            }
        }
        return chunks;
    }

    private static boolean continues(PlacedGlyph before, PlacedGlyph glyph, double lineTolerance) {
        double gap = before.gapTo(glyph);
        double em = Math.min(before.style.em, glyph.style.em);
        return !before.isSpace()
                && gap <= WIDEST_GAP * em
                && gap >= -DEEPEST_OVERLAP * em
                && before.style.alignment(glyph.style) > LEAST_ALIGNMENT
                && Math.abs(before.riseOf(glyph)) <= lineTolerance * Math.max(before.size(), glyph.size());
    }

    boolean isBlank() {
        return first.isSpace();
    }

    /** Returns whether a chunk goes on where this one ends, though perhaps at an angle. */
    boolean bendsInto(Chunk next) {
        return last.style.alignment(next.first.style) > LEAST_ALIGNMENT
                && Math.abs(last.gapTo(next.first)) < last.style.em;
    }

    /** Returns the glyph whose baseline is the chunk's, rather than a superscript's. */
    PlacedGlyph largest() {
        return last.size() > first.size() && !last.isSpace() ? last : first;
    }
}
