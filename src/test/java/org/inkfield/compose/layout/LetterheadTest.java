package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LetterheadTest {
    @TempDir
    Path folder;

    private Path paper(String name, Flow flow) {
        try (Pdf pdf = Pdf.create()) {
            pdf.append(flow).save(folder.resolve(name));
        }
        return folder.resolve(name);
    }

    private Path twoSided() {
        return paper(
                "paper.pdf",
                smallPages().margins(5).paragraph("FIRST").pageBreak().paragraph("NEXT"));
    }

    private static Flow threePages() {
        return smallPages()
                .paragraph("a")
                .pageBreak()
                .paragraph("b")
                .pageBreak()
                .paragraph("c");
    }

    private Path drawn(String catalog, String page, String content) {
        return TestPdf.of(
                        "<</Type/Catalog/Pages 2 0 R" + catalog + ">>",
                        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                        "<</Type/Page/Parent 2 0 R/Contents 4 0 R" + page
                                + "/Resources<</Font<</F 5 0 R>>/Properties<</L 6 0 R>>>>>>",
                        TestPdf.stream("", content),
                        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
                        "<</Type/OCG/Name(Guides)>>")
                .write(folder.resolve("drawn.pdf"));
    }

    @Test
    void laysItsFirstPageUnderTheFirstAndItsSecondUnderTheRest() {
        assertThat(LaidOut.of(threePages().letterhead(twoSided())).pages())
                .containsExactly("FIRST a", "NEXT b", "NEXT c");
        assertThat(LaidOut.of(threePages().firstLetterhead(twoSided())).pages()).containsExactly("FIRST a", "b", "c");
    }

    @Test
    void givesTheFirstPageMarginsOfItsOwn() {
        Flow flow = smallPages().firstMargins(100, 69).paragraph(lines("x", 14));

        assertThat(LaidOut.of(flow).counts("x")).containsExactly(4, 10);
    }

    @Test
    void startsANewPageAfterOthers() {
        Flow letter = smallPages().letterhead(twoSided()).paragraph("new");

        assertThat(LaidOut.of(smallPages().paragraph("old"), letter).pages()).containsExactly("old", "FIRST new");
    }

    @Test
    void showsATurnedAndCroppedPageAsItIsDisplayedAndTakesItsSize() {
        Path paper = drawn(
                "",
                "/MediaBox[0 0 500 500]/CropBox[100 50 330 350]/Rotate 90",
                "BT /F 10 Tf 0 1 -1 0 120 80 Tm (LOGO) Tj ET");

        LaidOut document = LaidOut.of(new Flow().letterhead(paper).paragraph("text"));

        assertThat(document.left("LOGO")).isCloseTo(30, within(0.01));
        assertThat(document.baseline("LOGO")).isCloseTo(210, within(0.01));
    }

    @Test
    void leavesOutHiddenLayers() {
        Path paper = drawn(
                "/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>",
                "/MediaBox[0 0 300 230]",
                "BT /F 10 Tf 9 210 Td /OC/L BDC (GUIDE) Tj EMC (LOGO) Tj ET Q q");

        assertThat(LaidOut.of(smallPages().letterhead(paper).paragraph("text")).pages())
                .containsExactly("LOGO text");
    }

    @Test
    void keepsItsLinksToAddressesOnEveryPage() throws IOException {
        String link = "<</Subtype/Link/Rect[60 400 100 420]/A<</S/URI/URI(%s)>>>>";
        String links = link.formatted("https://example.org") + link.formatted("file:///etc");
        Path large = drawn("", "/MediaBox[0 0 600 460]/Annots[" + links + "]", "");

        try (PDDocument pdf = Loader.loadPDF(
                paper("letter.pdf", threePages().letterhead(large)).toFile())) {
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getAnnotations())
                        .singleElement()
                        .isInstanceOfSatisfying(PDAnnotationLink.class, kept -> {
                            assertThat(((PDActionURI) kept.getAction()).getURI())
                                    .isEqualTo("https://example.org");
                            assertThat(kept.getRectangle().getCOSArray().toFloatArray())
                                    .containsExactly(30, 200, 50, 210);
                        });
            }
        }
    }

    @Test
    void tellsOfAnotherSize() {
        Path large = drawn("", "/MediaBox[0 0 600 460]", "BT /F 10 Tf 60 420 Td (LOGO) Tj ET");
        try (Pdf pdf = Pdf.create()) {
            assertThat(LaidOut.on(pdf, threePages().letterhead(large)).left("LOGO"))
                    .isCloseTo(30, within(0.01));
            assertThat(pdf.warnings()).extracting(Warning::code).containsExactly("compose.letterhead-scaled");
        }
    }

    @Test
    void refusesAPasswordAndAFileOutsideTheFolderWithTheLine() throws IOException {
        try (PDDocument locked = Loader.loadPDF(twoSided().toFile())) {
            locked.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            locked.save(folder.resolve("locked.pdf").toFile());
        }

        assertThatThrownBy(() -> Markdown.parse("---\nletterhead: locked.pdf\n---\nx", folder))
                .hasMessageContainingAll("line 2", "needs a password");
        assertThatThrownBy(() ->
                        Markdown.parse("---\nletterhead: {{x}}\n---\nx", folder).flow(Map.of("x", "../paper.pdf")))
                .hasMessageContainingAll("line 2", "outside");
    }

    @Test
    void isStoredOnceInAMergedBatchAndWithoutItsTags() throws IOException {
        twoSided();
        Path template = Files.writeString(folder.resolve("t.md"), "---\nletterhead: paper.pdf\n---\n{{name}}");
        Path merged = folder.resolve("all.pdf");
        try (Batch batch = Batch.open(
                Job.of(template).withMergedFile(merged),
                Options.defaults(),
                List.of(Map.of("name", "a"), Map.of("name", "b")))) {
            batch.newRun().execute();
        }

        try (PDDocument pdf = Loader.loadPDF(merged.toFile())) {
            assertThat(form(pdf.getPage(1))).isSameAs(form(pdf.getPage(0)));
            var form = (PDFormXObject) pdf.getPage(0).getResources().getXObject(name(pdf.getPage(0)));
            assertThat(new String(form.getContents().readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("BT")
                    .doesNotContain("MCID");
        }
    }

    private static COSName name(PDPage page) {
        return page.getResources().getXObjectNames().iterator().next();
    }

    private static COSBase form(PDPage page) throws IOException {
        return page.getResources().getXObject(name(page)).getCOSObject();
    }
}
