package org.inkfield.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class FieldDetectorTest {
    private final List<Warning> warnings = new ArrayList<>();

    private List<Proposal> detect(String pageEntries, String content) {
        String fonts =
                "/F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>/Z<</Type/Font/Subtype/Type1/BaseFont/ZapfDingbats>>";
        TestPdf pdf = TestPdf.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R/Resources<</Font<<" + fonts + ">>>>"
                        + pageEntries + ">>",
                TestPdf.stream("", content));
        return new FieldDetector(pdf.document(), warnings::add).detect(1);
    }

    private List<String> found(String content) {
        return detect("", content).stream()
                .map(Proposal::design)
                .map(FieldDetectorTest::summary)
                .toList();
    }

    private static String summary(FieldDesign design) {
        return design.type() + " " + design.name() + (design.maxLength() > 0 ? " ×" + design.maxLength() : "");
    }

    private static String text(double x, double y, String text) {
        return " 0 g BT /F 9 Tf " + x + " " + y + " Td (" + text + ") Tj ET ";
    }

    @Test
    void boxesTakeTheLabelBeforeOrAboveThem() {
        String content =
                text(50, 706, "Surname:") + "100 700 200 20 re S" + text(50, 664, "Remarks") + "50 600 300 60 re S";
        assertThat(found(content)).containsExactly("TEXT Surname", "MULTILINE Remarks");
        assertThat(detect("", content).get(0).placement().box()).isEqualTo(new Box(100, 700, 200, 20));
    }

    @Test
    void shadedAreasNeedNoOutline() {
        assertThat(found("0.9 0.93 1 rg 100 700 200 20 re f" + text(70, 706, "City")))
                .containsExactly("TEXT City");
    }

    @Test
    void underlinesAndLeadersAreWrittenOn() {
        assertThat(found("50 700 m 250 700 l S" + text(50, 691, "Signature") + text(50, 650, "Town ______________")
                        + text(50, 600, "Street ..............................")))
                .containsExactly("SIGNATURE Signature", "TEXT Town", "TEXT Street");
    }

    @Test
    void headingsSeparatorsAndContentsAreNotFields() {
        assertThat(found(text(50, 703, "An underlined heading") + "50 700 m 140 700 l S 40 650 m 560 650 l S"
                        + text(50, 600, "Chapter one ........................................ 12")))
                .isEmpty();
    }

    @Test
    void squaresCirclesAndGlyphsAreTicked() {
        String circle = "60 675 m 60 677.8 57.8 680 55 680 c 52.2 680 50 677.8 50 675 c"
                + " 50 672.2 52.2 670 55 670 c 57.8 670 60 672.2 60 675 c S";
        assertThat(found("50 700 10 10 re S" + text(65, 702, "Single") + circle + text(65, 672, "Married")
                        + "BT /Z 12 Tf 50 640 Td (o) Tj ET" + text(65, 641, "Other")))
                .containsExactly("CHECK_BOX Single", "CHECK_BOX Married", "CHECK_BOX Other");
    }

    @Test
    void rowsOfCellsAreCombsWhetherBoxedOrOpen() {
        var content =
                new StringBuilder(text(50, 705, "Postcode") + text(50, 655, "Account") + "100 650 m 190 650 l S ");
        for (int i = 0; i < 5; i++) {
            content.append(100 + 17 * i).append(" 700 15 18 re S ");
        }
        for (int x = 100; x <= 190; x += 15) {
            content.append(x).append(" 650 m ").append(x).append(" 656 l S ");
        }
        assertThat(found(content.toString())).containsExactly("COMB Postcode ×5", "COMB Account ×6");
    }

    @Test
    void emptyTableCellsAreNamedAfterTheirColumns() {
        String grid = "50 640 300 60 re 50 680 m 350 680 l 50 660 m 350 660 l 200 640 m 200 700 l S";
        assertThat(found(grid + text(54, 686, "Item") + text(204, 686, "Price")))
                .containsExactly("TEXT Item", "NUMBER Price", "TEXT Item 2", "NUMBER Price 2");
    }

    @Test
    void aCaptionLeavesTheRestOfItsCell() {
        Proposal proposal =
                detect("", "50 670 200 30 re S" + text(53, 691, "First name")).get(0);
        assertThat(proposal.design().name()).isEqualTo("First name");
        assertThat(proposal.placement().box().top()).isBetween(686.0, 691.0);
    }

    @Test
    void existingFieldsAreLeftAloneAndTheirNamesAvoided() {
        String widget = "/Annots[<</Subtype/Widget/FT/Tx/T(Name)/Rect[100 700 300 720]>>]";
        assertThat(detect(widget, "100 700 200 20 re 100 600 200 20 re S" + text(70, 606, "Name")))
                .extracting(proposal -> proposal.design().name())
                .containsExactly("Name 2");
    }

    @Test
    void printThatIsNotUprightIsReadAlongItsLinesAndReported() {
        String form = text(50, 706, "Name of the applicant:") + "150 700 200 20 re S"
                + text(50, 650, "Town of birth ______________");
        for (int turn = 90; turn < 360; turn += 90) {
            warnings.clear();
            List<Proposal> found = detect("/Rotate " + turn, form);
            assertThat(Flat.summaries(found)).containsExactly("TEXT Name of the applicant", "TEXT Town of birth");
            assertThat(warnings).extracting(Warning::code).containsExactly("detect.page-not-upright");
        }
        assertThat(detect("/Rotate 90", form).get(0).placement().box()).isEqualTo(new Box(700, 250, 20, 200));
    }

    @Test
    void aTableOfDataOnItsSideYieldsNothing() {
        var table = new StringBuilder("0 1 -1 0 600 0 cm ");
        for (int cell = 0; cell < 24; cell++) {
            int x = 50 + 100 * (cell % 4);
            int y = 300 + 18 * (cell / 4);
            table.append(Flat.box(x, y, 100, 18)).append(text(x + 4, y + 5, "Lot " + cell));
        }
        assertThat(found(table.toString())).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aQrCodeHasNoBoxesToTick() {
        var code = new StringBuilder();
        var random = new Random(1);
        for (int module = 0; module < 40 * 40; module++) {
            code.append(
                    random.nextBoolean()
                            ? (100 + 2 * (module % 40)) + " " + (500 + 2 * (module / 40)) + " 2 2 re f "
                            : "");
        }
        assertThat(found(code.toString())).isEmpty();
    }

    @Test
    void aScannedPageIsReported() {
        assertThat(found("600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"))
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("page 1", "scanned");
    }

    @Test
    void anEllipsisIsNoBlank() {
        assertThat(found(" BT /F 9 Tf 3 Tc 50 700 Td (x, y, ...) Tj ET ")).isEmpty();
        assertThat(found(text(50, 700, "and so on . . . . . . . . ."))).hasSize(1);
    }

    @Test
    void shortRowsOfDotsInAListOfContentsAreNoBlanks() {
        String row = ".".repeat(60) + " 12";
        assertThat(found(text(100, 700, row) + text(100, 680, row) + text(220, 660, ".".repeat(12) + " 14")))
                .isEmpty();
    }

    @Test
    void rulesOfRunningFeetAndFootnotesAreNoBlanks() {
        String line = "The quick brown fox jumps over the lazy dog and runs on to the end of the line.";
        String body = text(120, 600, line) + text(120, 588, line);
        String note = "120 200 m 240 200 l S BT /F 6 Tf 125 193 Td (1) Tj ET" + text(129, 190, "See the appendix.");
        assertThat(found(body + note + "120 80 m 440 80 l S" + text(270, 68, "Page 3")))
                .isEmpty();
        assertThat(found(body + "120 80 m 300 80 l S" + text(120, 71, "Signature")))
                .containsExactly("SIGNATURE Signature");
    }

    @Test
    void roomLeftByALongerCellOfTheRowIsNoBlank() {
        var table = new StringBuilder();
        for (int y = 600; y < 700; y += 26) {
            table.append("50 " + y + " 100 26 re 150 " + y + " 200 26 re S")
                    .append(text(53, y + 16, "Package"))
                    .append(text(153, y + 16, "A description that takes"))
                    .append(text(153, y + 4, "a second line"));
        }
        assertThat(found(table.toString())).isEmpty();
    }

    @Test
    void roomInARowOfCentredDataIsNoBlank() {
        var table = new StringBuilder();
        for (int y = 600; y < 700; y += 26) {
            table.append("50 " + y + " 100 26 re 150 " + y + " 60 26 re 210 " + y + " 60 26 re S")
                    .append(text(53, y + 16, "Package"))
                    .append(text(153, y + 10, "1773"))
                    .append(text(213, y + 10, "stable"));
        }
        assertThat(found(table.toString())).isEmpty();
    }

    @Test
    void graphPaperIsReportedInsteadOfSearched() {
        var paper = new StringBuilder();
        for (int at = 20; at <= 580; at += 8) {
            paper.append("20 " + at + " m 580 " + at + " l " + at + " 20 m " + at + " 580 l S ");
        }
        assertThat(found(paper.toString())).isEmpty();
        assertThat(warnings).singleElement().asString().contains("page 1", "drawing");
    }
}
