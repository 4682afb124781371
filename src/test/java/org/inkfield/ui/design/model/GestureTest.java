package org.inkfield.ui.design.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.inkfield.detect.PrintedBox;
import org.inkfield.field.FieldDesign;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.design.model.Gesture.Pointer;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GestureTest {
    private static final Box FIRST = new Box(100, 700, 120, 20);
    private static final Box SECOND = new Box(300, 600, 80, 20);
    private static final PrintedBox CELLS = new PrintedBox(new Box(100, 400, 90, 18), 6, false);

    private final DesignFixture fixture = DesignFixture.blank().with(FIRST, SECOND);
    private final Gesture gesture = new Gesture(
            fixture.designing,
            fixture.newFields,
            new PrintedBoxes(page -> CompletableFuture.completedFuture(List.of(CELLS))));

    @BeforeEach
    void selectNothing() {
        fixture.select();
    }

    @Test
    void aDragSnapsToAnotherFieldAndIsOneUndoStep() {
        gesture.press(at(310, 610), false);
        gesture.drag(at(200, 630));
        gesture.drag(at(112, 660));
        assertThat(gesture.sketchProperty().get().snap().vertical()).hasValue(100);
        assertThat(fixture.boxes()).containsExactly(FIRST, SECOND);
        gesture.release();
        assertThat(fixture.boxes()).containsExactly(FIRST, new Box(100, 650, 80, 20));
        fixture.session.undo();
        assertThat(fixture.boxes()).containsExactly(FIRST, SECOND);
    }

    @Test
    void altTurnsSnappingOffAndThePageStillHoldsTheField() {
        gesture.press(at(310, 610), false);
        gesture.drag(new Pointer(1, new Point(112, 2000), 1, true));
        gesture.release();
        assertThat(fixture.boxes().get(1))
                .isEqualTo(new Box(102, fixture.designing.pageSize(1).top() - 20, 80, 20));
    }

    @Test
    void aShakyClickOrACancelledDragMovesNothing() {
        var before = fixture.session.state();
        drag(at(310, 610), at(312, 611));
        gesture.press(at(310, 610), false);
        gesture.drag(at(400, 400));
        gesture.cancel();
        gesture.release();
        assertThat(fixture.session.state()).isSameAs(before);
        assertThat(fixture.designing.selected()).extracting(Widget::box).containsExactly(SECOND);
    }

    @Test
    void aHandleMovesOnlyItsEdgesAndNeverTurnsTheBoxOver() {
        fixture.select("Text 1");
        drag(at(224, 710), at(382, 750));
        assertThat(fixture.boxes().get(0)).isEqualTo(new Box(100, 700, 280, 20));
        drag(at(384, 696), at(0, 760));
        assertThat(fixture.boxes().get(0)).isEqualTo(new Box(100, 716, 4, 4));
    }

    @Test
    void aBandSelectsWhatItTouchesAndTheSelectionMovesTogether() {
        drag(at(50, 750), at(305, 615));
        assertThat(fixture.designing.selected()).hasSize(2);
        drag(at(110, 710), at(120, 610));
        assertThat(fixture.boxes()).containsExactly(new Box(110, 600, 120, 20), new Box(310, 500, 80, 20));
        gesture.press(at(120, 610), true);
        assertThat(fixture.designing.selected())
                .extracting(widget -> widget.field().name())
                .containsExactly("Text 2");
    }

    @Test
    void aFieldIsDraggedToARotatedPageWithItsValue() {
        fixture.select("Text 1");
        fixture.properties.set(Property.DEFAULT, "Ada");
        fixture.pages.insert(2, 1);
        fixture.pages.rotate(2, 90);
        drag(at(110, 710), new Pointer(2, new Point(60, 110), 1, false));
        Widget moved = fixture.field("Text 1").widgets().get(0);
        assertThat(List.of(moved.page(), moved.rotation())).containsExactly(2, 90);
        assertThat(moved.box()).isEqualTo(new Box(50, 100, 120, 20));
        assertThat(fixture.value("Text 1").text()).isEqualTo("Ada");
    }

    @Test
    void aDrawnBoxSnapsAtBothCornersInAnyDirection() {
        gesture.pressToDraw(at(222, 500), FieldDesign.Type.MULTILINE);
        gesture.drag(at(98, 560));
        gesture.release();
        assertThat(fixture.boxes().get(2)).isEqualTo(new Box(100, 500, 120, 60));
        assertThat(fixture.field("Text 3").isMultiline()).isTrue();
    }

    @Test
    void aClickInPrintedCellsMakesACombOfThem() {
        gesture.pressToDraw(at(120, 410), FieldDesign.Type.TEXT);
        gesture.release();
        assertThat(fixture.boxes().get(2)).isEqualTo(CELLS.box());
        assertThat(fixture.properties.get(Property.CELLS)).hasValue("6");
        assertThat(fixture.properties.get(Property.BORDER)).hasValue("NONE");
    }

    private void drag(Pointer from, Pointer to) {
        gesture.press(from, false);
        gesture.drag(to);
        gesture.release();
    }

    private static Pointer at(double x, double y) {
        return new Pointer(1, new Point(x, y), 1, false);
    }
}
