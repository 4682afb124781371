package org.inkfield.typeset;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Bidi;
import java.util.Arrays;

/** The embedding level of each character; an odd one runs from right to left. Unicode Standard Annex 9. */
final class BidiLevels {
    private final byte[] levels;
    private final boolean[] rightToLeftParagraph;

    BidiLevels(String text, Direction direction) {
        levels = new byte[text.length() + 1];
        rightToLeftParagraph = new boolean[text.length() + 1];
        var bidi = new Bidi();
        byte base = direction == Direction.RIGHT_TO_LEFT ? Bidi.RTL : Bidi.LTR;
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            end = SourceText.paragraphEnd(text, start);
            // An empty paragraph goes on as the one before it, so the caret stays on its side after Enter.
            if (end > start) {
                bidi.setPara(
                        text.substring(start, end), direction == Direction.AUTO ? Bidi.LEVEL_DEFAULT_LTR : base, null);
                System.arraycopy(bidi.getLevels(), 0, levels, start, end - start);
                base = bidi.getParaLevel();
            }
            levels[end] = base;
            Arrays.fill(rightToLeftParagraph, start, end + 1, base == Bidi.RTL);
        }
    }

    int level(int index) {
        return levels[index];
    }

    boolean isRightToLeftParagraph(int index) {
        return rightToLeftParagraph[index];
    }

    /** Returns the character that shows a bracket or the like in right-to-left text. */
    static int mirrored(int codePoint) {
        return UCharacter.getMirror(codePoint);
    }

    /** Returns the indexes of things at these levels, from left to right. */
    static int[] visualOrder(byte[] levels) {
        return Bidi.reorderVisual(levels);
    }
}
