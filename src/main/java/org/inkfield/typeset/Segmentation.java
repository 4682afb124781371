package org.inkfield.typeset;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.BitSet;

/** Boundaries from ICU, which is loaded with this class. Unicode Standard Annexes 14 and 29. */
final class Segmentation {
    /** Returns for each index, the text's length included, whether it lies inside a grapheme cluster. */
    static boolean[] insideClusters(String text) {
        boolean[] inside = new boolean[text.length() + 1];
        Arrays.fill(inside, true);
        BreakIterator clusters = Clusters.RULES.clone();
        clusters.setText(text);
        for (int at = clusters.first(); at != BreakIterator.DONE; at = clusters.next()) {
            inside[at] = false;
        }
        return inside;
    }

    /** Returns where a line may start. Thai, Lao, Khmer and Burmese are broken by dictionary. */
    static BitSet lineStarts(String text) {
        var starts = new BitSet();
        BreakIterator lines = BreakIterator.getLineInstance(ULocale.ROOT);
        lines.setText(text);
        for (int at = lines.next(); at != BreakIterator.DONE; at = lines.next()) {
            starts.set(at);
        }
        return starts;
    }

    private static final class Clusters {
        static final BreakIterator RULES = BreakIterator.getCharacterInstance(ULocale.ROOT);
    }
}
