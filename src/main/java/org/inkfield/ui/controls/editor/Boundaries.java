package org.inkfield.ui.controls.editor;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;

/** Where clusters and words begin and end in a text. Unicode Standard Annex 29. */
final class Boundaries {
    /** Returns the end of the cluster at the offset. */
    static int clusterEnd(String text, int offset) {
        return offset >= text.length() ? offset : over(clusters(), text).following(offset);
    }

    /**
     * Returns where Backspace reaches. It takes back one mark of a syllable, as writers of Indic scripts and Thai expect,
     * but the whole of an emoji, a flag or a character with a variation selector.
     */
    static int backspace(String text, int offset) {
        if (offset == 0) {
            return 0;
        }
        int last = text.codePointBefore(offset);
        if (last < 0x80) {
            return offset - 1;
        }
        int start = over(clusters(), text).preceding(offset);
        boolean whole = UCharacter.hasBinaryProperty(text.codePointAt(start), UProperty.EMOJI)
                || UCharacter.hasBinaryProperty(last, UProperty.VARIATION_SELECTOR);
        return whole ? start : offset - Character.charCount(last);
    }

    /** Returns the end of the word at or after the offset. */
    static int nextWord(String text, int offset) {
        BreakIterator words = over(words(), text);
        int end = offset;
        while (end < text.length()) {
            int start = end;
            end = words.following(start);
            if (!text.substring(start, end).isBlank()) {
                break;
            }
        }
        return end;
    }

    /** Returns the start of the word at or before the offset. */
    static int previousWord(String text, int offset) {
        BreakIterator words = over(words(), text);
        int start = offset;
        while (start > 0) {
            int end = start;
            start = words.preceding(end);
            if (!text.substring(start, end).isBlank()) {
                break;
            }
        }
        return start;
    }

    /** Returns the start and the end of the word, or of the run of spaces, that holds the character at the index. */
    static int[] wordAround(String text, int index) {
        BreakIterator words = over(words(), text);
        int end = words.following(index);
        return new int[] {words.previous(), end};
    }

    private static BreakIterator clusters() {
        return BreakIterator.getCharacterInstance(ULocale.ROOT);
    }

    private static BreakIterator words() {
        return BreakIterator.getWordInstance(ULocale.ROOT);
    }

    private static BreakIterator over(BreakIterator iterator, String text) {
        iterator.setText(text);
        return iterator;
    }
}
