package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.inkfield.geometry.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures are those of appearances that Acrobat wrote for the same boxes. */
class AcrobatFiguresTest {
    private static final String MULTILINE = "/Ff 4096";
    private static final String COMB = "/Ff 16777216/MaxLen 10";

    private static WidgetStyle style(double width, double height, String entries) {
        return Painted.text(width, height, entries).style();
    }

    private static void assertAt(FieldLayout.Placed line, double x, double y) {
        assertThat(line.x()).isCloseTo(x, within(0.06));
        assertThat(line.y()).isCloseTo(y, within(0.06));
    }

    private static boolean isWhollyShown(WidgetStyle style, FieldLayout layout) {
        Box clip = style.clip().inset(-0.31);
        return layout.lines().stream()
                .map(FieldLayout.Placed::ink)
                .allMatch(ink -> ink.height() == 0 || (ink.y() >= clip.y() && ink.top() <= clip.top()));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2, 6.548",
        "/Q 1, 64.992, 6.548",
        "/Q 2, 127.984, 6.548",
        "/DA(/HeBo 11 Tf), 2, 6.732",
        "/DA(/Cour 8 Tf), 2, 8.344",
        "/BS<</W 3>>/MK<</BC[0]>>, 6, 6.548",
        "/BS<</S/I>>/MK<</BC[0]>>, 4, 6.548"
    })
    void placesOneLine(String entries, double x, double y) {
        assertAt(style(150, 22, entries).layout("123", false).lines().get(0), x, y);
    }

    @Test
    void sizesOneLineByHeightOrWidth() {
        assertThat(style(474, 13.563, "/DA(/Helv 0 Tf)").layout("U.S.", false).size())
                .isCloseTo(8.567, within(0.01));
        assertThat(style(226.944, 156, "/DA(/Helv 0 Tf)")
                        .layout("Singleline - auto", false)
                        .size())
                .isCloseTo(31.112, within(0.02));
    }

    @Test
    void wrapsFromTheTop() {
        FieldLayout layout = style(60, 50, MULTILINE).layout("one two three\r\nfour", false);
        assertThat(layout.lines()).hasSize(3);
        assertAt(layout.lines().get(0), 2, 34.128);
        assertAt(layout.lines().get(2), 2, 34.128 - 2 * 13.872);
        assertThat(layout.overflows()).isFalse();
        assertThat(style(60, 50, MULTILINE).layout("a\nb\nc\nd\ne", false).overflows())
                .isTrue();
    }

    @Test
    void sizesSeveralLinesFromTwelveDown() {
        WidgetStyle style = style(100, 50, MULTILINE + "/DA(/Helv 0 Tf)");
        assertThat(style.layout("short", false).size()).isEqualTo(12);
        assertThat(style.layout("word ".repeat(30), false).size()).isBetween(5.0, 8.0);
        assertThat(style.layout("word ".repeat(900), false).size()).isEqualTo(4);
    }

    @Test
    void aBoxLowerThanALineShowsItsText() {
        WidgetStyle style = style(100, 12, MULTILINE);
        assertThat(isWhollyShown(style, style.layout("Agy", false))).isTrue();
    }

    @Test
    void rightToLeftParagraphsStartAtTheRightUnlessTheFieldSaysLeft() {
        assertThat(style(200, 50, MULTILINE)
                        .layout("שלום", false)
                        .lines()
                        .get(0)
                        .x())
                .isGreaterThan(150);
        assertThat(style(200, 50, MULTILINE + "/Q 0")
                        .layout("שלום", false)
                        .lines()
                        .get(0)
                        .x())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 9.85", "1, 63.85", "2, 144.85"})
    void fillsACombFromTheCellThatQuaddingNames(int quadding, double x) {
        FieldLayout layout =
                style(270, 20, COMB + "/DA(/Helv 8 Tf)/Q " + quadding).layout("WIaqg", false);
        assertAt(layout.lines().get(0), x, 7.032);
        assertAt(layout.lines().get(1), x + 30.27, 7.032);
    }

    @Test
    void raisesDescendersInALowComb() {
        assertAt(
                style(270, 10, COMB + "/DA(/Helv 8 Tf)")
                        .layout("WIaqg", false)
                        .lines()
                        .get(0),
                9.85,
                2.628);
    }

    @Test
    void emptyTextHasALineForTheCaret() {
        for (String entries : List.of("", MULTILINE, COMB)) {
            assertThat(style(150, 40, entries).layout("", false).lines()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"น้ำผึ้งที่นี่", "ភ្នំពេញ", "مُحَمَّد", "ಶ್ರೀ", "Ễ"})
    void neverCutsATallScript(String text) {
        WidgetStyle style = style(150, 12, "/MK<</BC[0]>>");
        FieldLayout layout = style.layout(text, false);
        assertThat(isWhollyShown(style, layout)).isTrue();
        assertThat(layout.overflows()).isFalse();
    }

    @Test
    void keepsTheStartOfALongLineInView() {
        assertThat(style(40, 22, "/Q 2")
                        .layout("much too long", false)
                        .lines()
                        .get(0)
                        .x())
                .isEqualTo(2);
    }

    @Property(tries = 150, seed = "7")
    void whatIsNotReportedAsCutIsWhollyShown(
            @ForAll @IntRange(min = 8, max = 200) int width,
            @ForAll @IntRange(min = 6, max = 90) int height,
            @ForAll("entries") String entries,
            @ForAll("texts") String text,
            @ForAll boolean shrink) {
        WidgetStyle style = style(width, height, entries);
        FieldLayout layout = style.layout(text, shrink);
        if (layout.overflows()) {
            assertThat(!shrink || layout.isSmallest()).isTrue();
        } else {
            assertThat(isWhollyShown(style, layout)).isTrue();
        }
    }

    @Provide
    Arbitrary<String> entries() {
        return Arbitraries.of("", MULTILINE, COMB)
                .flatMap(kind -> Arbitraries.of("", "/DA(/Helv 0 Tf)", "/DA(/TiRo 20 Tf)/MK<</BC[0]>>")
                        .map(kind::concat));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("Ag", " ", "\n", "É", "李", "سارة", "ที่", "W")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
