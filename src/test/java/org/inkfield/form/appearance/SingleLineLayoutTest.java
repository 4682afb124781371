package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.inkfield.object.Dictionary;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Courier's glyphs are 0.6 em wide. Helvetica's capitals are 0.718 em tall. */
class SingleLineLayoutTest {
    private static final String COURIER = "/DA(/Cour 10 Tf)";

    @Test
    void marksClipsAndShowsTheText() {
        assertThat(Painted.text(100, 20, "/MK<</BC[0]>>").showing("Hi"))
                .containsSubsequence("S", "/Tx BMC", "q", "1 1 98 18 re", "W", "n", "BT", "/Helv 12 Tf", "(Hi) Tj")
                .endsWith("ET", "Q", "EMC");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2",
        "/Q 1, 35",
        "/Q 2, 68",
        "/BS<</W 0>>, 2",
        "/BS<</W 3>>, 6",
        "/BS<</W 3>>/Q 2, 64",
        "/BS<</W 2/S/B>>, 8"
    })
    void alignsTheTextBetweenTwiceThePadding(String entries, double x) {
        assertThat(Painted.text(100, 30, COURIER + entries)
                        .layout("12345")
                        .lines()
                        .get(0)
                        .x())
                .isCloseTo(x, within(0.001));
    }

    @Test
    void theFormsQuaddingServesFieldsWithoutTheirOwn() {
        assertThat(new Painted(TestForm.text(100, 30, COURIER).form("/Q 2"))
                        .layout("12345")
                        .lines()
                        .get(0)
                        .x())
                .isCloseTo(68, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {16, 22, 80})
    void centresTheCapitals(double height) {
        assertThat(Painted.text(100, height, "").layout("H").lines().get(0).y())
                .isCloseTo((height - 0.718 * 12) / 2, within(0.2));
    }

    @Test
    void raisesDescendersThatTheBorderWouldCut() {
        assertThat(Painted.text(100, 14, "/MK<</BC[0]>>")
                        .layout("gy")
                        .lines()
                        .get(0)
                        .ink()
                        .y())
                .isCloseTo(1, within(0.001));
    }

    @Test
    void anAutomaticSizeFitsTheWidthDownToFourPoints() {
        Painted field = Painted.text(64, 40, "/DA(/Cour 0 Tf)");
        assertThat(field.layout("x".repeat(10)).size()).isCloseTo(60 / (10 * 0.6), within(0.002));
        assertThat(field.layout("x".repeat(50)).size()).isEqualTo(4);
        assertThat(field.layout("x".repeat(50)).overflows()).isTrue();
    }

    @Test
    void aFixedSizeShrinksOnlyWhenAskedTo() {
        WidgetStyle style = Painted.text(64, 20, COURIER).style();
        assertThat(style.layout("x".repeat(10), false).overflows()).isFalse();
        assertThat(style.layout("x".repeat(20), false).overflows()).isTrue();
        assertThat(style.layout("x".repeat(20), false).size()).isEqualTo(10);
        assertThat(style.layout("x".repeat(20), true).size()).isCloseTo(5, within(0.002));
    }

    @Test
    void aPasswordShowsAnAsteriskForEachCharacter() {
        assertThat(Painted.text(100, 20, "/Ff 8192").showing("e\u0301李x")).contains("(***) Tj");
    }

    @ParameterizedTest
    @CsvSource({"90, 100 20, 0 1 -1 0 20 0", "180, 20 100, -1 0 0 -1 20 100", "-90, 100 20, 0 -1 1 0 0 100"})
    void turnsByTheMatrixAlone(int degrees, String size, String matrix) {
        Painted field = Painted.text(20, 100, "/MK<</R " + degrees + ">>");
        Dictionary entries = field.stream("a").dictionary();
        assertThat(Painted.spelled(entries.get("BBox"))).isEqualTo("[0 0 " + size + "]");
        assertThat(Painted.spelled(entries.get("Matrix"))).isEqualTo("[" + matrix + "]");
        assertThat(field.showing("a")).noneMatch(operator -> operator.endsWith(" cm"));
    }
}
