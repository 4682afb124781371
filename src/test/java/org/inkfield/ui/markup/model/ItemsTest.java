package org.inkfield.ui.markup.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.detect.PrintedBox;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.fill.model.TestForm;
import org.junit.jupiter.api.Test;

class ItemsTest {
    private static final PrintedBox SQUARE = new PrintedBox(new Box(100, 600, 14, 14), 1, false);
    private static final List<PrintedBox> BOXES = List.of(
            new PrintedBox(new Box(100, 700, 30, 16), 2, false),
            new PrintedBox(new Box(138, 700, 30, 16), 2, false),
            new PrintedBox(new Box(176, 700, 60, 16), 4, false),
            new PrintedBox(new Box(100, 650, 200, 16), 0, false),
            SQUARE,
            new PrintedBox(new Box(100, 500, 60, 16), 4, true),
            new PrintedBox(new Box(168, 500, 30, 16), 2, false));
    private static final Point OPEN_SPACE = new Point(300, 300);

    private final Session session = new Session(
            State.of(TestPdf.onePage("", "", "").document(), List.of(ItemsPart.ITEMS)),
            new SimpleObjectProperty<>(FontLibrary.bundled()));
    private final Items items = new Items(session);
    private final ItemStyle style = new ItemStyle(items);
    private final PrintedBoxes printed = new PrintedBoxes(page -> CompletableFuture.completedFuture(BOXES));
    private final Placing placing = new Placing(items, style, printed);

    @Test
    void aClickChangesNothingUntilSomethingIsTyped() {
        placing.text(1, OPEN_SPACE);
        assertThat(session.isModified()).isFalse();
        type("Hi");
        assertThat(texts()).containsExactly("Hi");
        session.undo();
        assertThat(texts()).isEmpty();
        assertThat(items.editor().orElseThrow().text()).isEmpty();
        session.redo();
        assertThat(items.editor().orElseThrow().text()).isEqualTo("Hi");
    }

    @Test
    void textGrowsRightAndDownFromItsBaselineAndWrapsAtThePagesEdge() {
        placing.text(1, new Point(500, 300));
        type("a");
        Point start = items.anchor(selected());
        type(" long sentence that cannot end on this line");
        assertThat(items.anchor(selected()).x()).isEqualTo(start.x());
        assertThat(items.anchor(selected()).y()).isCloseTo(start.y(), within(1e-6));
        assertThat(selected().box().right()).isLessThan(612);
        assertThat(selected().box().height()).isGreaterThan(25);
    }

    @Test
    void aDateIsSpreadOverItsThreeRowsOfBoxes() {
        placing.date(1, new Point(105, 705), LocalDate.of(2026, 4, 1), Locale.UK);
        assertThat(texts()).containsExactly("01", "04", "2026");
        assertThat(items.all().get(2).box()).isEqualTo(BOXES.get(2).box());
        placing.date(1, OPEN_SPACE, LocalDate.of(2026, 4, 1), Locale.GERMANY);
        assertThat(texts()).endsWith("01.04.2026");
    }

    @Test
    void anAmountEndsAtItsPrintedPointAndAFullRowRefusesMore() {
        placing.text(1, new Point(105, 505));
        type("12.345");
        assertThat(texts()).containsExactly("12", "34");
        assertThat(items.rowFullProperty().get()).isTrue();
        Item pounds = items.all().get(0);
        assertThat(new ItemText((Content.Text) pounds.content(), pounds.box(), items.fonts())
                        .lines()
                        .get(0)
                        .x())
                .isBetween(30.0, 45.0);
    }

    @Test
    void aMarkCentresItselfInItsBox() {
        placing.mark(1, new Point(102, 603), Content.Shape.TICK);
        assertThat(selected().box().center()).isEqualTo(SQUARE.box().center());
    }

    @Test
    void tabWalksThroughBoxesAndLooseItemsInReadingOrder() {
        placing.text(1, new Point(100, 680));
        type("loose");
        items.deselect();
        var tabOrder = new PrintedTabOrder(items, placing, printed, Runnable::run);
        for (String text : List.of("1", "2", "3", "4", "5")) {
            tabOrder.step(1, true);
            type(text);
        }
        tabOrder.step(1, true);
        assertThat(placing.markSquare()).isTrue();
        assertThat(texts()).containsExactly("4", "1", "2", "3", "5");
        tabOrder.step(1, false);
        assertThat(items.editor().orElseThrow().selection()).isEqualTo("5");
    }

    @Test
    void keysWaitWhileTabLooksForBoxes() {
        var later = new CompletableFuture<List<PrintedBox>>();
        var slow = new PrintedBoxes(page -> later);
        var tabOrder = new PrintedTabOrder(items, new Placing(items, style, slow), slow, Runnable::run);
        tabOrder.step(1, true);
        tabOrder.afterwards(() -> type("7"));
        assertThat(tabOrder.isLooking()).isTrue();
        later.complete(BOXES);
        assertThat(texts()).containsExactly("7");
    }

    @Test
    void theInspectorPutsABaselineExactlyInAnyUnit() {
        placing.text(1, OPEN_SPACE);
        type("Hi");
        Measure.X.set("25,4", Unit.MM, items, style);
        Measure.Y.set("2 in", Unit.MM, items, style);
        Measure.TEXT_SIZE.set("20", Unit.MM, items, style);
        assertThat(Measure.X.text(selected(), items, Unit.PT)).isEqualTo("72");
        assertThat(Measure.Y.text(selected(), items, Unit.PT)).isEqualTo("144");
        assertThatThrownBy(() -> Measure.X.set("left", Unit.PT, items, style)).isInstanceOf(PdfException.class);
    }

    @Test
    void nudgesAreOneStepAndStopAtThePagesEdge() {
        placing.mark(1, new Point(10, 300), Content.Shape.DOT);
        Box placed = selected().box();
        items.nudge(-1, 0);
        items.nudge(-10, 0);
        assertThat(selected().box().x()).isZero();
        session.undo();
        assertThat(selected().box()).isEqualTo(placed);
    }

    @Test
    void aDraggedTextSnapsToAnothersBaseline() {
        placing.text(1, OPEN_SPACE);
        type("one");
        Item first = selected();
        items.duplicate();
        Item dragged = selected().with(first.box()).movedBy(100, 2);
        assertThat(ItemSnap.of(dragged, items, BOXES, 3).box().y())
                .isCloseTo(first.box().y(), within(1e-6));
        assertThat(ItemSnap.of(dragged, items, BOXES, 1).box()).isEqualTo(dragged.box());
    }

    @Test
    void aCharacterWithoutAFontIsFoundBeforeASave() {
        placing.text(1, OPEN_SPACE);
        type("a");
        assertThat(items.unsavable()).isEmpty();
        items.editor().orElseThrow().type(TestForm.UNDRAWABLE);
        assertThat(items.unsavable().flatMap(items::problem).orElseThrow().text())
                .contains("U+10FFF0");
    }

    @Test
    void undoingADeletionSelectsWhatCameBack() {
        placing.mark(1, OPEN_SPACE, Content.Shape.CROSS);
        Item mark = selected();
        items.delete();
        session.undo();
        assertThat(items.selected()).contains(mark);
    }

    private Item selected() {
        return items.selected().orElseThrow();
    }

    private void type(String text) {
        text.chars().forEach(letter -> items.editor().orElseThrow().type(Character.toString(letter)));
    }

    private List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Item item : items.all()) {
            if (item.content() instanceof Content.Text text) {
                texts.add(text.text());
            }
        }
        return texts;
    }
}
