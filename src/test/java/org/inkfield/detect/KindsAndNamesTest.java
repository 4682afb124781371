package org.inkfield.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.detect.Flat.box;
import static org.inkfield.detect.Flat.detect;
import static org.inkfield.detect.Flat.line;
import static org.inkfield.detect.Flat.option;
import static org.inkfield.detect.Flat.text;

import java.util.List;
import org.inkfield.field.Proposal;
import org.inkfield.geometry.Box;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class KindsAndNamesTest {
    private static List<String> found(String content) {
        return Flat.summaries(detect(content));
    }

    @Test
    void yesAndNoAreOneGroupForEachQuestion() {
        assertThat(found(text(50, 702, "Are you married?")
                        + option(200, 700, "Yes")
                        + option(250, 700, "No")
                        + text(50, 660, "Do you smoke?")
                        + option(50, 640, "Yes")
                        + option(50, 622, "No")))
                .containsExactly(
                        "RADIO Are you married=Yes",
                        "RADIO Are you married=No",
                        "RADIO Do you smoke=Yes",
                        "RADIO Do you smoke=No");
    }

    @Test
    void columnsHeadedYesAndNoMakeAGroupInEachRow() {
        assertThat(found(text(297, 720, "Yes")
                        + text(339, 720, "No")
                        + text(50, 702, "Asthma")
                        + box(300, 700, 10, 10)
                        + box(340, 700, 10, 10)
                        + text(50, 682, "Diabetes")
                        + box(300, 680, 10, 10)
                        + box(340, 680, 10, 10)))
                .containsExactly("RADIO Asthma=Yes", "RADIO Asthma=No", "RADIO Diabetes=Yes", "RADIO Diabetes=No");
    }

    @Test
    void otherOptionsExcludeEachOtherOnlyWhereTheFormSaysSo() {
        String options = option(200, 700, "Cash") + option(260, 700, "Card");
        assertThat(found(text(50, 702, "Payment") + options)).containsExactly("CHECK_BOX Cash", "CHECK_BOX Card");
        assertThat(found(text(50, 702, "Payment \\(tick only one\\)") + options))
                .containsExactly("RADIO Payment=Cash", "RADIO Payment=Card");
    }

    @Test
    void labelsMayStandBeforeTheirBoxes() {
        assertThat(found(text(75, 702, "Shri")
                        + box(100, 700, 10, 10)
                        + text(118, 702, "Smt")
                        + box(140, 700, 10, 10)
                        + text(156, 702, "Kumari")
                        + box(190, 700, 10, 10)
                        + text(20, 684, "Surname")
                        + box(100, 680, 200, 14)))
                .containsExactly("CHECK_BOX Shri", "CHECK_BOX Smt", "CHECK_BOX Kumari", "TEXT Surname");
    }

    @Test
    void aCaptionBesideATableNamesNoCell() {
        var table = new StringBuilder(text(40, 664, "Children") + text(104, 704, "Name") + text(204, 704, "School"));
        for (int y = 640; y < 700; y += 20) {
            table.append(box(100, y, 100, 20)).append(box(200, y, 100, 20));
        }
        assertThat(found(table.toString()))
                .containsExactly(
                        "TEXT Name", "TEXT School", "TEXT Name 2", "TEXT School 2", "TEXT Name 3", "TEXT School 3");
    }

    @Test
    void wordsBetweenTwoLinesBelongToTheOneThatLacksALabel() {
        String lines = Flat.line(50, 700, 150) + text(50, 692, "Town") + Flat.line(50, 676, 150);
        assertThat(found(text(50, 716, "Street") + lines)).containsExactly("TEXT Street", "TEXT Town");
        assertThat(found(text(50, 716, "Address") + lines + text(50, 668, "County")))
                .containsExactly("TEXT Town", "TEXT County");
    }

    @Test
    void aSquareOnAGreyBandIsTicked() {
        assertThat(found("0.85 g 40 692 500 26 re f 0 g" + option(50, 700, "Urgent") + text(50, 656, "Name")
                        + box(100, 650, 200, 20)))
                .containsExactly("CHECK_BOX Urgent", "TEXT Name");
    }

    @Test
    void datesAmountsAndSignaturesGetTheirKinds() {
        List<Proposal> all = detect(text(50, 706, "Born \\(DD.MM.YYYY\\)")
                + box(150, 700, 100, 20)
                + text(50, 666, "Date and place")
                + box(150, 660, 100, 20)
                + text(50, 626, "Rent")
                + text(142, 626, "$")
                + box(150, 620, 100, 20)
                + line(50, 560, 200)
                + text(50, 551, "Signature")
                + line(300, 560, 100)
                + text(300, 551, "Date of signature"));
        assertThat(Flat.summaries(all))
                .containsExactly(
                        "DATE Born",
                        "TEXT Date and place",
                        "NUMBER Rent",
                        "SIGNATURE Signature",
                        "DATE Date of signature");
        assertThat(all.get(0).design().datePattern()).isEqualTo("dd.mm.yyyy");
        assertThat(all.get(2).design().decimals()).isEqualTo(2);
        assertThat(all).noneMatch(Proposal::isDoubtful);
    }

    @Test
    void anArchivalDocumentGetsNoFormatThatItWouldLose() {
        String xmp = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description"
                + " xmlns:pdfaid='http://www.aiim.org/pdfa/ns/id/' pdfaid:part='2' pdfaid:conformance='B'/></rdf:RDF>";
        TestPdf pdf = TestPdf.onePage(
                "/Metadata 5 0 R",
                "/Resources<<" + Flat.FONTS + ">>",
                text(70, 706, "Date") + box(100, 700, 100, 20),
                TestPdf.stream("", xmp));
        assertThat(Flat.summaries(new FieldDetector(pdf.document(), warning -> {}).detect(1)))
                .containsExactly("TEXT Date");
    }

    @Test
    void promptsInARuledRowEachHaveTheirRoom() {
        assertThat(found(option(50, 740, "Tea")
                        + option(150, 740, "Milk")
                        + option(250, 740, "Sugar")
                        + option(350, 740, "Lemon")
                        + box(50, 700, 400, 18)
                        + text(53, 705, "Cups:")
                        + text(200, 705, "Pots:")
                        + text(400, 705, "in all, each day")))
                .contains("TEXT Cups", "TEXT Pots");
    }

    @Test
    void theCellsOfACombAreCentredOnBoxesWithGaps() {
        var row = new StringBuilder(text(50, 705, "Code"));
        for (int i = 0; i < 6; i++) {
            row.append(box(100 + 20 * i, 700, 15, 18));
        }
        Proposal comb = detect(row.toString()).get(0);
        assertThat(comb.design().maxLength()).isEqualTo(6);
        assertThat(comb.placement().box().x()).isCloseTo(97.5, within(0.01));
        assertThat(comb.placement().box().width()).isCloseTo(120, within(0.01));
    }

    @Test
    void aPointAfterARowMakesItAnAmountAndADashDoesNot() {
        String rows = box(100, 700, 15, 15)
                + box(115, 700, 15, 15)
                + text(132, 701, ".")
                + box(100, 650, 15, 15)
                + box(115, 650, 15, 15)
                + text(132, 654, "-");
        assertThat(new FieldDetector(Flat.page(rows).document(), warning -> {}).boxes(1))
                .extracting(PrintedBox::isAmount)
                .containsExactly(true, false);
    }

    @Test
    void aRightToLeftFormHasItsLabelsOnTheRight() {
        var first = new Box(400, 700, 100, 16);
        var second = new Box(250, 700, 100, 16);
        List<Blank> blanks = List.of(Blank.text(first, first), Blank.text(second, second));
        List<List<Phrase>> words = List.of(
                List.of(new Phrase("שם", new Box(505, 702, 20, 11)), new Phrase("עיר", new Box(360, 702, 36, 11))));
        var labels = new Labels(new Layout(words, blanks, List.of(), List.of()));
        assertThat(blanks).extracting(blank -> labels.of(blank).text()).containsExactly("שם", "עיר");
    }

    @Test
    void aBoxWithoutALabelIsNumberedAndDoubtful() {
        List<Proposal> all = detect(box(100, 700, 200, 20) + box(100, 500, 200, 20));
        assertThat(Flat.summaries(all)).containsExactly("TEXT Field 1", "TEXT Field 2");
        assertThat(all).allMatch(Proposal::isDoubtful);
    }

    @Test
    void chartsYieldNothing() {
        var axis = new StringBuilder(box(100, 500, 300, 150));
        for (int i = 0; i < 6; i++) {
            axis.append(line(100, 500 + 30 * i, 300)).append(text(82, 497 + 30 * i, String.valueOf(10 + 10 * i)));
        }
        assertThat(found(axis.toString())).isEmpty();
        assertThat(found(line(100, 500, 300) + "0.7 g 120 500 40 60 re 180 500 40 120 re 240 500 40 90 re B"))
                .isEmpty();
    }

    @Test
    void aRuleUnderAHeadingYieldsNothing() {
        assertThat(found("BT /B 14 Tf 50 704 Td (Results) Tj ET" + line(50, 700, 350)
                        + text(50, 670, "The year went well for all of us.")))
                .isEmpty();
    }

    @Test
    void gapsAndDashesInATableOfDataYieldNothing() {
        var table = new StringBuilder();
        for (int cell = 0; cell < 20; cell++) {
            int x = 50 + 80 * (cell % 4);
            int y = 700 - 16 * (cell / 4);
            table.append(box(x, y, 80, 16))
                    .append(cell == 0 || cell == 10 ? "" : text(x + 30, y + 5, cell == 7 ? "-" : "1250"));
        }
        assertThat(found(table.toString())).isEmpty();
    }

    @Test
    void aFrameForTheOfficeIsLeftAlone() {
        assertThat(found(box(50, 600, 400, 60)
                        + text(55, 648, "For office use only")
                        + box(200, 610, 100, 20)
                        + text(50, 506, "Name")
                        + box(100, 500, 200, 20)))
                .containsExactly("TEXT Name");
    }

    @Test
    void everyCellOfAVeryLargeTableIsFound() {
        var table = new StringBuilder();
        for (int cell = 0; cell < 2400; cell++) {
            table.append(box(20 + 36 * (cell % 40), 20 + 12 * (cell / 40), 36, 12));
        }
        var page = TestPdf.onePage("", "/MediaBox[0 0 1500 800]", table.toString());
        assertThat(new FieldDetector(page.document(), warning -> {}).detect(1)).hasSize(2400);
    }
}
