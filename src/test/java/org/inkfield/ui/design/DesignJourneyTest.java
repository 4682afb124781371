package org.inkfield.ui.design;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.form.model.Widget;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.design.review.FlatPage;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.fill.model.TestForm;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignJourneyTest {
    @TempDir
    Path home;

    @Test
    void aBlankPageBecomesAFormThatIsTriedAndSaved() {
        Path saved = home.resolve("new.pdf");
        try (Journey journey = Journey.start(home)) {
            journey.dialogs().answer("A4", saved);
            journey.choose("new-blank").click("#draw-text-tool");
            drag(journey, 100, 760, 300, 740);
            journey.press(ENTER).type("surname").press(ENTER).click("#property-required");
            journey.click("#draw-radio-tool").click(1, 106, 700).click(1, 206, 700);
            journey.click("#fill-mode").click(1, 150, 750).type("Иванова").click(1, 206, 700);
            journey.click("#design-mode");
            drag(journey, 150, 750, 150, 650);
            journey.press(SHORTCUT, KeyCode.S);
        }
        try (Pdf pdf = Pdf.open(saved)) {
            assertThat(pdf.form().fields()).extracting(Field::name).containsExactly("surname", "Choice 1");
            assertThat(pdf.form().get("surname").text()).isEqualTo("Иванова");
            assertThat(pdf.form().get("Choice 1").text()).isEqualTo("Option 2");
            Field surname = pdf.form().fields().get(0);
            assertThat(surname.isRequired()).isTrue();
            assertThat(surname.placements().get(0).box().y()).isCloseTo(640, within(2.0));
            assertThat(surname.placements().get(0).box().width()).isCloseTo(200, within(2.0));
        }
    }

    @Test
    void theKeyboardAloneDesignsAMarkdownFormAndACrashLosesNothing() throws IOException {
        Journey journey = Journey.start(home);
        journey.dialogs().answer(Files.writeString(home.resolve("visit.md"), "Name [[name]]\n\nTown [[town]]"));
        journey.choose("new-markdown").press(KeyCode.TAB).press(KeyCode.DELETE).press(KeyCode.TAB);
        double left = widgets(journey).get(0).box().x();
        journey.press(KeyCode.SHIFT, KeyCode.LEFT).press(SHORTCUT, KeyCode.D);
        journey.choose("draw-check-box-tool").press(ENTER).press(KeyCode.ESCAPE);
        journey.choose("tab-order").choose("page-after");
        journey.click("#stop-earlier");
        journey.crash();
        try (Journey again = Journey.start(home)) {
            assertThat(again.tab().file().name()).isEqualTo("visit.pdf");
            assertThat(names(again)).containsExactly("town", "Check box 1", "town 2");
            assertThat(widgets(again).get(0).box().x()).isCloseTo(left - 10, within(0.01));
            assertThat(again.state().pages().count()).isEqualTo(2);
        }
    }

    @Test
    void whatIsTypedInTheSheetGoesToTheFieldThatItWasTypedFor() {
        Path file = TestForm.pdf().write(home.resolve("form.pdf"));
        try (Journey journey = Journey.start(home, file)) {
            journey.choose("design").click(1, 100, 730).press(ENTER).type("day").press(ENTER);
            assertThat(journey.<Label>find("#property-problem").getText()).contains("already called \"day\"");
            journey.type("time").click(1, 100, 670);
            assertThat(names(journey)).startsWith("daytime", "day", "month", "born");
            journey.press(ENTER).type("birthday").choose("save");
        }
        try (Pdf pdf = Pdf.open(file)) {
            assertThat(pdf.form().fields()).extracting(Field::name).contains("daytime", "birthday");
        }
    }

    @Test
    void aReviewOutlastsACrashAndASaveAsksAboutIt() {
        Path file = FlatPage.pdf().write(home.resolve("flat.pdf"));
        Journey journey = Journey.start(home, file);
        journey.click("#detect-offer").click(1, 200, 670).press(KeyCode.SPACE);
        journey.click(1, 200, 710).press(ENTER).type("family name").press(ENTER);
        assertThat(journey.<Button>find("#accept-proposals").getText()).isEqualTo("Add 2 Fields");
        journey.crash();
        try (Journey again = Journey.start(home)) {
            again.click("#accept-proposals");
            assertThat(names(again)).containsExactly("family name", "Agreed");
            again.choose("undo").dialogs().answer("Add Fields");
            again.choose("save");
        }
        try (Pdf pdf = Pdf.open(file)) {
            assertThat(pdf.form().fields()).extracting(Field::name).containsExactly("family name", "Agreed");
        }
    }

    @Test
    void pagesAreAddedDraggedTurnedAndDeleted() {
        try (Journey journey = Journey.start(home, TestForm.pdf().write(home.resolve("form.pdf")))) {
            journey.choose("page-after").choose("page-right").click("#pages-panel");
            List<Node> thumbnails = journey.get(() -> Stream.of("1", "2")
                    .map(text -> journey.robot()
                            .lookup("#thumbnails .list-cell")
                            .lookup(text)
                            .<Node>query())
                    .toList());
            journey.robot().drag(thumbnails.get(0)).dropTo(thumbnails.get(1));
            journey.settle();
            assertThat(widgets(journey)).extracting(Widget::page).containsOnly(2);
            assertThat(journey.state().pages().page(1).geometry().rotation()).isEqualTo(90);
            journey.choose("page-earlier").choose("page-delete").choose("page-delete");
            assertThat(journey.state().pages().count()).isEqualTo(1);
            assertThat(widgets(journey)).isEmpty();
        }
    }

    @Test
    void theBannersFollowTheXfaThroughAChangeAndItsUndo() {
        TestPdf hybrid = TestPdf.onePage(
                "/AcroForm<</Fields[5 0 R]/XFA 6 0 R>>",
                "/Annots[5 0 R]",
                "",
                "<</Subtype/Widget/FT/Tx/T(code)/Rect[99 699 199 719]>>",
                TestPdf.stream("", "<xdp/>"));
        try (Journey journey = Journey.start(home, hybrid.write(home.resolve("hybrid.pdf")))) {
            List<Notice> notices = journey.tab().file().notices();
            journey.choose("design").press(KeyCode.TAB).press(KeyCode.DOWN);
            assertThat(notices)
                    .singleElement()
                    .extracting(Notice::text)
                    .asString()
                    .contains("XFA copy of the form was removed");
            journey.choose("undo");
            assertThat(notices).extracting(Notice::id).containsExactly("xfa");
        }
    }

    @Test
    void aSignedDocumentSaysWhyItCannotBeDesigned() {
        TestPdf signed = TestPdf.onePage(
                "/AcroForm<</Fields[5 0 R]/SigFlags 3>>",
                "/Annots[5 0 R]",
                "",
                "<</Subtype/Widget/FT/Sig/T(signed)/Rect[99 699 199 719]/V<</Type/Sig/ByteRange[0 1 2 3]/Contents<00>>>>>");
        try (Journey journey = Journey.start(home, signed.write(home.resolve("signed.pdf")))) {
            journey.click("#design-mode").choose("page-right");
            assertThat(journey.dialogs().asked())
                    .hasSize(2)
                    .allMatch(told -> told.endsWith("Ask the sender for an unsigned copy."));
            assertThat(journey.<ToggleButton>find("#design-mode").isSelected()).isFalse();
            assertThat(journey.tab().session().isModified()).isFalse();
        }
    }

    private static void drag(Journey journey, double x1, double y1, double x2, double y2) {
        journey.robot().drag(journey.onScreen(1, x1, y1)).dropTo(journey.onScreen(1, x2, y2));
        journey.settle();
    }

    private static List<Widget> widgets(Journey journey) {
        return journey.state().get(EntriesPart.ENTRIES).form().tabOrder();
    }

    private static List<String> names(Journey journey) {
        return widgets(journey).stream().map(widget -> widget.field().name()).toList();
    }
}
