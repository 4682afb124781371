package org.inkfield.text.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.jspecify.annotations.Nullable;

/** Joins accents and combining marks to the letters that they stand on, which may be shown before or after them. */
final class Accents {
    private static final String SPACING = "`´ˆ^˜~¯ˉ˘˙¨˚˝ˇ¸˛ˊˋ";
    private static final String COMBINING =
            "\u0300\u0301\u0302\u0302\u0303\u0303\u0304\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0328\u0301\u0300";

    /** No letter has more, and looking further would make a page of nothing but marks slow. */
    private static final int MOST_ON_A_LETTER = 16;

    /** How far from its letter a combining mark may stand, in em. */
    private static final double REACH = 0.6;

    static List<PlacedGlyph> merged(List<PlacedGlyph> glyphs) {
        List<PlacedGlyph> merged = new ArrayList<>(glyphs.size());
        for (int i = 0; i < glyphs.size(); i++) {
            PlacedGlyph glyph = glyphs.get(i);
            if (glyph.text.isEmpty()) {
                coverWith(merged, glyph);
            } else if (!isAccent(glyph) || !join(glyphs, i, merged.isEmpty() ? null : merged.get(merged.size() - 1))) {
                merged.add(glyph);
            }
        }
        return merged;
    }

    /** A glyph that says nothing is part of the one before it, and must not leave a gap. */
    private static void coverWith(List<PlacedGlyph> merged, PlacedGlyph mute) {
        PlacedGlyph last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
        if (last != null && distance(last, mute, 0) < 0.1 * last.style.em) {
            last.stretchOver(mute);
        }
    }

    private static boolean isAccent(PlacedGlyph glyph) {
        char first = glyph.text.charAt(0);
        if (first < '^' || (first >= 'a' && first <= 'z')) {
            return false;
        }
        return GlyphTexts.isCombining(glyph.text.codePointAt(0))
                || (glyph.text.length() == 1 && !glyph.isActual && SPACING.indexOf(first) >= 0);
    }

    private static boolean join(List<PlacedGlyph> glyphs, int at, @Nullable PlacedGlyph before) {
        PlacedGlyph accent = glyphs.get(at);
        PlacedGlyph after = nextLetter(glyphs, at);
        int spacing = SPACING.indexOf(accent.text.charAt(0));
        boolean mayPrecede = spacing >= 0 || mayPrecede(accent, after);
        double middle = mayPrecede && accent.length == 0 ? inkMiddle(accent) : accent.length / 2;
        double toBefore = distance(before, accent, middle);
        double toAfter = distance(mayPrecede ? after : null, accent, middle);
        // Shapers put a right-to-left letter's marks before it.
        boolean isMirrored = after != null && GlyphTexts.isRightToLeft(after.text);
        double bias = isMirrored && after != null ? biasTowards(after, accent) : 0;
        PlacedGlyph base = toAfter < toBefore + bias ? after : before;
        if (base == null
                || base.text.length() > 4 * MOST_ON_A_LETTER
                || Math.min(toBefore, toAfter) > REACH * accent.style.em) {
            return false;
        }
        if (spacing >= 0) {
            if (!takesAccent(base, accent, middle)) {
                return false;
            }
            compose(base, COMBINING.substring(spacing, spacing + 1));
        } else if (base == after && !isMirrored) {
            compose(base, accent.text);
        } else {
            append(base, accent, base == after);
        }
        base.isMapped &= accent.isMapped;
        return true;
    }

    /** A mark shown at the very start of the next letter is that letter's, even if it hangs over its edge. */
    private static double biasTowards(PlacedGlyph after, PlacedGlyph accent) {
        boolean sharesOrigin = Math.abs(accent.offsetOf(after)) + Math.abs(accent.riseOf(after)) < 0.002 * after.size();
        return (sharesOrigin ? 0.2 : 0.02) * accent.style.em;
    }

    private static @Nullable PlacedGlyph nextLetter(List<PlacedGlyph> glyphs, int at) {
        for (PlacedGlyph glyph : glyphs.subList(at + 1, Math.min(glyphs.size(), at + MOST_ON_A_LETTER))) {
            if (!glyph.text.isEmpty() && !isAccent(glyph)) {
                return glyph;
            }
        }
        return null;
    }

    /** The marks of Indic and South-East Asian scripts always follow their letter. */
    private static boolean mayPrecede(PlacedGlyph accent, @Nullable PlacedGlyph after) {
        char first = accent.text.charAt(0);
        return first < 0x900
                || (first >= 0x20D0 && first <= 0x20FF)
                || (after != null && GlyphTexts.isRightToLeft(after.text));
    }

    private static double inkMiddle(PlacedGlyph accent) {
        Box ink = accent.style.font.ink(accent.coded.code());
        return accent.style.isVertical ? 0 : ink.center().x() * accent.style.scale;
    }

    /** Returns how far a point along a glyph lies outside a letter's advance. */
    private static double distance(@Nullable PlacedGlyph letter, PlacedGlyph glyph, double point) {
        if (letter == null
                || letter.isSpace()
                || Math.abs(letter.riseOf(glyph)) > 0.9 * letter.style.size
                || letter.style.alignment(glyph.style) < 0.9) {
            return Double.MAX_VALUE;
        }
        double offset = letter.offsetOf(glyph) + point;
        return Math.max(0, Math.max(-offset, offset - letter.length));
    }

    /** An accent that is a character in its own right touches its neighbours at most. */
    private static boolean takesAccent(PlacedGlyph letter, PlacedGlyph accent, double middle) {
        double offset = letter.offsetOf(accent) + middle;
        return Character.isLetter(letter.text.codePointAt(0)) && offset > 0 && offset < letter.length;
    }

    private static void compose(PlacedGlyph base, String combining) {
        String letter = base.text.replace('ı', 'i').replace('ȷ', 'j');
        base.text = Normalizer.normalize(letter + combining, Normalizer.Form.NFC);
    }

    private static void append(PlacedGlyph base, PlacedGlyph accent, boolean isShownBefore) {
        int at = base.text.length();
        while (isShownBefore && at > 1 && GlyphTexts.isCombining(base.text.charAt(at - 1))) {
            at--;
        }
        base.text = base.text.substring(0, at) + accent.text + base.text.substring(at);
        if (accent.length > 0 && !isShownBefore && base.gapTo(accent) > -0.01 * base.style.em) {
            base.stretchOver(accent);
        }
    }
}
