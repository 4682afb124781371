package org.inkfield.text.layout;

import java.util.List;

/**
 * Decides from which side a line with letters of both directions is read. A PDF does not say, and such a line looks the
 * same either way, so this weighs its ends, its punctuation, its alignment and its page.
 */
final class LineDirections {
    private static final String SENTENCE_ENDS = ".!?:,؟،";

    private final int letters;
    private final double rightShare;
    private final double leftMargin;
    private final double rightMargin;

    LineDirections(List<PlacedGlyph> page) {
        letters = count(page, 1) + count(page, -1);
        rightShare = rightShare(page);
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        for (PlacedGlyph glyph : page) {
            left = glyph.isSpace() ? left : Math.min(left, glyph.x);
            right = glyph.isSpace() ? right : Math.max(right, glyph.x + glyph.length);
        }
        leftMargin = left;
        rightMargin = right;
    }

    /** Takes a line from left to right. */
    boolean isRightToLeft(List<PlacedGlyph> line) {
        List<PlacedGlyph> own =
                line.stream().filter(glyph -> direction(glyph) != 0).toList();
        double share = rightShare(own);
        if (own.isEmpty() || share == 1) {
            return true;
        }
        if (direction(own.get(0)) == direction(own.get(own.size() - 1))) {
            boolean pageIsLarger = letters > 3 * own.size();
            return direction(own.get(0)) < 0
                    ? !pageIsLarger || rightShare > 0.3 || share > 0.5
                    : pageIsLarger && rightShare > 0.7;
        }
        PlacedGlyph leftmost = line.get(0);
        PlacedGlyph rightmost = line.get(line.size() - 1);
        boolean endsAtLeft = SENTENCE_ENDS.contains(leftmost.text);
        if (endsAtLeft != SENTENCE_ENDS.contains(rightmost.text)) {
            return endsAtLeft;
        }
        boolean isFlushRight = rightmost.x + rightmost.length > rightMargin - rightmost.size();
        if (leftmost.style.alongX > 0.99 && isFlushRight != (leftmost.x < leftMargin + leftmost.size())) {
            return isFlushRight;
        }
        return share + rightShare > 1;
    }

    /** Returns 1 for a letter that runs to the right, -1 for one that runs to the left, and otherwise 0. */
    private static int direction(PlacedGlyph glyph) {
        if (GlyphTexts.isRightToLeft(glyph.text)) {
            return -1;
        }
        return Character.getDirectionality(glyph.text.codePointAt(0)) == Character.DIRECTIONALITY_LEFT_TO_RIGHT ? 1 : 0;
    }

    private static int count(List<PlacedGlyph> glyphs, int direction) {
        return (int)
                glyphs.stream().filter(glyph -> direction(glyph) == direction).count();
    }

    private static double rightShare(List<PlacedGlyph> glyphs) {
        int right = count(glyphs, -1);
        return right / Math.max(1.0, right + count(glyphs, 1));
    }
}
