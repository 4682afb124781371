package org.inkfield.page.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;
import org.inkfield.style.Fit;
import org.inkfield.style.TextStyle;
import org.inkfield.style.VerticalAlign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextPlacerTest {
    private static final TextStyle PLAIN = TextStyle.DEFAULT;
    private static final Box BOX = new Box(100, 200, 120, 60);
    private static final String LONG =
            "The river rose twice this winter and both floods reached the old mill by the weir";

    private static TextPlacer placer(TextStyle style) {
        return new TextPlacer(FontLibrary.bundled(), style);
    }

    @ParameterizedTest
    @CsvSource({"START,0,Here", "START,0,سارة", "CENTER,0.5,Here", "RIGHT,1,李明"})
    void anchorsEachLineAtThePoint(Align align, double share, String text) {
        TextBlock block = placer(PLAIN.withAlign(align)).at(text + "\n" + text + text, new Point(100, 200));

        assertThat(block.lines())
                .hasSize(2)
                .allSatisfy(placed ->
                        assertThat(placed.x() + share * placed.line().width()).isCloseTo(100, within(1e-9)));
        assertThat(block.lines().get(0).y()).isEqualTo(200);
    }

    @Test
    void wrapsAndWarnsOfOverflow() {
        TextBlock block = placer(PLAIN).in(LONG + LONG, BOX);

        assertThat(block.bounds().top()).isCloseTo(BOX.top(), within(1e-9));
        assertThat(block.bounds().width()).isLessThanOrEqualTo(BOX.width());
        assertThat(block.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.OVERFLOW);
    }

    @Test
    void justifiesAllLinesButTheLast() {
        List<TextBlock.Placed> lines =
                placer(PLAIN.withAlign(Align.JUSTIFY)).in(LONG, BOX).lines();

        assertThat(lines.subList(0, lines.size() - 1))
                .allSatisfy(placed -> assertThat(placed.line().width()).isCloseTo(BOX.width(), within(0.01)));
        assertThat(lines.get(lines.size() - 1).line().width()).isLessThan(BOX.width() - 1);
    }

    @Test
    void centresCapitalsInTheHeight() {
        Box ink = placer(PLAIN.withVerticalAlign(VerticalAlign.MIDDLE))
                .in("HELM", BOX)
                .ink();

        assertThat(ink.center().y()).isCloseTo(BOX.center().y(), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TOP", "MIDDLE", "BOTTOM"})
    void shrinksUntilTheInkIsInside(VerticalAlign side) {
        TextBlock block =
                placer(PLAIN.withFit(Fit.SHRINK).withVerticalAlign(side)).in(LONG + " प्रिया gypsy", BOX);

        assertThat(block.warnings()).isEmpty();
        assertThat(block.ink().y()).isGreaterThan(BOX.y() - 0.02);
        assertThat(block.ink().top()).isLessThan(BOX.top() + 0.02);
        assertThat(block.ink().height()).isGreaterThan(0.7 * BOX.height());
    }

    @Test
    void shrinksALongWordInsteadOfBreakingIt() {
        assertThat(placer(PLAIN.withFit(Fit.SHRINK))
                        .in("Donaudampfschifffahrtsgesellschaft", BOX)
                        .lines())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PAID IN", LONG})
    void scalesUpOrDownToTheWidth(String text) {
        TextBlock block = placer(PLAIN.withFit(Fit.SCALE)).in(text, BOX);

        assertThat(block.lines()).hasSize(1);
        assertThat(block.bounds().width()).isCloseTo(BOX.width(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"START,0", "CENTER,1", "RIGHT,3"})
    void centresOneClusterInEachCell(Align align, int firstCell) {
        List<TextBlock.Placed> cells =
                placer(PLAIN.withAlign(align)).over("ie\u0301明", BOX, 6).lines();

        assertThat(cells).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(cells.get(i).box().center().x()).isCloseTo(110 + 20 * (firstCell + i), within(1e-9));
        }
    }

    @Test
    void refusesMoreCharactersThanCells() {
        assertThatThrownBy(() -> placer(PLAIN).over("12345", BOX, 4)).hasMessageContaining("5 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"WRAP", "SHRINK", "SCALE"})
    void takesBlankText(Fit fit) {
        TextPlacer placer = placer(PLAIN.withFit(fit));

        assertThat(List.of(
                        placer.in("", BOX), placer.in(" \n", BOX), placer.over("", BOX, 3), placer.over(" ", BOX, 3)))
                .allMatch(TextBlock::isBlank);
    }

    @Test
    void tilesCoverThePageFromTheirOrigin() {
        var page = new Box(0, 0, 600, 800);
        TextBlock tiles =
                Watermarks.tiled(FontLibrary.bundled(), "DRAFT", TextStyle.WATERMARK, page, new Point(70, 90), 40);

        List<Point> starts = tiles.lines().stream()
                .map(placed -> tiles.turn().apply(placed.x(), placed.y()))
                .toList();
        assertThat(starts).anyMatch(start -> Math.hypot(start.x() - 70, start.y() - 90) < 1e-6);
        for (Point corner : List.of(new Point(0, 0), new Point(600, 0), new Point(0, 800), new Point(600, 800))) {
            assertThat(starts).anyMatch(start -> Math.hypot(start.x() - corner.x(), start.y() - corner.y()) < 130);
        }
    }
}
