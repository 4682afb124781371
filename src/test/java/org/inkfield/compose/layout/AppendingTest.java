package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.BOTTOM;
import static org.inkfield.compose.layout.LaidOut.SIZE;
import static org.inkfield.compose.layout.LaidOut.TOP;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.util.function.Consumer;
import org.inkfield.Canvas;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Point;
import org.inkfield.style.Color;
import org.inkfield.style.ShapeStyle;
import org.inkfield.style.TextStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Appended content starts 1.5 em, or 15 points, below what the last page has. */
class AppendingTest {
    private static final ShapeStyle FILLED = ShapeStyle.DEFAULT.withStroke(null).withFill(Color.rgb(0x808080));

    /** Its line reaches one point beyond a box. */
    private static final ShapeStyle OUTLINED = ShapeStyle.DEFAULT.withLineWidth(2);

    private static final double FIRST_BASELINE =
            LaidOut.of(smallPages().paragraph("new")).baseline("new");

    /** Appends a line to a page that has been prepared. */
    private static LaidOut after(Consumer<Pdf> preparation) {
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(SIZE);
            preparation.accept(pdf);
            return LaidOut.on(pdf, smallPages().paragraph("new"));
        }
    }

    private static LaidOut afterDrawing(Consumer<Canvas> drawing) {
        return after(pdf -> drawing.accept(pdf.page(1).canvas()));
    }

    private static void assertStartsAt(LaidOut document, int page, double top) {
        assertThat(document.pageOf("new")).isEqualTo(page);
        assertThat(document.baseline("new")).isCloseTo(FIRST_BASELINE - (TOP - top), within(0.01));
    }

    @Test
    void startsAtTheTopMarginOfABlankPage() {
        assertStartsAt(after(pdf -> {}), 1, TOP);
    }

    @Test
    void startsBelowTheLowestShapeWhicheverWasDrawnLast() {
        LaidOut document = afterDrawing(canvas ->
                canvas.rectangle(new Box(5, 121, 10, 10), OUTLINED).rectangle(new Box(50, 160, 100, 10), FILLED));

        assertStartsAt(document, 1, 120 - 15);
    }

    @Test
    void allowsNothingForTheLineWidthOfAShapeThatIsOnlyFilled() {
        LaidOut document =
                afterDrawing(canvas -> canvas.rectangle(new Box(50, 140, 100, 10), FILLED.withLineWidth(20)));

        assertStartsAt(document, 1, 140 - 15);
    }

    @Test
    void allowsAQuarterOfAnEmForTheDescendersOfText() {
        LaidOut document =
                afterDrawing(canvas -> canvas.text("old", new Point(50, 120), TextStyle.DEFAULT.withSize(20)));

        assertStartsAt(document, 1, 120 - 5 - 15);
    }

    @Test
    void startsBelowAField() {
        assertStartsAt(
                after(pdf -> pdf.design().add(FieldDesign.text("name"), 1, new Box(50, 100, 80, 20))), 1, 100 - 15);
    }

    @Test
    void takesNoBackgroundOrWatermarkForContent() {
        assertStartsAt(afterDrawing(canvas -> canvas.rectangle(new Box(0, 0, 300, 230), FILLED)), 1, TOP);
        assertStartsAt(
                afterDrawing(canvas -> canvas.rectangle(new Box(50, 60, 99, 99), FILLED.withFill(Color.WHITE))),
                1,
                TOP);
        assertStartsAt(afterDrawing(canvas -> canvas.watermark("DRAFT", TextStyle.DEFAULT)), 1, TOP);
    }

    @Test
    void takesNothingWithinTheTopOrBottomMarginForContent() {
        LaidOut document = afterDrawing(canvas -> canvas.rectangle(new Box(50, TOP + 1, 99, 10), FILLED)
                .rectangle(new Box(50, BOTTOM - 11, 99, 10), FILLED));

        assertStartsAt(document, 1, TOP);
    }

    @Test
    void startsANewPageWhenTheGapAndALineNoLongerFit() {
        assertStartsAt(
                afterDrawing(canvas -> canvas.rectangle(new Box(50, BOTTOM + 31, 9, 9), OUTLINED)), 1, BOTTOM + 15);
        assertStartsAt(afterDrawing(canvas -> canvas.rectangle(new Box(50, BOTTOM + 30, 9, 9), OUTLINED)), 2, TOP);
    }

    @Test
    void looksOnlyAtTheLastPage() {
        LaidOut document = after(pdf -> {
            pdf.page(1).canvas().rectangle(new Box(50, 120, 9, 9), FILLED);
            pdf.pages().add(SIZE);
        });

        assertStartsAt(document, 2, TOP);
    }

    @Test
    void startsANewPageForAnotherSize() {
        assertStartsAt(after(pdf -> pdf.pages().add(PageSize.A4)), 3, TOP);
    }

    @ParameterizedTest
    @CsvSource({"144, 400, 144", "143, 400, 595.28", "400, 2400, 400", "400, 2401, 595.28"})
    void givesNewPagesTheLastOnesSizeOrA4AfterALabelOrAPoster(double width, double height, double newWidth) {
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(new PageSize(width, height));

            LaidOut document = LaidOut.on(pdf, new Flow().pageBreak().paragraph("new"));

            assertThat(document.page(2).width()).isCloseTo(newWidth, within(0.01));
        }
    }
}
