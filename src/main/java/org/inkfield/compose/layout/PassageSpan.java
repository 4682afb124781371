package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a passage in one style and language, or a field or picture. Each is one span for the typesetter.
 *
 * @param inlineBox what stands here in place of text, if anything
 */
record PassageSpan(
        String text,
        InlineStyle style,
        String language,
        @Nullable InlineBox inlineBox) {
    /** Splits a passage wherever its style or its language changes. Punctuation goes with the letters before it. */
    static List<PassageSpan> split(
            Passage passage, Scripts scripts, String usualLanguage, Function<Inline, InlineBox> sizer) {
        String whole = passage.text();
        FlowLimits.checkParagraph(whole.length());
        List<PassageSpan> spans = new ArrayList<>();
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
                spans.add(new PassageSpan("", InlineStyle.PLAIN, language, sizer.apply(inline)));
                continue;
            }
            String text = words.text();
            InlineStyle style = words.style();
            int start = 0;
            for (int i = 0;
                    i < text.length() && style.language().isEmpty();
                    i += Character.charCount(text.codePointAt(i))) {
                String here = languageOf.apply(text.codePointAt(i));
                if (!here.isEmpty() && !here.equals(language)) {
                    add(spans, text.substring(start, i), style, language);
                    start = i;
                    language = here;
                }
            }
            add(spans, text.substring(start), style, style.language().isEmpty() ? language : style.language());
        }
        return spans.isEmpty() ? List.of(new PassageSpan("", InlineStyle.PLAIN, language, null)) : joined(spans);
    }

    private static void add(List<PassageSpan> spans, String text, InlineStyle style, String language) {
        if (!text.isEmpty()) {
            spans.add(new PassageSpan(text, style, language, null));
            Typesetter.checkRuns(spans.size());
        }
    }

    /** Like spans are joined, so that kerning and joining carry on across a placeholder's edge. */
    private static List<PassageSpan> joined(List<PassageSpan> spans) {
        List<PassageSpan> joined = new ArrayList<>();
        for (int first = 0, next; first < spans.size(); first = next) {
            PassageSpan span = spans.get(first);
            var text = new StringBuilder(span.text);
            for (next = first + 1; next < spans.size() && span.isLike(spans.get(next)); next++) {
                text.append(spans.get(next).text);
            }
            joined.add(next == first + 1 ? span : new PassageSpan(text.toString(), span.style, span.language, null));
        }
        return joined;
    }

    private boolean isLike(PassageSpan other) {
        return inlineBox == null
                && other.inlineBox == null
                && style.equals(other.style)
                && language.equals(other.language);
    }

    /** Returns the language that most of the text is in. */
    static String mainLanguage(List<PassageSpan> spans) {
        if (spans.size() == 1) {
            return spans.get(0).language;
        }
        Map<String, Integer> lengths = new LinkedHashMap<>();
        spans.forEach(span -> lengths.merge(span.language, span.text.length(), Integer::sum));
        return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** A footnote's mark is made small and raised where its digits have no raised forms of their own. */
    boolean isRaised() {
        return style.note() != 0 && Character.isDigit(text.codePointAt(0));
    }

    boolean stretches() {
        return inlineBox != null && inlineBox.stretches();
    }
}
