package org.inkfield.text.layout;

import java.util.List;

/**
 * Finds glyphs that were placed one by one against their font's writing mode, and gives them the mode in which they are
 * read: a vertical font's set in a row, and Chinese or Japanese of a horizontal font set in a column.
 */
final class WritingModes {
    /** Two characters above each other may as well be two cells of a table. */
    private static final int SHORTEST_COLUMN = 3;

    static void correct(List<PlacedGlyph> glyphs) {
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i < glyphs.size() && crosses(glyphs.get(i - 1), glyphs.get(i))) {
                continue;
            }
            if (i - start > 1) {
                turn(glyphs, start, i);
            }
            start = i;
        }
    }

    private static boolean crosses(PlacedGlyph before, PlacedGlyph glyph) {
        StringStyle style = before.style;
        if (style == glyph.style || style.isVertical != glyph.style.isVertical) {
            return false;
        }
        double across = before.riseOf(glyph) / style.size;
        if (!(Math.abs(before.offsetOf(glyph)) < 0.1 * style.size) || style.alignment(glyph.style) < 0.99) {
            return false;
        }
        if (style.isVertical) {
            return across > 0.05 && across < 2;
        }
        return across < -0.8 && across > -1.25 && isUnspaced(before) && isUnspaced(glyph);
    }

    private static boolean isUnspaced(PlacedGlyph glyph) {
        return !glyph.text.isEmpty() && GlyphTexts.isUnspaced(glyph.text.codePointAt(0));
    }

    private static void turn(List<PlacedGlyph> glyphs, int start, int end) {
        boolean isVertical = glyphs.get(start).style.isVertical;
        // A line of a paragraph may start below a line of one character.
        boolean lastGoesOn = end < glyphs.size()
                && Math.abs(glyphs.get(end - 1).riseOf(glyphs.get(end)))
                        < 0.1 * glyphs.get(end).size()
                && Math.abs(glyphs.get(end - 1).gapTo(glyphs.get(end)))
                        < 0.5 * glyphs.get(end).size();
        int last = !isVertical && lastGoesOn ? end - 1 : end;
        for (int i = start; i < last && (isVertical || last - start >= SHORTEST_COLUMN); i++) {
            glyphs.set(i, glyphs.get(i).turned());
        }
    }
}
