package org.inkfield.compose.layout;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.HyphenationPatterns;
import org.jspecify.annotations.Nullable;

/** Finds where a passage's words may be divided. What a reader may have to type or look up stays whole. */
final class Hyphenation {
    private static final int SHORTEST_WORD = 5;
    private static final int LONGEST_WORD = 100;

    /** A value of up to this many words is taken for a name or a reference, and a longer one for prose. */
    private static final int LONGEST_NAME = 5;

    /** Addresses, paths and codes have these, and an author who sets a soft hyphen has chosen already. */
    private static final String TELLING = "@/\\_=#%&+<>|~\u00AD";

    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");

    private Hyphenation() {}

    /** Returns indexes in the text that the spans make, outside some names. */
    static BitSet places(String text, List<PassageSpan> spans, Set<String> names, Scripts scripts) {
        BitSet prose = prose(text);
        var places = new BitSet();
        int start = 0;
        for (PassageSpan span : spans) {
            int end = start + (span.inlineBox() == null ? span.text().length() : 1);
            HyphenationPatterns patterns = patterns(span, scripts);
            for (int word = start, next; patterns != null && word < end; word = next + 1) {
                next = word;
                while (next < end && Character.isLetter(text.charAt(next))) {
                    next++;
                }
                if (prose.get(word) && isWord(text, word, next) && !names.contains(text.substring(word, next))) {
                    int offset = word;
                    patterns.places(text.substring(word, next)).stream().forEach(at -> places.set(offset + at));
                }
            }
            start = end;
        }
        return places;
    }

    static Set<String> names(Passage passage) {
        Set<String> names = new HashSet<>();
        for (Inline inline : passage.inlines()) {
            if (inline instanceof Inline.Words words && words.style().isValue()) {
                List<String> parts = List.of(NO_LETTERS.split(words.text().strip(), LONGEST_NAME + 1));
                names.addAll(parts.size() <= LONGEST_NAME ? parts : List.of());
            }
        }
        return names;
    }

    /** The patterns of a language that was only guessed would divide another's words wrongly. */
    private static @Nullable HyphenationPatterns patterns(PassageSpan span, Scripts scripts) {
        InlineStyle style = span.style();
        boolean isNamed =
                !style.language().isEmpty() || scripts.named(span.language()).equals(span.language());
        return span.inlineBox() == null && isNamed && !style.code() ? HyphenationPatterns.of(span.language()) : null;
    }

    /** Marks what stands between spaces and is no address, code or number. */
    private static BitSet prose(String text) {
        var prose = new BitSet();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            boolean isProse = true;
            for (end = start; end < text.length() && !Character.isWhitespace(text.charAt(end)); end++) {
                char c = text.charAt(end);
                boolean joinsParts = (c == '.' || c == ':') && isLetterAt(text, end + 1);
                isProse &= !joinsParts && !Character.isDigit(c) && TELLING.indexOf(c) < 0;
            }
            prose.set(start, end, isProse);
        }
        return prose;
    }

    /** A part of a word, such as one in another style, has other places. Capitals within tell of an abbreviation. */
    private static boolean isWord(String text, int start, int end) {
        return end - start >= SHORTEST_WORD
                && end - start <= LONGEST_WORD
                && !isLetterAt(text, start - 1)
                && !isLetterAt(text, end)
                && text.substring(start + 1, end).chars().noneMatch(Character::isUpperCase);
    }

    private static boolean isLetterAt(String text, int index) {
        return index >= 0
                && index < text.length()
                && (Character.isLetter(text.charAt(index))
                        || Character.getType(text.charAt(index)) == Character.NON_SPACING_MARK);
    }
}
