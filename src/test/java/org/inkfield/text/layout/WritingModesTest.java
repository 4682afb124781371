package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.lines;
import static org.inkfield.text.layout.TestGlyphs.text;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingModesTest {
    /** Places characters one by one below each other. */
    private static List<PlacedGlyph> column(String characters, double drop) {
        List<PlacedGlyph> glyphs = new ArrayList<>();
        for (int i = 0; i < characters.length(); i++) {
            glyphs.addAll(at(0, -i * drop, characters.substring(i, i + 1)));
        }
        return glyphs;
    }

    private static List<Double> correctedAngles(List<PlacedGlyph> glyphs) {
        WritingModes.correct(glyphs);
        return glyphs.stream().map(PlacedGlyph::angle).toList();
    }

    @ParameterizedTest
    @CsvSource({"縦書き, 10, 270", "縦書き, 12, 270", "縦書き, 13, 0", "縦書き, 7, 0", "縦書, 10, 0", "abc, 10, 0"})
    void threeIdeographsAboutAnEmBelowEachOtherAreReadDownwards(String characters, double drop, double angle) {
        assertThat(correctedAngles(column(characters, drop))).containsOnly(angle);
    }

    @Test
    void aLineThatStartsBelowAColumnIsNotPartOfIt() {
        assertThat(correctedAngles(inOrder(column("縦書き", 10), at(0, -30, "横書"))))
                .containsExactly(270.0, 270.0, 270.0, 0.0, 0.0);
    }

    @Test
    void aTurnedColumnIsOneWordWhoseGlyphsStartAtTheMiddleOfTheirTops() {
        List<PlacedGlyph> glyphs = column("縦書き", 10);
        WritingModes.correct(glyphs);

        assertThat(lines(glyphs)).map(line -> text(line.glyphs)).containsExactly("縦書き");
        assertThat(glyphs.get(0).x).isEqualTo(5);
        assertThat(glyphs.get(0).y).isCloseTo(8.8, within(1e-9));
    }

    @Test
    void glyphsOfAVerticalFontSideBySideAreReadAcross() {
        List<PlacedGlyph> glyphs = inOrder(at(0, 0, "横"), at(10, 0, "書"));
        glyphs.replaceAll(PlacedGlyph::turned);

        assertThat(glyphs).map(PlacedGlyph::angle).containsOnly(270.0);
        assertThat(correctedAngles(glyphs)).containsOnly(0.0);
    }
}
