package org.inkfield.text.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.text.layout.TestGlyphs.at;
import static org.inkfield.text.layout.TestGlyphs.inOrder;
import static org.inkfield.text.layout.TestGlyphs.lines;
import static org.inkfield.text.layout.TestGlyphs.text;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Capitals stand for Hebrew letters, as in Unicode Standard Annex 9, so that the source reads from left to right. */
class LogicalOrderTest {
    private static String hebrew(String text) {
        return text.chars()
                .mapToObj(c -> Character.toString(c >= 'A' && c <= 'Z' ? 'א' + c - 'A' : c))
                .collect(Collectors.joining());
    }

    private static String typed(String shown, boolean isRightToLeft) {
        return text(new LogicalOrder(at(0, 0, hebrew(shown)), isRightToLeft).glyphs());
    }

    @ParameterizedTest
    @CsvSource({
        "FED CBA, ABC DEF",
        ".CBA, ABC.",
        "DC one two BA, AB one two CD",
        "DC 12.50 BA, AB 12.50 CD",
        "DC 15% BA, AB 15% CD",
        "DC java 17 BA, AB java 17 CD",
        "FE (DC) BA, AB (CD) EF",
        "FE )DC( BA, AB (CD) EF"
    })
    void aRightToLeftLineIsReversedButForNumbersAndLatinWords(String shown, String expected) {
        assertThat(typed(shown, true)).isEqualTo(hebrew(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "see DC BA now, see AB CD now",
        "see BA., see AB.",
        "a DC 12 BA b, a AB 12 CD b",
        "see (BA) now, see (AB) now"
    })
    void aLeftToRightLineReversesOnlyItsRightToLeftStretches(String shown, String expected) {
        assertThat(typed(shown, false)).isEqualTo(hebrew(expected));
    }

    @ParameterizedTest
    @CsvSource({"CBA, true", "DC one BA, true", "one BA two, false", ".one BA, true", "one BA., false"})
    void aLinesEndsAndItsFullStopTellItsDirection(String shown, boolean expected) {
        assertThat(lines(at(0, 0, hebrew(shown))).get(0).isRightToLeft).isEqualTo(expected);
    }

    @Test
    void aLineWithLatinAtBothEndsFollowsAPageOfHebrew() {
        List<Line> lines = lines(inOrder(at(0, 12, hebrew("ABCDEFGHIJ".repeat(3))), at(0, 0, hebrew("x BA y"))));

        assertThat(text(lines.get(1).glyphs)).isEqualTo(hebrew("y AB x"));
    }
}
