package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.compose.layout.LaidOut.BOTTOM;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;
import static org.inkfield.compose.layout.LaidOut.warnings;
import static org.inkfield.compose.layout.LaidOut.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.RichText;
import org.junit.jupiter.api.Test;

class FootnotesTest {
    @Test
    void setsANoteAtTheFootOfItsMarksPageOnce() {
        LaidOut document =
                LaidOut.of(written("a[^x] b[^x]\n\n\\pagebreak\n\n| h |\n|-|\n| c[^y] |\n\n[^y]: second\n[^x]: first"));

        assertThat(document.pages()).containsExactly("a¹ b¹ 1 first", "h c² 2 second");
        assertThat(document.baseline("first")).isBetween(BOTTOM, BOTTOM + 4);
    }

    @Test
    void givesTheItemsOfASectionTheirOwnNotesWhereTheyDiffer() {
        Markdown template = Markdown.parse("{{#items}}\n- a[^1]\n{{/items}}\n\n[^1]: {{why}}");
        List<Map<String, String>> items = List.of(Map.of("why", "x"), Map.of("why", "y"), Map.of("why", "x"));

        assertThat(LaidOut.of(template.fill(Map.of("items", items))).pages()).containsExactly("• a¹ • a² • a¹ 1 x 2 y");
    }

    @Test
    void countsInTheDigitsOfTheLanguage() {
        LaidOut document = LaidOut.of(written("word [^x]\n\n[^x]: note").language("mr"));

        assertThat(document.page(1).text()).isEqualToIgnoringWhitespace("word १ १ note");
        assertThat(document.baseline("१")).isGreaterThan(document.baseline("word") + 3);
    }

    @Test
    void keepsAMarkInSuchDigitsApartFromANumber() {
        LaidOut document = LaidOut.of(written("५००[^x]\n\n[^x]: note").language("mr"));

        assertThat(document.page(1).text()).containsPattern("५००\\h१");
    }

    @Test
    void putsAMarkAfterItsNumberInRightToLeftText() {
        LaidOut document = LaidOut.of(written("סכום 789[^x] שקל\n\n[^x]: הערה").language("he"));

        assertThat(document.page(1).find("¹").get(0).boxes().get(0).x())
                .isLessThan(document.page(1).find("789").get(0).boxes().get(0).x());
    }

    @Test
    void numbersPagesInOtherDigitsOnlyWhereTheTagNamesThem() {
        for (String tag : List.of("th", "th-u-nu-thai")) {
            assertThat(LaidOut.of(written("a").footer("{page}/{pages}").language(tag))
                            .page(1)
                            .text())
                    .endsWith(tag.equals("th") ? "1/1" : "๑/๑");
        }
    }

    @Test
    void movesAMarkWhoseNoteHasNoRoom() {
        Flow flow = smallPages()
                .paragraph(lines("x", 8))
                .paragraph(RichText.of("mark").footnote("note"));

        assertThat(LaidOut.of(flow).pages().get(1)).isEqualTo("mark¹ 1 note");
    }

    @Test
    void continuesALongNoteAndKeepsLaterOnesWithTheirMarks() {
        LaidOut document = LaidOut.of(smallPages()
                .paragraph(RichText.of("first").footnote(lines("n", 30)))
                .paragraph(RichText.of("second").footnote("short")));

        assertThat(document.counts("n")).containsExactly(10, 12, 8);
        assertThat(document.pageOf("short")).isEqualTo(document.pageOf("second²"));
    }

    @Test
    void neverLetsTextAndNotesMeet() {
        Flow flow = smallPages();
        IntStream.range(0, 40)
                .forEach(i -> flow.paragraph(RichText.of(lines("x" + i + "-", 1 + i % 4) + " m" + i + " ")
                        .footnote(lines("n" + i + "-", 1 + i * 5 % 9))));

        LaidOut document = LaidOut.of(flow);

        for (int i = 0; i < 40; i++) {
            assertThat(document.pageOf("n" + i + "-1")).isEqualTo(document.pageOf("m" + i));
        }
        assertThat(document.pages()).allMatch(page -> !page.matches(".*\\bn\\d.* [xm]\\d.*"));
        assertThat(document.counts("n").stream().mapToInt(count -> count).sum())
                .isEqualTo(IntStream.range(0, 40).map(i -> 1 + i * 5 % 9).sum());
    }

    @Test
    void tagsEachNoteWithAnIdentifierOfItsOwnAlsoWhenAppended() throws IOException {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Pdf.create()) {
            Flow flow = written("a[^1]\n\n[^1]: note");
            pdf.append(flow).append(flow).save(out);
        }

        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            Map<String, PDStructureElement> notes =
                    pdf.getDocumentCatalog().getStructureTreeRoot().getIDTree().getNames();
            assertThat(notes).hasSize(2).allSatisfy((id, note) -> {
                assertThat(note.getStructureType()).isEqualTo("Note");
                assertThat(note.getElementIdentifier()).isEqualTo(id);
            });
        }
    }

    @Test
    void tellsOfAnUnusedNoteAndRefusesOneInAnother() {
        assertThat(warnings(Markdown.parse("a\n\n[^1]: lost words").flow())).containsExactly("markdown.unused-note");
        assertThatThrownBy(() -> Markdown.parse("a[^1]\n\n[^1]: again[^1]"))
                .hasMessageContainingAll("line 3", "cannot hold another");
    }
}
