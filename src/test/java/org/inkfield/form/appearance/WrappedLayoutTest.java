package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Helvetica's figures are 0.556 em wide and its space 0.278. Its bounding box, and so a line, is 1.156 em tall. */
class WrappedLayoutTest {
    private static final String MULTILINE = "/Ff 4096/DA(/Helv 10 Tf)";

    @ParameterizedTest
    @CsvSource({"51.5, 1", "51, 2"})
    void breaksAtTheSpaceOnceALinePassesTheSidePaddings(double width, int lines) {
        // The text is 47.26 wide.
        assertThat(Painted.text(width, 60, MULTILINE).layout("1234 5678").lines())
                .hasSize(lines);
    }

    @Test
    void breaksAWordThatIsWiderThanTheBox() {
        assertThat(Painted.text(30, 60, MULTILINE).showing("1234567890"))
                .filteredOn(operator -> operator.endsWith("Tj"))
                .containsExactly("(1234) Tj", "(5678) Tj", "(90) Tj");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void setsEachParagraphOneLineLowerFromTheTopPadding(String lineBreak) {
        FieldLayout layout = Painted.text(100, 60, MULTILINE).layout("1" + lineBreak + lineBreak + "3");
        assertThat(layout.lines().stream().mapToDouble(FieldLayout.Placed::y).toArray())
                .containsExactly(new double[] {58 - 11.56, 58 - 2 * 11.56, 58 - 3 * 11.56}, within(0.001));
    }

    @Test
    void alignsEachLineByItself() {
        FieldLayout layout = Painted.text(100, 60, MULTILINE + "/Q 2").layout("1\n234");
        assertThat(layout.lines().stream().mapToDouble(FieldLayout.Placed::x).toArray())
                .containsExactly(new double[] {98 - 5.56, 98 - 3 * 5.56}, within(0.001));
    }

    @Test
    void shrinksNoFurtherThanTheLinesNeed() {
        WidgetStyle style = Painted.text(100, 40, MULTILINE).style();
        assertThat(style.layout("1\n2\n3\n4\n5", false).overflows()).isTrue();
        FieldLayout shrunk = style.layout("1\n2\n3\n4\n5", true);
        assertThat(shrunk.overflows()).isFalse();
        assertThat(shrunk.size()).isBetween(36 / (6 * 1.156), 40 / (5 * 1.156));
    }
}
