package org.inkfield.ui.viewer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.shell.TabView;
import org.inkfield.ui.testing.Books;
import org.inkfield.ui.testing.Journey;
import org.inkfield.ui.testing.ScriptedDialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileBannersTest {
    private static List<String> banners(Document document) {
        return FileBanners.about(document).stream().map(Notice::text).toList();
    }

    private static List<String> banners(String catalog, String... more) {
        return banners(TestPdf.onePage(catalog, "", "", more).document());
    }

    @Test
    void anOrdinaryFileHasNone() {
        assertThat(banners("")).isEmpty();
    }

    @Test
    void tellsAHybridXfaFormFromADynamicOne() {
        String packet = TestPdf.stream("", "<xdp/>");
        assertThat(banners("/AcroForm<</XFA 5 0 R/Fields[6 0 R]>>", packet, "<</FT/Tx/T(a)>>"))
                .singleElement()
                .asString()
                .contains("there too");
        assertThat(banners("/AcroForm<</XFA 5 0 R/Fields[]>>", packet))
                .singleElement()
                .asString()
                .contains("only Adobe Acrobat");
    }

    @Test
    void namesWhatARestrictedFileForbids() {
        assertThat(banners(TestPdf.open(EncryptedPdfs.named("r6-restricted"))))
                .containsExactly(
                        "The author of this document does not allow filling in fields, adding text and marks, copying text or printing.");
    }

    @Test
    void tellsOfRepairs() {
        String whole = TestPdf.onePage("", "", "").text();
        byte[] cut = whole.substring(0, whole.indexOf("xref")).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(FileBanners.repaired(TestPdf.open(cut), new ScriptedDialogs())
                        .orElseThrow()
                        .text())
                .contains("has been repaired");
    }

    @Test
    void damageOnALatePageIsToldWhenItIsMet(@TempDir Path home) throws IOException {
        String whole = Books.of(9, 0).text();
        int length = whole.lastIndexOf("/Length ") + "/Length ".length();
        String wrong = whole.substring(0, length) + "1" + whole.substring(length + 1);
        Path file = Files.writeString(home.resolve("book.pdf"), wrong, StandardCharsets.ISO_8859_1);

        try (Journey journey = Journey.start(home, List.of(new FileBanners()), file)) {
            TabView tab = journey.tab();
            journey.picture(9, new Box(0, 0, 9, 9));
            journey.waitUntil(() -> !tab.file().notices().isEmpty()).click("#repairs");

            assertThat(journey.dialogs().asked()).singleElement().asString().startsWith("What was repaired");
        }
    }

    @Test
    void namesAPortfolioAndItsFiles() {
        assertThat(banners("/Collection<<>>/Names<</EmbeddedFiles<</Names[(a.pdf)<<>>]>>>>"))
                .singleElement()
                .asString()
                .contains("portfolio", "a.pdf");
    }

    @Test
    void saysThatSavingADamagedFileBreaksItsSignature() {
        String text = TestPdf.onePage("/Perms<</DocMDP<</ByteRange[0 1 2 3]>>>>", "", "")
                .text()
                .replace("startxref", "lost");
        assertThat(banners(TestPdf.open(text.getBytes(ISO_8859_1))))
                .singleElement()
                .asString()
                .contains("invalidates the signature");
    }
}
