package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.sized;
import static org.inkfield.text.layout.TestGlyphs.style;
import static org.inkfield.text.layout.TestGlyphs.styled;
import static org.inkfield.text.layout.TestGlyphs.text;

import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.object.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordGapsTest {
    private static String words(List<PlacedGlyph> glyphs) {
        return text(WordGaps.spaced(glyphs, 0.13));
    }

    /** Places letters one by one, with the same gap in points after each. */
    private static List<PlacedGlyph> spread(String letters, double gap) {
        return IntStream.range(0, letters.length())
                .mapToObj(i -> at(i * (5 + gap), 0, letters.substring(i, i + 1)).get(0))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"9, abcd", "10, abcd", "11.2, abcd", "11.4, ab cd", "200, ab cd"})
    void aGapWiderThanTheWordGapPartsWords(double x, String expected) {
        assertThat(words(inOrder(at(0, 0, "ab"), at(x, 0, "cd")))).isEqualTo(expected);
    }

    @Test
    void aGapIsMeasuredInTheLargerOfTwoSizes() {
        assertThat(words(inOrder(at(0, 0, "ab"), at(12, 0, "C")))).isEqualTo("ab C");
        assertThat(words(inOrder(at(0, 0, "ab"), sized(20, 12, 0, "C")))).isEqualTo("abC");
    }

    @ParameterizedTest
    @CsvSource({"1, abc", "-1, ab c"})
    void aStepBackOfOverHalfAnEmFromTheLastGlyphsStartPartsWords(double x, String expected) {
        assertThat(words(inOrder(at(0, 0, "ab"), at(x, 0, "c")))).isEqualTo(expected);
    }

    @Test
    void spacesAndGapsTogetherMakeOneSpaceAndNoneAtTheEnds() {
        assertThat(words(inOrder(at(0, 0, "  a   b "), at(90, 0, " c ")))).isEqualTo("a b c");
    }

    @ParameterizedTest
    @CsvSource({"京, 14.9, 東京", "京, 15.1, 東 京", "a, 12, 東 a"})
    void onlyHalfAnEmPartsTwoIdeographs(String next, double x, String expected) {
        assertThat(words(inOrder(at(0, 0, "東"), at(x, 0, next)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"WIDE, 2, WIDE", "WIDE, 2.5, W I D E", "WID, 2, W I D", "+-+-, 2, + - + -"})
    void fourOrMoreLettersSpreadByLessThanASpaceAreOneWord(String letters, double gap, String expected) {
        assertThat(words(spread(letters, gap))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.5, WIDE", "0.7, W I D E"})
    void characterSpacingMayBeWiderThanASpace(double spacing, String expected) {
        assertThat(words(styled(style(Matrix.scaling(10, 10), spacing), 0, 0, "WIDE")))
                .isEqualTo(expected);
    }

    @Test
    void aSpaceThatIsSteppedBackOverPartsDigitsButNotLetters() {
        assertThat(words(inOrder(at(0, 0, "ab "), at(10, 0, "cd")))).isEqualTo("abcd");
        assertThat(words(inOrder(at(0, 0, "12 "), at(10, 0, "34")))).isEqualTo("12 34");
    }
}
