package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestPdf.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.data.json.Json;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextCommandTest {
    private static final String COURIER = "/F<</Type/Font/Subtype/Type1/BaseFont/Courier>>";
    private static final String GARBLED =
            "<</Type/Font/Subtype/Type3/BaseFont/ABCDEF+Odd/FontMatrix[.001 0 0 .001 0 0]/FontBBox[0 0 600 700]"
                    + "/CharProcs<<>>/FirstChar 1/LastChar 3/Widths[600 600 600]/Encoding<</Differences[1/g1/g2/c]>>>>";

    @TempDir
    Path folder;

    private static byte[] page(String content) {
        return TestPdf.onePage(
                        "",
                        "/Resources<</Font<<" + COURIER + "/G " + GARBLED + "/D 5 0 R>>>>",
                        content,
                        GARBLED.replace("ABCDEF", "GHIJKL"))
                .bytes();
    }

    private static Run text(byte[] pdf, String options) {
        return Run.piped(pdf, (Object[]) ("text - " + options).strip().split(" "));
    }

    private final byte[] hello = page("BT/F 10 Tf 72 700 Td(Hello world)Tj 0 -12 Td(again)Tj ET");
    private final byte[] garbled = page("BT/G 10 Tf 72 700 Td<01020301>Tj/D 10 Tf<02>Tj ET");

    @Test
    void printsTextWithTheSeparatorsAskedFor() {
        assertThat(text(hello, "").out()).isEqualTo("Hello world\nagain\n");
        assertThat(text(hello, "--pages 1,1 --word-separator \\t --line-separator | --page-separator \\\\")
                        .out())
                .isEqualTo("Hello\tworld|again\\Hello\tworld|again\n");
    }

    @Test
    void jsonHasBoxesFromEitherOrigin() {
        Json line = Json.parse(text(hello, "--glyphs --origin top-left").out())
                .get("pages")
                .items()
                .get(0)
                .get("paragraphs")
                .items()
                .get(0)
                .get("lines")
                .items()
                .get(0);
        Json word = line.get("words").items().get(1);

        assertThat(word.get("box").items()).map(Json::number).containsExactly(108.0, 84.5, 30.0, 9.5);
        assertThat(word.get("glyphs").items().get(0).get("origin").items())
                .map(Json::number)
                .containsExactly(108.0, 92.0);
    }

    @Test
    void aFoundBoxIsARegion() {
        assertThat(text(hello, "--find WORLD").out()).isEqualTo("1\t108,698,30,9.5\tworld\n");
        assertThat(text(hello, "--region 108,698,30,9.5").out()).isEqualTo("world\n");
        assertThat(Json.parse(text(hello, "--find WORLD --match-case --json").out())
                        .get("matches")
                        .items())
                .isEmpty();
    }

    @Test
    void unmappedGlyphsAreCountedPerFont() {
        Run run = text(garbled, "--json");
        Json font = Json.parse(run.out()).get("unmapped").items().get(0);

        assertThat(run.err())
                .contains(
                        "font ABCDEF+Odd: No character is known for 3 of its glyphs",
                        "font GHIJKL+Odd: No character is known for 1 of");
        assertThat(font.get("count").integer()).isEqualTo(3);
        assertThat(font.get("codes").get("1").integer()).isEqualTo(2);
        assertThat(text(garbled, "").out()).isEqualTo("\uFFFD\uFFFDc\uFFFD\uFFFD\n");
    }

    @Test
    void aTableFillsTheRestAndCanBeSavedForOtherReaders() throws IOException {
        Path table = Files.writeString(folder.resolve("table.json"), """
                {"version": 1, "fonts": {"Odd": {"1": "Ж", "0x02": "ab"}, "GHIJKL+Odd": {"2": "!"}, "Absent": {}}}""");
        Path saved = folder.resolve("saved.pdf");

        Run run = Run.piped(garbled, "text", "-", "--characters", table, "--save-characters", saved);

        assertThat(run.out()).isEqualTo("ЖabcЖ!\n");
        assertThat(run.err()).contains("font Absent").doesNotContain("no known character");
        assertThat(Files.readAllBytes(saved)).startsWith(garbled);
        assertThat(Run.of("text", saved).out()).isEqualTo(run.out());
        try (PDDocument other = Loader.loadPDF(saved.toFile())) {
            assertThat(new PDFTextStripper().getText(other).strip()).isEqualTo("ЖabcЖ!");
        }
    }

    @Test
    void aFaultyTableIsRefusedWithItsPlace() throws IOException {
        Path table = Files.writeString(folder.resolve("table.json"), "{\"fonts\": {\"Odd\": {\"x41\": \"A\"}}}");

        Run run = Run.piped(garbled, "text", "-", "--characters", table);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("table.json", "\"x41\" is not a character code");
    }

    @Test
    void fieldValuesStandInTheirPlaceWhetherOrNotTheirAppearanceIsUpToDate() {
        String fields = "[5 0 R 6 0 R 7 0 R 8 0 R]";
        String widget = "<</Subtype/Widget/FT/Tx";
        String form = "/Subtype/Form/BBox[0 0 60 12]";
        byte[] pdf = TestPdf.onePage(
                        "/AcroForm<</Fields" + fields + "/DR<</Font<<" + COURIER + ">>>>>>",
                        "/Annots" + fields + "/Resources<</Font<<" + COURIER + ">>>>",
                        "BT/F 10 Tf 72 700 Td(Name:)Tj 150 0 Td(Zip:)Tj -130 -12 Td(Agreed)Tj ET",
                        widget + "/T(name)/V(Ada King)/Rect[102 698 162 710]/AP<</N 9 0 R>>>>",
                        widget + "/T(zip)/V(123)/Ff 16777216/MaxLen 3/Rect[250 698 310 710]/AP<</N 10 0 R>>>>",
                        widget + "/T(pin)/V(secret)/Ff 8192/Rect[250 600 310 612]>>",
                        "<</Subtype/Widget/FT/Btn/T(ok)/V/Yes/AS/Yes/Rect[72 686 82 696]/AP<</N<</Yes 9 0 R>>>>>>",
                        stream(form, "BT/F 10 Tf 2 2 Td(stale)Tj ET"),
                        stream(form, "BT/F 10 Tf 14 Tc 7 2 Td(123)Tj ET"))
                .bytes();

        assertThat(text(pdf, "--with-fields").out().lines().filter(line -> !line.isEmpty()))
                .containsExactly("Name: Ada King Zip: 123", "☒ Agreed");
        assertThat(text(pdf, "--with-fields --region 270,690,40,30").out()).isEqualTo("23\n");
        assertThat(text(pdf, "").out()).doesNotContain("Ada");
    }

    @Test
    void theDocumentsPermissionsAreRespected() {
        byte[] restricted = EncryptedPdfs.named("r6-restricted");

        assertThat(text(restricted, "").err()).contains("do not allow copying its text");
        assertThat(text(restricted, "--password owner").status()).isZero();
    }

    @Test
    void aRefusalLeavesNoFile() {
        Path out = folder.resolve("out.txt");

        assertThat(Run.piped(hello, "text", "-", "--pages", "2", "-o", out).status())
                .isEqualTo(1);
        assertThat(out).doesNotExist();
        assertThat(Run.piped(hello, "text", "-", "-o", out).out()).isEmpty();
        assertThat(out).hasContent("Hello world\nagain\n");
    }

    @Test
    void optionsThatMakeNoSenseAreWrongUsage() {
        for (String options :
                new String[] {"--region 1,2,3", "--origin middle", "--match-case", "-o x.pdf", "--word-gap 0"}) {
            assertThat(text(hello, options).status()).as(options).isEqualTo(2);
        }
    }
}
