package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.lines;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.reading.SearchOption;
import org.inkfield.reading.TextOptions;
import org.inkfield.reading.TextSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    /** A slash in the text starts a new line. */
    private static List<TextSpan> find(String text, String query, SearchOption... options) {
        List<PlacedGlyph> glyphs = new ArrayList<>();
        String[] texts = text.split("/", -1);
        for (int i = 0; i < texts.length; i++) {
            glyphs.addAll(at(0, -12 * i, texts[i]));
        }
        var page = new ArrangedPage(
                1,
                new Box(0, 0, 612, 792),
                lines(glyphs),
                new boolean[texts.length],
                TextOptions.defaults().withLineSeparator("/"));
        return page.find(query, options);
    }

    @ParameterizedTest
    @CsvSource({
        "Straße, STRASSE",
        "naïve, naive",
        "naive, naïve",
        "“so”, \"so\"",
        "1–2, 1-2",
        "ＡＢ, ab",
        "office, oﬃce",
        "a b, a\u00A0 b"
    })
    void whatLooksAlikeMatches(String text, String query) {
        assertThat(find(text, query)).map(TextSpan::text).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource({
        "one/two, one two",
        "exam-/ple, example",
        "exam-/ple, exam-ple",
        "exam\u00AD/ple, example",
        "東/京, 東京",
        "ภา/ษา, ภาษา"
    })
    void aMatchRunsOverALinesEnd(String text, String query) {
        assertThat(find(text, query)).map(TextSpan::text).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource({"one/two, onetwo", "exam-ple, example", "one two, onetwo", "ก\u0E34น, กน", "한, 하"})
    void spacesInnerHyphensVowelSignsAndWholeSyllablesCount(String text, String query) {
        assertThat(find(text, query)).isEmpty();
    }

    @Test
    void matchesDoNotOverlap() {
        assertThat(find("aaaaa", "aa")).map(TextSpan::start).containsExactly(0, 2);
    }

    @Test
    void aWholeWordEndsAtPunctuationButNotAtADigit() {
        assertThat(find("cat cats (cat) cat5 bobcat", "cat", SearchOption.WHOLE_WORDS))
                .map(TextSpan::start)
                .containsExactly(0, 10);
    }

    @Test
    void anyStretchOfIdeographsIsAWholeWord() {
        assertThat(find("東京都庁", "京都", SearchOption.WHOLE_WORDS))
                .map(TextSpan::start)
                .containsExactly(1);
    }

    @Test
    void caseAndAccentsCountEachByItsOwnOption() {
        assertThat(find("e E é É", "é", SearchOption.MATCH_CASE))
                .map(TextSpan::text)
                .containsExactly("e", "é");
        assertThat(find("e E é É", "é", SearchOption.MATCH_ACCENTS))
                .map(TextSpan::text)
                .containsExactly("é", "É");
        assertThat(find("e E é É", "e", SearchOption.MATCH_ACCENTS))
                .map(TextSpan::text)
                .containsExactly("e", "E");
    }
}
