package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccentsTest {
    private static List<String> merged(List<PlacedGlyph> glyphs) {
        return Accents.merged(glyphs).stream().map(PlacedGlyph::text).toList();
    }

    @ParameterizedTest
    @CsvSource({"e, ´, é", "u, ¨, ü", "c, ¸, ç", "s, ˇ, š", "ı, ^, î"})
    void anAccentOverALetterIsComposedWhicheverIsShownFirst(String letter, String accent, String expected) {
        assertThat(merged(inOrder(at(0, 0, letter), at(0, 0, accent)))).containsExactly(expected);
        assertThat(merged(inOrder(at(0, 0, accent), at(0, 0, letter)))).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"2, áe", "3, aé"})
    void anAccentBelongsToTheLetterUnderItsMiddle(double x, String expected) {
        assertThat(text(Accents.merged(inOrder(at(0, 0, "a"), at(x, 0, "´"), at(5, 0, "e")))))
                .isEqualTo(expected);
    }

    @Test
    void anAccentBesideALetterOverADigitOrOnAnotherLineStaysACharacter() {
        assertThat(merged(at(0, 0, "a^b"))).containsExactly("a", "^", "b");
        assertThat(merged(inOrder(at(0, 0, "2"), at(0, 0, "^")))).containsExactly("2", "^");
        assertThat(merged(inOrder(at(0, 0, "a"), at(0, 12, "^")))).containsExactly("a", "^");
    }

    @Test
    void aCombiningMarkReachesItsLetterFromUpTo0Point6Em() {
        assertThat(merged(inOrder(at(0, 0, "e"), at(10.9, 0, "\u0301")))).containsExactly("e\u0301");
        assertThat(merged(inOrder(at(0, 0, "e"), at(11.1, 0, "\u0301")))).containsExactly("e", "\u0301");
    }

    @Test
    void aThaiMarkFollowsItsLetterEvenIfItStandsOverTheNext() {
        assertThat(merged(inOrder(at(0, 0, "ก"), at(7, 0, "\u0E34"), at(5, 0, "น"))))
                .containsExactly("ก\u0E34", "น");
    }

    @Test
    void aGlyphWithoutTextLengthensTheOneBeforeIt() {
        List<PlacedGlyph> glyphs = at(0, 0, "a?b");
        glyphs.get(1).text = "";

        assertThat(Accents.merged(glyphs)).map(glyph -> glyph.length).containsExactly(10.0, 5.0);
    }
}
