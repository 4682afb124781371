package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.sized;
import static org.inkfield.text.layout.TestGlyphs.style;
import static org.inkfield.text.layout.TestGlyphs.styled;
import static org.inkfield.text.layout.TestGlyphs.text;

import java.util.List;
import org.inkfield.object.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineGroupingTest {
    private static final double TOLERANCE = 0.5;

    private static List<String> inContentOrder(List<PlacedGlyph> glyphs) {
        return texts(LineGrouping.inContentOrder(Chunk.split(glyphs, TOLERANCE), TOLERANCE));
    }

    private static List<String> byPosition(List<PlacedGlyph> glyphs) {
        return texts(LineGrouping.byPosition(Chunk.split(glyphs, TOLERANCE), TOLERANCE));
    }

    private static List<String> texts(List<List<Chunk>> lines) {
        return lines.stream().map(line -> text(OutOfOrderGlyphs.inPlace(line))).toList();
    }

    @ParameterizedTest
    @CsvSource({"4.9, 1", "-4.9, 1", "5.1, 2", "-5.1, 2"})
    void baselinesWithinTheToleranceMakeOneLine(double rise, int count) {
        List<PlacedGlyph> glyphs = inOrder(at(0, 0, "ab"), at(50, rise, "cd"));

        assertThat(inContentOrder(glyphs)).hasSize(count);
        assertThat(byPosition(glyphs)).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"9, 1", "11, 2"})
    void aHugeLetterAtMostDoublesTheTolerance(double rise, int count) {
        assertThat(inContentOrder(inOrder(sized(60, 0, 0, "A"), at(50, rise, "small"))))
                .hasSize(count);
    }

    @Test
    void aSubscriptAfterASuperscriptIsMeasuredFromTheMainBaseline() {
        assertThat(inContentOrder(inOrder(at(0, 0, "x"), sized(6, 5, 4, "2"), sized(6, 8, -3, "i"))))
                .containsExactly("x2i");
    }

    @Test
    void sortingReadsFromTheTopAndThenFromTheLeft() {
        List<PlacedGlyph> glyphs = inOrder(at(50, 0, "d"), at(50, 12, "b"), at(0, 0, "c"), at(0, 12, "a"));

        assertThat(inContentOrder(glyphs)).containsExactly("d", "b", "c", "a");
        assertThat(byPosition(glyphs)).containsExactly("ab", "cd");
    }

    @Test
    void theDirectionWithMostTextIsReadFirst() {
        StringStyle upwards = style(new Matrix(0, 10, -10, 0, 0, 0), 0);
        List<PlacedGlyph> glyphs = inOrder(styled(upwards, 0, 0, "margin"), at(20, 0, "two words"));

        assertThat(inContentOrder(glyphs)).containsExactly("margin", "two words");
        assertThat(byPosition(glyphs)).containsExactly("two words", "margin");
    }

    @ParameterizedTest
    @CsvSource({"5, ape", "7, aep"})
    void aLateGlyphGoesBackOnlyIntoAHoleThatItFits(double x, String expected) {
        assertThat(inContentOrder(inOrder(at(0, 0, "a"), at(10.5, 0, "e"), at(x, 0, "p"))))
                .containsExactly(expected);
    }
}
