package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** Puts a replacement text in the place of some glyphs. ISO 32000-2, 14.9.4. */
final class ActualText {
    static void replace(List<PlacedGlyph> glyphs, String text) {
        if (glyphs.isEmpty() || isSpelledBy(glyphs, text)) {
            return;
        }
        PlacedGlyph whole = glyphs.get(0);
        for (PlacedGlyph glyph : glyphs) {
            // The widest glyph is the base, and marks above and below it have baselines of their own.
            boolean isNear = Math.abs(whole.offsetOf(glyph)) <= whole.style.em && isOnLineOf(whole, glyph);
            whole = isNear && whole.length == 0 && glyph.length > 0 ? glyph : whole;
        }
        for (PlacedGlyph glyph : glyphs) {
            if (isOnLineOf(whole, glyph) && glyph.length > 0) {
                whole.stretchOver(glyph);
            }
        }
        glyphs.clear();
        glyphs.addAll(words(whole, text));
    }

    private static boolean isOnLineOf(PlacedGlyph glyph, PlacedGlyph other) {
        return Math.abs(glyph.riseOf(other)) < glyph.style.size * 0.8;
    }

    /** Where the glyphs say the same, they are kept for the sake of their boxes. */
    private static boolean isSpelledBy(List<PlacedGlyph> glyphs, String text) {
        String letters = text.replace(" ", "");
        int at = 0;
        for (PlacedGlyph glyph : glyphs) {
            if (!glyph.isSpace() && (!glyph.isMapped || glyph.length == 0 || !letters.startsWith(glyph.text, at))) {
                return false;
            }
            at += glyph.isSpace() ? 0 : glyph.text.length();
        }
        boolean addsSpace = text.contains(" ") && glyphs.stream().noneMatch(PlacedGlyph::isSpace);
        return at > 0 && at == letters.length() && !addsSpace && !GlyphTexts.isRightToLeft(text);
    }

    /** Shares the length out among the words and spaces, by their numbers of characters. */
    private static List<PlacedGlyph> words(PlacedGlyph whole, String text) {
        List<PlacedGlyph> words = new ArrayList<>();
        boolean fromRight = GlyphTexts.isRightToLeft(text);
        int start = 0;
        while (start < text.length()) {
            int space = text.indexOf(' ', start);
            int end = space == start ? start + 1 : space < 0 ? text.length() : space;
            double offset = whole.length * (fromRight ? text.length() - end : start) / text.length();
            var word = new PlacedGlyph(whole.style, whole.coded, 0, 0);
            word.x = whole.x + offset * whole.style.alongX;
            word.y = whole.y + offset * whole.style.alongY;
            word.length = whole.length * (end - start) / text.length();
            word.text = text.substring(start, end);
            word.isMapped = true;
            word.isActual = true;
            words.add(word);
            start = end;
        }
        return words;
    }
}
