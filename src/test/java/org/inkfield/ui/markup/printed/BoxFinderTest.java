package org.inkfield.ui.markup.printed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoxFinderTest {
    private static final int SIDE = 400;
    private static final int WHITE = 0xFFFFFF;

    private final int[] pixels = new int[SIDE * SIDE];

    @Test
    void tellsRowsOfCellsSquaresAndLinesApartInReadingOrder() {
        Arrays.fill(pixels, WHITE);
        box(200, 20, 150, 30);
        for (int i = 0; i < 4; i++) {
            box(20 + 30 * i, 20, 30, 30);
        }
        box(20, 100, 24, 24);

        List<PrintedBox> found = BoxFinder.find(pixels, SIDE, 2);

        assertThat(found).extracting(PrintedBox::cells).containsExactly(4, 0, 1);
        assertThat(found.get(0).box().x()).isCloseTo(10.25, within(0.01));
        assertThat(found.get(0).box().width()).isCloseTo(60, within(0.01));
        assertThat(found.get(0).box().top()).isCloseTo(189.5, within(0.01));
    }

    @Test
    void aPointAfterARowMakesItAnAmountAndADashDoesNot() {
        Arrays.fill(pixels, WHITE);
        for (int y : List.of(20, 80)) {
            box(20, y, 30, 30);
            box(50, y, 30, 30);
        }
        fill(86, 44, 4, 4, 0);
        fill(85, 94, 9, 2, 0);
        assertThat(BoxFinder.find(pixels, SIDE, 2))
                .extracting(PrintedBox::isAmount)
                .containsExactly(true, false);
    }

    @Test
    void findsWhiteBoxesWithoutRulesOnATintedPage() {
        Arrays.fill(pixels, 0xE6F2F0);
        fill(20, 20, 200, 30, WHITE);
        assertThat(BoxFinder.find(pixels, SIDE, 2))
                .extracting(PrintedBox::cells)
                .containsExactly(0);
    }

    @Test
    void aBoxWithSomethingPrintedInItIsNotEmpty() {
        Arrays.fill(pixels, WHITE);
        box(20, 20, 300, 60);
        fill(30, 30, 12, 4, 0);
        assertThat(BoxFinder.find(pixels, SIDE, 2)).isEmpty();
    }

    @Test
    void aCurrencySignLeavesTheRestOfItsLineToTypeIn() {
        Arrays.fill(pixels, WHITE);
        box(20, 20, 300, 36);
        fill(30, 30, 8, 14, 0);
        box(20, 80, 300, 36);
        fill(30, 90, 60, 6, 0);

        assertThat(BoxFinder.find(pixels, SIDE, 2)).singleElement().satisfies(found -> {
            assertThat(found.box().x()).isGreaterThan(19);
            assertThat(found.box().right()).isCloseTo(160, within(0.01));
        });
    }

    @Test
    void aShadedCellCountsOnlyWhereFewBoxesAreWhite() {
        Arrays.fill(pixels, WHITE);
        box(20, 20, 200, 30);
        fill(21, 21, 199, 29, 0xE0EEEC);
        assertThat(BoxFinder.find(pixels, SIDE, 2)).hasSize(1);

        box(20, 80, 200, 30);
        box(20, 140, 200, 30);
        assertThat(BoxFinder.find(pixels, SIDE, 2))
                .hasSize(2)
                .allMatch(found -> found.box().top() < 170);
    }

    private void box(int x, int y, int width, int height) {
        fill(x, y, width + 1, height + 1, 0);
        fill(x + 1, y + 1, width - 1, height - 1, WHITE);
    }

    private void fill(int x, int y, int width, int height, int color) {
        for (int row = y; row < y + height; row++) {
            Arrays.fill(pixels, row * SIDE + x, row * SIDE + x + width, color);
        }
    }
}
