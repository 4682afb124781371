package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.inkfield.compose.layout.PassageSetter.Extent;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
    private static Extent text(double longestWord, double unwrapped) {
        return new Extent(longestWord, unwrapped, false);
    }

    private static Extent field(double width) {
        return new Extent(width, width, true);
    }

    private static ColumnWidths row(Extent... cells) {
        var widths = new ColumnWidths(cells.length);
        for (int i = 0; i < cells.length; i++) {
            widths.include(i, cells[i]);
        }
        return widths;
    }

    private static void assertWidths(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(0.001));
    }

    @Test
    void sharesSpareRoomInProportionToTheText() {
        assertWidths(row(text(5, 10), text(5, 30)).within(80), 20, 60);
    }

    @Test
    void measuresAColumnByItsLongestWordAndItsLongestCell() {
        ColumnWidths widths = row(text(8, 10), text(5, 30));
        widths.include(0, text(3, 20));
        widths.include(1, text(9, 9));

        assertThat(widths.least()).isEqualTo(8 + 9);
        assertWidths(widths.within(50), 20, 30);
    }

    @Test
    void wrapsColumnsToTheSquareRootsOfTheirLengths() {
        assertWidths(row(text(10, 100), text(10, 400)).within(150), 50, 100);
    }

    @Test
    void givesAShortColumnNoMoreThanItNeedsWhileAnotherWraps() {
        assertWidths(row(text(10, 16), text(10, 900)).within(216), 16, 200);
    }

    @Test
    void breaksNoWordWhileAnotherColumnCanWrap() {
        assertWidths(row(text(80, 100), text(10, 400)).within(150), 80, 70);
    }

    @Test
    void breaksTheLongestWordsFirst() {
        assertWidths(row(text(20, 500), text(100, 100), text(200, 200)).within(120), 20, 50, 50);
    }

    @Test
    void givesShortLabelsBesideFieldsTheSameShareInEveryTable() {
        assertWidths(row(text(10, 10), field(70)).within(400), 88, 312);
        assertWidths(row(text(10, 88), field(70)).within(400), 88, 312);
    }

    @Test
    void givesFieldsAllTheRoomThatLongerLabelsLeave() {
        assertWidths(row(text(10, 89), field(70)).within(400), 89, 311);
    }

    @Test
    void makesColumnsOfFieldsEqualWhereNoneHasToShrink() {
        assertWidths(row(text(10, 40), field(20), field(70)).within(240), 40, 100, 100);
        assertWidths(row(text(10, 40), field(20), field(160)).within(240), 40, 30, 170);
    }
}
