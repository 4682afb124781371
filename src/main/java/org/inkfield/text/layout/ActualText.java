package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Puts a replacement text in the place of some glyphs. ISO 32000-2, 14.9.4. */
final class ActualText {
    private ActualText() {}

    static void replace(List<PlacedGlyph> marks, String text) {
        if (isSpelledBy(marks, text)) {
            return;
        }
        PlacedGlyph whole = marks.get(0);
        for (PlacedGlyph mark : marks) {
            // The widest glyph is the base, and marks above and below it have baselines of their own.
            boolean isNear = Math.abs(whole.offsetOf(mark)) <= whole.setting.em && isOnLineOf(whole, mark);
            whole = isNear && whole.length == 0 && mark.length > 0 ? mark : whole;
        }
        for (PlacedGlyph mark : marks) {
            if (isOnLineOf(whole, mark) && mark.length > 0) {
                whole.stretchOver(mark);
            }
        }
        marks.clear();
        marks.addAll(words(whole, text));
    }

    private static boolean isOnLineOf(PlacedGlyph mark, PlacedGlyph other) {
        return Math.abs(mark.riseOf(other)) < mark.setting.size * 0.8;
    }

    /** Where the glyphs say the same, they are kept for the sake of their boxes. */
    private static boolean isSpelledBy(List<PlacedGlyph> marks, String text) {
        String letters = text.replace(" ", "");
        int at = 0;
        for (PlacedGlyph mark : marks) {
            if (!mark.isSpace() && (!mark.isMapped || mark.length == 0 || !letters.startsWith(mark.text, at))) {
                return false;
            }
            at += mark.isSpace() ? 0 : mark.text.length();
        }
        boolean addsSpace = text.contains(" ") && marks.stream().noneMatch(PlacedGlyph::isSpace);
        return at > 0 && at == letters.length() && !addsSpace && !Characters.isRightToLeft(text);
    }

    /** Shares the length out among the words and spaces, by their numbers of characters. */
    private static List<PlacedGlyph> words(PlacedGlyph whole, String text) {
        List<PlacedGlyph> parts = new ArrayList<>();
        boolean fromRight = Characters.isRightToLeft(text);
        int start = 0;
        while (start < text.length()) {
            int space = text.indexOf(' ', start);
            int end = space == start ? start + 1 : space < 0 ? text.length() : space;
            double offset = whole.length * (fromRight ? text.length() - end : start) / text.length();
            var part = new PlacedGlyph(whole.setting, whole.coded, 0, 0);
            part.x = whole.x + offset * whole.setting.alongX;
            part.y = whole.y + offset * whole.setting.alongY;
            part.length = whole.length * (end - start) / text.length();
            part.text = text.substring(start, end);
            part.isMapped = true;
            part.isActual = true;
            parts.add(part);
            start = end;
        }
        return parts;
    }
}
