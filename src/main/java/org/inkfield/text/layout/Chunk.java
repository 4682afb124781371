package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Glyphs that were shown one right after another, about a word's worth. Sorting never takes them apart. */
final class Chunk {
    private static final double WIDEST_GAP = 0.5;
    private static final double DEEPEST_OVERLAP = 0.4;

    /** Text along a curve turns by less than this from glyph to glyph: the cosine of 30 degrees. */
    private static final double LEAST_ALIGNMENT = 0.866;

    final List<PlacedGlyph> marks;
    final PlacedGlyph first;
    final PlacedGlyph last;

    Chunk(List<PlacedGlyph> marks) {
        this.marks = marks;
        first = marks.get(0);
        last = marks.get(marks.size() - 1);
    }

    static List<Chunk> split(List<PlacedGlyph> marks, double lineTolerance) {
        List<Chunk> chunks = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= marks.size(); i++) {
            if (i == marks.size() || !continues(marks.get(i - 1), marks.get(i), lineTolerance)) {
                chunks.add(new Chunk(new ArrayList<>(marks.subList(start, i))));
                start = i;
            }
        }
        return chunks;
    }

    private static boolean continues(PlacedGlyph before, PlacedGlyph mark, double lineTolerance) {
        double gap = before.gapTo(mark);
        double em = Math.min(before.setting.em, mark.setting.em);
        return !before.isSpace()
                && gap <= WIDEST_GAP * em
                && gap >= -DEEPEST_OVERLAP * em
                && before.setting.alignment(mark.setting) > LEAST_ALIGNMENT
                && Math.abs(before.riseOf(mark)) <= lineTolerance * Math.max(before.size(), mark.size());
    }

    boolean isBlank() {
        return first.isSpace();
    }

    /** Returns whether a chunk goes on where this one ends, though perhaps at an angle. */
    boolean bendsInto(Chunk next) {
        return last.setting.alignment(next.first.setting) > LEAST_ALIGNMENT
                && Math.abs(last.gapTo(next.first)) < last.setting.em;
    }

    /** Returns the glyph whose baseline is the chunk's, rather than a superscript's. */
    PlacedGlyph largest() {
        return last.size() > first.size() && !last.isSpace() ? last : first;
    }
}
