package org.inkfield.text.layout;

import java.util.List;

/**
 * Finds glyphs that were placed one by one against their font's writing mode, and gives them the mode in which they are
 * read: a vertical font's set in a row, and Chinese or Japanese of a horizontal font set in a column.
 */
final class WritingModes {
    /** Two characters above each other may as well be two cells of a table. */
    private static final int SHORTEST_COLUMN = 3;

    private WritingModes() {}

    static void correct(List<PlacedGlyph> marks) {
        int start = 0;
        for (int i = 1; i <= marks.size(); i++) {
            if (i < marks.size() && crosses(marks.get(i - 1), marks.get(i))) {
                continue;
            }
            if (i - start > 1) {
                turn(marks, start, i);
            }
            start = i;
        }
    }

    private static boolean crosses(PlacedGlyph before, PlacedGlyph mark) {
        StringStyle setting = before.setting;
        if (setting == mark.setting || setting.isVertical != mark.setting.isVertical) {
            return false;
        }
        double across = before.riseOf(mark) / setting.size;
        if (!(Math.abs(before.offsetOf(mark)) < 0.1 * setting.size) || setting.alignment(mark.setting) < 0.99) {
            return false;
        }
        if (setting.isVertical) {
            return across > 0.05 && across < 2;
        }
        return across < -0.8 && across > -1.25 && isUnspaced(before) && isUnspaced(mark);
    }

    private static boolean isUnspaced(PlacedGlyph mark) {
        return !mark.text.isEmpty() && Characters.isUnspaced(mark.text.codePointAt(0));
    }

    private static void turn(List<PlacedGlyph> marks, int start, int end) {
        boolean isVertical = marks.get(start).setting.isVertical;
        // A line of a paragraph may start below a line of one character.
        boolean lastGoesOn = end < marks.size()
                && Math.abs(marks.get(end - 1).riseOf(marks.get(end)))
                        < 0.1 * marks.get(end).size()
                && Math.abs(marks.get(end - 1).gapTo(marks.get(end)))
                        < 0.5 * marks.get(end).size();
        int last = !isVertical && lastGoesOn ? end - 1 : end;
        for (int i = start; i < last && (isVertical || last - start >= SHORTEST_COLUMN); i++) {
            marks.set(i, marks.get(i).turned());
        }
    }
}
