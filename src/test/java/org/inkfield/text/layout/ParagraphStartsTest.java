package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.lines;
import static org.inkfield.text.layout.TestGlyphs.sized;

import java.util.List;
import org.inkfield.reading.TextOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParagraphStartsTest {
    private static boolean[] starts(List<PlacedGlyph> glyphs) {
        return ParagraphStarts.find(lines(glyphs), TextOptions.defaults());
    }

    /** Three lines 12 pt apart, whose last baseline is at 0, and then another. */
    private static boolean startsAfterAParagraph(List<PlacedGlyph> line) {
        String full = "twenty letters wide,";
        return starts(inOrder(at(0, 24, full), at(0, 12, full), at(0, 0, full), line))[3];
    }

    @ParameterizedTest
    @CsvSource({"12, false", "15.5, false", "15.7, true", "-24, true"})
    void aDropOfOver1Point3LinesOrAClimbStartsAParagraph(double drop, boolean expected) {
        assertThat(startsAfterAParagraph(at(0, -drop, "next"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"7.9, false", "8.1, true", "-8.1, true"})
    void anIndentOf0Point8EmEitherWayStartsAParagraph(double x, boolean expected) {
        assertThat(startsAfterAParagraph(at(x, -12, "next"))).isEqualTo(expected);
    }

    @Test
    void aCentredLineIsNotIndented() {
        assertThat(startsAfterAParagraph(at(40, -12, "next"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"11.4, false", "11.6, true", "8.8, false", "8.6, true"})
    void aChangeOfSizeByOver15PercentStartsAParagraph(double size, boolean expected) {
        assertThat(startsAfterAParagraph(sized(size, 0, -12, "next"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"•", "-", "1.", "2.3.", "a)", "(iv)", "XII.", "[7]"})
    void aListMarkerStartsAParagraph(String marker) {
        assertThat(starts(inOrder(at(0, 12, "Bring along these things:"), at(0, 0, marker + " item"))))
                .containsExactly(true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999. Then", "etc. and", "(see) it", "-5 degrees", "1."})
    void yearsWordsAndALoneNumberAreNoMarkers(String line) {
        assertThat(starts(inOrder(at(0, 12, "Bring along these things:"), at(0, 0, line))))
                .containsExactly(true, false);
    }

    @Test
    void aRightToLeftParagraphIsIndentedFromTheRight() {
        List<PlacedGlyph> indented = inOrder(at(0, 36, "אבגדהוזחטי"), at(0, 24, "אבגדהוזחטי"), at(0, 12, "אבגדהוזח"));
        List<PlacedGlyph> ragged = inOrder(at(0, 36, "אבגדהוזחטי"), at(0, 24, "אבגדהוזחטי"), at(10, 12, "אבגדהוזח"));

        assertThat(starts(indented)).containsExactly(true, false, true);
        assertThat(starts(ragged)).containsExactly(true, false, false);
    }
}
