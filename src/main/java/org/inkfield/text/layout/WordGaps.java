package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells the gaps between words from those between letters, for producers that show no spaces. */
final class WordGaps {
    /** Chinese and Japanese are justified between all characters, so only a wide gap parts them. In em. */
    private static final double UNSPACED_GAP = 0.5;

    private static final double WIDEST_LETTER_SPACING = 0.6;

    /** Evenly spaced letters with a wider gap than this, in em, may as well be words of one letter each. */
    private static final double NARROWEST_SPACE = 0.22;

    private static final int FEWEST_SPACED_GAPS = 3;

    /** What rounding leaves of no distance at all, in em. */
    private static final double NO_ROOM = 0.01;

    /** Returns a line's glyphs with one space between each two words and none at its ends. */
    static List<PlacedGlyph> spaced(List<PlacedGlyph> glyphs, double wordGap) {
        double[] gaps = new double[glyphs.size()];
        for (int i = 1; i < gaps.length; i++) {
            gaps[i] = gap(glyphs.get(i - 1), glyphs.get(i));
        }
        discountLetterSpacing(glyphs, gaps, wordGap);
        List<PlacedGlyph> spaced = new ArrayList<>(glyphs.size() + glyphs.size() / 4);
        PlacedGlyph last = null;
        boolean isParted = false;
        for (int i = 0; i < gaps.length; i++) {
            PlacedGlyph glyph = glyphs.get(i);
            if (glyph.isSpace() && takesNoRoom(glyphs, i)) {
                keepUnjoined(glyphs.get(i - 1), glyphs.get(i + 1));
                continue;
            }
            isParted |= gaps[i] > wordGap || glyph.isSpace();
            if (!glyph.isSpace()) {
                if (isParted && last != null) {
                    spaced.add(last.space());
                }
                spaced.add(glyph);
                last = glyph;
                isParted = false;
            }
        }
        return spaced;
    }

    /** Shapers show an invisible character as a space, and then step back over it. */
    private static boolean takesNoRoom(List<PlacedGlyph> glyphs, int at) {
        PlacedGlyph space = glyphs.get(at);
        if (at == 0 || at == glyphs.size() - 1 || space.length == 0 || space.isActual) {
            return false;
        }
        PlacedGlyph before = glyphs.get(at - 1);
        PlacedGlyph after = glyphs.get(at + 1);
        double play = NO_ROOM * space.style.em;
        return Math.abs(space.offsetOf(after)) < play
                && Math.abs(before.gapTo(space)) < play
                && Math.abs(before.riseOf(after)) < play
                && Character.isLetter(before.text.codePointAt(0))
                && Character.isLetter(after.text.codePointAt(0));
    }

    /** Between Arabic letters it is the non-joiner of Persian spelling. The glyph on the right is read first. */
    private static void keepUnjoined(PlacedGlyph left, PlacedGlyph right) {
        if (isArabic(left) && isArabic(right)) {
            right.text += '\u200C';
        }
    }

    private static boolean isArabic(PlacedGlyph glyph) {
        return Character.getDirectionality(glyph.text.codePointAt(0)) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** Returns the gap in em, where a jump back counts as a wide one. */
    private static double gap(PlacedGlyph before, PlacedGlyph glyph) {
        double em = Math.max(before.style.em, glyph.style.em);
        double gap = before.gapTo(glyph) / em;
        if (gap < 0) {
            return before.offsetOf(glyph) < -0.5 * em ? Double.MAX_VALUE : 0;
        }
        boolean isUnspaced = gap < UNSPACED_GAP
                && GlyphTexts.isUnspaced(glyph.text.codePointAt(0))
                && GlyphTexts.isUnspaced(before.text.codePointAt(0));
        return isUnspaced ? 0 : gap;
    }

    private static void discountLetterSpacing(List<PlacedGlyph> glyphs, double[] gaps, double wordGap) {
        int start = 1;
        for (int i = 1; i <= gaps.length; i++) {
            if (i < gaps.length && gaps[i] > wordGap / 2 && gaps[i] < 2 * WIDEST_LETTER_SPACING) {
                continue;
            }
            double spacing = i - start < FEWEST_SPACED_GAPS ? 0 : letterSpacing(glyphs, gaps, start, i);
            for (int n = start; n < i && spacing > 0; n++) {
                gaps[n] -= spacing;
            }
            start = i + 1;
        }
    }

    /** Returns the usual gap in a stretch whose glyphs all stand apart, if they look like a letter-spaced word. */
    private static double letterSpacing(List<PlacedGlyph> glyphs, double[] gaps, int start, int end) {
        double[] sorted = Arrays.copyOfRange(gaps, start, end);
        Arrays.sort(sorted);
        double usual = sorted[sorted.length / 2];
        int letters = 0;
        for (int i = start - 1; i < end; i++) {
            letters += Character.isLetterOrDigit(glyphs.get(i).text.codePointAt(0)) ? 1 : 0;
        }
        StringStyle style = glyphs.get(start).style;
        boolean isTracked = style.tracking > usual * style.em / 2 && usual < WIDEST_LETTER_SPACING;
        return letters > 0.7 * (end - start + 1) && (isTracked || usual < NARROWEST_SPACE) ? usual : 0;
    }
}
