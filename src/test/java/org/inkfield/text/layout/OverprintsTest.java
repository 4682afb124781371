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

class OverprintsTest {
    private static String afterBold(List<PlacedGlyph> second) {
        return text(Overprints.without(inOrder(at(100, 100, "bold"), second)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, bold", "1.4, 1.4, bold", "-1.4, -1.4, bold", "1.6, 0, boldbold", "0, -1.6, boldbold"})
    void aStringWithin0Point15EmOfItsOriginalIsACopy(double dx, double dy, String expected) {
        assertThat(afterBold(at(100 + dx, 100 + dy, "bold"))).isEqualTo(expected);
    }

    @Test
    void aCopyMayRepeatOnlySomeOfTheLetters() {
        assertThat(afterBold(at(105, 100, "ol"))).isEqualTo("bold");
    }

    @Test
    void oneDifferentLetterKeepsTheWholeString() {
        assertThat(afterBold(at(100, 100, "bolt"))).isEqualTo("boldbolt");
    }

    @Test
    void anotherSizeOrDirectionIsNoCopy() {
        assertThat(afterBold(sized(11, 100, 100, "b"))).isEqualTo("boldb");
        assertThat(afterBold(styled(style(new Matrix(0, 10, -10, 0, 0, 0), 0), 100, 100, "b")))
                .isEqualTo("boldb");
    }

    @Test
    void doubleLettersAndStackedMarksAreKept() {
        assertThat(text(Overprints.without(at(0, 0, "all\u0301\u0301")))).isEqualTo("all\u0301\u0301");
    }
}
