package org.inkfield.text.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.inkfield.reading.SearchOption;

/** Finds a text in a page's lines, both folded so that what looks alike is alike. */
final class Search {
    private static final char SOFT_HYPHEN = 0xAD;

    private final boolean matchCase;
    private final boolean matchAccents;
    private final boolean wholeWords;
    private final StringBuilder folded = new StringBuilder();

    /** The glyph that each folded character comes from. */
    private final List<PlacedGlyph> sources = new ArrayList<>();

    /** The characters that a match may pass over: a hyphen at a line's end, and a line's end within a word. */
    private final BitSet optional = new BitSet();

    Search(List<Line> lines, List<SearchOption> options) {
        matchCase = options.contains(SearchOption.MATCH_CASE);
        matchAccents = options.contains(SearchOption.MATCH_ACCENTS);
        wholeWords = options.contains(SearchOption.WHOLE_WORDS);
        for (Line line : lines) {
            for (PlacedGlyph glyph : line.glyphs) {
                add(fold(glyph.text), glyph);
            }
            int last = line.last().text.codePointAt(0);
            boolean isHyphenated = fold(line.last().text).equals("-") && line.glyphs.size() > 1;
            optional.set(Math.max(0, folded.length() - 1), isHyphenated);
            optional.set(folded.length(), isHyphenated || last == SOFT_HYPHEN || isUnspaced(last));
            add(" ", line.last());
        }
    }

    private void add(String text, PlacedGlyph source) {
        folded.append(text);
        while (sources.size() < folded.length()) {
            sources.add(source);
        }
    }

    /** Thai, Lao, Burmese and Khmer too are written without spaces. */
    private static boolean isUnspaced(int c) {
        return GlyphTexts.isUnspaced(c) || (c >= 0xE00 && c <= 0x109F) || (c >= 0x1780 && c <= 0x17FF);
    }

    private String fold(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
        var plain = new StringBuilder();
        for (int i = 0; i < apart.length(); i++) {
            char c = apart.charAt(i);
            // In the scripts from Devanagari on, a mark is a letter's vowel and no mere accent.
            boolean isAccent = (c < 0x900 && GlyphTexts.isCombining(c)) || c == 'ـ';
            if ((matchAccents || !isAccent) && Character.getType(c) != Character.FORMAT) {
                plain.append(lookAlike(c));
            }
        }
        String result = plain.toString();
        return matchCase ? result : result.toUpperCase(Locale.ROOT);
    }

    private static char lookAlike(char c) {
        return switch (c) {
            case '‘', '’', 'ʼ' -> '\'';
            case '“', '”', '„' -> '"';
            case '‐', '‒', '–', '—', '−' -> '-';
            default -> c;
        };
    }

    /** Returns the start and end of each match in the page's text. */
    List<int[]> find(String query) {
        String wanted = GlyphTexts.plain(fold(GlyphTexts.plain(query))).strip();
        List<int[]> matches = new ArrayList<>();
        int start = wanted.isEmpty() ? -1 : folded.indexOf(wanted.substring(0, 1));
        while (start >= 0) {
            int end = matchEnd(wanted, start);
            boolean isMatch = end > 0 && isBoundary(start) && isBoundary(end);
            if (isMatch) {
                PlacedGlyph last = sources.get(end - 1);
                matches.add(new int[] {sources.get(start).index, last.index + last.text.length()});
            }
            start = folded.indexOf(wanted.substring(0, 1), isMatch ? end : start + 1);
        }
        return matches;
    }

    /** Returns where a match from an index ends, or -1. */
    private int matchEnd(String wanted, int start) {
        int at = start;
        for (int matched = 0; matched < wanted.length(); at++) {
            if (at < folded.length() && folded.charAt(at) == wanted.charAt(matched)) {
                matched++;
            } else if (at == folded.length() || !optional.get(at)) {
                return -1;
            }
        }
        return at;
    }

    private boolean isBoundary(int index) {
        if (index == 0 || index == folded.length()) {
            return true;
        }
        int after = folded.codePointAt(index);
        boolean splitsLetter = (matchAccents && GlyphTexts.isCombining(after)) || (after >= 0x1160 && after <= 0x11FF);
        return !splitsLetter && !(wholeWords && isInWord(folded.codePointBefore(index)) && isInWord(after));
    }

    private static boolean isInWord(int c) {
        boolean isMark = GlyphTexts.isCombining(c) || Character.getType(c) == Character.COMBINING_SPACING_MARK;
        return (Character.isLetterOrDigit(c) || isMark) && !isUnspaced(c);
    }
}
