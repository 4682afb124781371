package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a passage in one look and language, or a field or picture. Each is one span for the typesetter.
 *
 * @param inset what stands here in place of text, if anything
 */
record PassageSpan(
        String text,
        InlineStyle look,
        String language,
        @Nullable Inset inset) {
    /** Splits a passage wherever its look or its language changes. Punctuation goes with the letters before it. */
    static List<PassageSpan> split(
            Passage passage, Scripts scripts, String usualLanguage, Function<Inline, Inset> sizer) {
        String whole = passage.text();
        List<PassageSpan> pieces = new ArrayList<>();
        Map<Character.UnicodeScript, String> languages = new HashMap<>();
        Function<Integer, String> languageOf =
                c -> languages.computeIfAbsent(Scripts.script(c), script -> scripts.language(script, whole));
        String language = whole.codePoints()
                .mapToObj(languageOf::apply)
                .filter(tag -> !tag.isEmpty())
                .findFirst()
                .orElse(usualLanguage);
        for (Inline inline : passage.inlines()) {
            if (!(inline instanceof Inline.Words words)) {
                pieces.add(new PassageSpan("", InlineStyle.PLAIN, language, sizer.apply(inline)));
                continue;
            }
            String text = words.text();
            InlineStyle look = words.look();
            int start = 0;
            for (int i = 0;
                    i < text.length() && look.language().isEmpty();
                    i += Character.charCount(text.codePointAt(i))) {
                String here = languageOf.apply(text.codePointAt(i));
                if (!here.isEmpty() && !here.equals(language)) {
                    add(pieces, text.substring(start, i), look, language);
                    start = i;
                    language = here;
                }
            }
            add(pieces, text.substring(start), look, look.language().isEmpty() ? language : look.language());
        }
        return pieces.isEmpty() ? List.of(new PassageSpan("", InlineStyle.PLAIN, language, null)) : pieces;
    }

    /** Like pieces are joined, so that kerning and joining carry on across a placeholder's edge. */
    private static void add(List<PassageSpan> pieces, String text, InlineStyle look, String language) {
        PassageSpan last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && last.inset == null && last.look.equals(look) && last.language.equals(language)) {
            pieces.set(pieces.size() - 1, new PassageSpan(last.text + text, look, language, null));
        } else if (!text.isEmpty()) {
            pieces.add(new PassageSpan(text, look, language, null));
        }
    }

    /** Returns the language that most of the text is in. */
    static String mainLanguage(List<PassageSpan> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0).language;
        }
        Map<String, Integer> lengths = new LinkedHashMap<>();
        pieces.forEach(piece -> lengths.merge(piece.language, piece.text.length(), Integer::sum));
        return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    boolean stretches() {
        return inset != null && inset.stretches();
    }
}
