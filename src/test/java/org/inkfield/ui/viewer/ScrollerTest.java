package org.inkfield.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.inkfield.geometry.Box;
import org.junit.jupiter.api.Test;

class ScrollerTest {
    private static final Box LETTER = new Box(0, 0, 612, 792);

    private static Scroller scroller(int pages, double width, double height) {
        var scroller = new Scroller(new PageColumn(Collections.nCopies(pages, LETTER)));
        scroller.resize(width, height, 1);
        return scroller;
    }

    @Test
    void opensAsWideAsTheWindowButNoLargerThanIsComfortable() {
        assertThat(scroller(3, 700, 600).toView(1, LETTER).getWidth()).isCloseTo(700 - 48, within(1e-6));
        assertThat(scroller(3, 3000, 600).scaleProperty().get()).isEqualTo(1.25 * 96 / 72, within(1e-9));
    }

    @Test
    void fitPageShowsThePageWholeAndFollowsTheWindow() {
        Scroller scroller = scroller(3, 1000, 600);
        scroller.goTo(2);
        scroller.fit(ZoomMode.PAGE);
        assertThat(new Rectangle2D(0, 0, 1000, 600).contains(scroller.toView(2, LETTER)))
                .isTrue();

        scroller.resize(1000, 800, 1);
        assertThat(scroller.toView(2, LETTER).getHeight()).isCloseTo(800 - 32, within(1e-6));
        assertThat(scroller.currentPageProperty().get()).isEqualTo(2);
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Scroller scroller = scroller(50, 900, 700);
        var spot = new Box(400, 500, 0, 0);
        scroller.reveal(31, spot);
        Rectangle2D before = scroller.toView(31, spot);

        for (double ratio : new double[] {1.7, 2.3, 0.6}) {
            scroller.zoomAround(ratio, before.getMinX(), before.getMinY());
            assertThat(scroller.toView(31, spot).getMinX()).isCloseTo(before.getMinX(), within(2.0));
            assertThat(scroller.toView(31, spot).getMinY()).isCloseTo(before.getMinY(), within(2.0));
        }
        assertThat(scroller.fitProperty().get()).isEqualTo(ZoomMode.NONE);
    }

    @Test
    void revealScrollsOnlyWhenItMust() {
        Scroller scroller = scroller(3, 900, 700);
        scroller.reveal(1, new Box(100, 600, 50, 12));
        assertThat(scroller.view().getMinY()).isZero();

        var low = new Box(100, 40, 50, 12);
        scroller.reveal(1, low);
        assertThat(scroller.toView(1, low).getMaxY()).isCloseTo(700 - 48, within(1.0));
    }

    @Test
    void aRevealBeforeTheFirstLayoutWaitsForTheSize() {
        var scroller = new Scroller(new PageColumn(List.of(LETTER, LETTER)));
        var field = new Box(100, 100, 50, 12);

        scroller.reveal(2, field);
        scroller.resize(900, 700, 1);

        assertThat(scroller.toView(2, field).getMaxY()).isCloseTo(700 - 48, within(1.0));
    }

    @Test
    void everyPageGetsItsTurnAsTheCurrentOneEvenWhenSeveralAreInView() {
        Scroller scroller = scroller(12, 900, 700);
        scroller.zoomTo(0.25);
        Set<Integer> seen = new LinkedHashSet<>();
        for (int step = 0; step < 400; step++) {
            seen.add(scroller.currentPageProperty().get());
            scroller.scrollBy(0, 10);
        }
        assertThat(seen)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 12).boxed().toList());
    }

    @Test
    void pagesBeginOnWholePixelsOfTheScreen() {
        Scroller scroller = scroller(3, 901, 700);
        scroller.resize(901, 700, 1.5);
        scroller.scrollBy(0, 333.21);

        double top = scroller.toView(2, LETTER).getMinY() * 1.5;
        assertThat(top).isCloseTo(Math.round(top), within(1e-6));
    }

    @Test
    void staysWithinThePagesAndTheZoomRange() {
        Scroller scroller = scroller(3, 900, 700);
        scroller.goTo(99);
        assertThat(scroller.currentPageProperty().get()).isEqualTo(3);

        scroller.replace(new PageColumn(List.of(LETTER)));
        assertThat(scroller.currentPageProperty().get()).isEqualTo(1);

        scroller.zoomAround(1e9, 0, 0);
        scroller.zoomIn();
        assertThat(scroller.scaleProperty().get()).isEqualTo(16 * Scroller.ACTUAL_SIZE);
    }
}
