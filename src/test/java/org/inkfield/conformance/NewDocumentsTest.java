package org.inkfield.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.file.Document;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.style.PdfStandard;
import org.inkfield.testing.Pictures;
import org.inkfield.testing.TestPdf;
import org.inkfield.xmp.Claims;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewDocumentsTest {
    private static final String HEAD = "---\ntitle: Antrag\nlanguage: de\n";
    private static final String BODY = """
            ---
            # Teil 申込書

            Grüße, **مرحبا**, नमस्ते, `code`, [mehr](https://example.org/) und [oben](#ende).

            ![Ein Quadrat](clear.png){width=20mm} [![Verweis](clear.png)](https://example.org/)

            ## Ende

            | Stadt | Zahl |
            |---|---|
            | 東京 | [[count]] |
            | | |

            - eins
              1. zwei
            - [[tick: check]] drei

            > Zitat

                Zeile

            Name: [[name: default="Zoë"]] Karte: [[card: comb cells=4]]
            Größe: [[size: radio value=S checked]] Klein [[size: radio value=L]] Groß
            Tee: [[tea: combo options="a, b"]] Liste: [[many: list options="a, b"]]
            Unterschrift: [[sign: signature]]

            [[Notiz: multiline label="Notiz"]]
            """;

    @TempDir
    Path folder;

    private final List<Warning> warnings = new ArrayList<>();
    private final Options options = Options.defaults().withWarningListener(warnings::add);

    @BeforeEach
    void writePicture() throws IOException {
        var clear = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        clear.setRGB(0, 0, 0x80FF0000);
        Files.write(folder.resolve("clear.png"), Pictures.encode(clear, "png"));
    }

    private Flow flow(String markdown) throws IOException {
        return Markdown.read(Files.writeString(folder.resolve("a.md"), markdown))
                .flow();
    }

    private byte[] saved(Flow... flows) {
        try (Pdf pdf = Pdf.create(options)) {
            List.of(flows).forEach(pdf::append);
            var out = new ByteArrayOutputStream();
            pdf.save(out);
            return out.toByteArray();
        }
    }

    private static List<String> claims(byte[] file) {
        Document document = TestPdf.open(file);
        assertThat(document.catalog().keys()).noneMatch(key -> key.startsWith("Inkfield"));
        return Claims.of(document, document.catalog()).names();
    }

    private static void assertMeets(byte[] file, String... flavours) {
        for (String flavour : flavours) {
            assertThat(Standard.brokenBy(flavour, file)).isEmpty();
        }
    }

    private static Map<String, PDComplexFileSpecification> attached(PDDocument pdf) throws IOException {
        return pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();
    }

    private static byte[] invoice(String guideline) {
        return """
                <r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100">
                <ExchangedDocumentContext><GuidelineSpecifiedDocumentContextParameter><ID>%s</ID>
                </GuidelineSpecifiedDocumentContextParameter></ExchangedDocumentContext></r:CrossIndustryInvoice>""".formatted(guideline).getBytes(StandardCharsets.UTF_8);
    }

    private Flow attaching(String standards, String name, byte[] content) throws IOException {
        return flow(HEAD + "conform: " + standards + "\n---\nText")
                .attach(name, content, OffsetDateTime.parse("2026-01-02T03:04Z"));
    }

    @Test
    void aFolderIsNoAttachment() {
        assertThatThrownBy(() -> Markdown.parse("Text").flow().attach(Path.of(".")))
                .hasMessageContaining("This is a folder");
    }

    @Test
    void everyKindOfContentMeetsBothStandardsAndStillDoesOnceFilled() throws IOException {
        byte[] file = saved(flow(HEAD + "conform: pdfa-2b, pdfua-1\n" + BODY));
        assertMeets(file, "2b", "ua1");
        var filled = new ByteArrayOutputStream();
        try (Pdf pdf = Pdf.open(Files.write(folder.resolve("form.pdf"), file), options)) {
            pdf.form().set("name", "سارة 李");
            pdf.save(filled);
        }
        assertMeets(filled.toByteArray(), "2b", "ua1");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDocumentWithATitleAndALanguageIsAccessibleUnasked() throws IOException {
        byte[] file = saved(flow(HEAD + BODY));
        assertThat(claims(file)).containsExactly("PDF/UA-1");
        assertMeets(file, "ua1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ---/language: de/---/# A//![](clear.png) | 6 | A picture has no description
            ---/language: de/---/# A//### C          | 6 | has level 3
            ---/language: de/---/## B                | 4 | has level 2
            ---/language: de/---/# A//[[name]]       | 6 | has no label
            ---/language: de/---/Text                | 1 | no title
            ---/title: A/---/Text                    | 1 | no language
            """)
    void anObstacleIsRefusedWithItsLineOrQuietlyPreventsTheClaim(String text, String line, String words)
            throws IOException {
        String markdown = text.replace('/', '\n');
        assertThatThrownBy(() -> saved(flow(markdown).conform(PdfStandard.PDF_UA_1)))
                .isInstanceOfSatisfying(PdfException.class, e -> {
                    assertThat(e.code()).isEqualTo("conformance.not-met");
                    assertThat(e.location().find(Place.Kind.LINE)).contains(line);
                })
                .hasMessageContaining(words);
        assertThat(claims(saved(flow(markdown)))).isEmpty();
        assertThat(claims(saved(flow(markdown).conform(PdfStandard.PDF_A_2B)))).containsExactly("PDF/A-2");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLaterFlowEndsAnUnaskedClaimQuietlyAndIsRefusedUnderARequiredOne() throws IOException {
        for (Flow later : List.of(new Flow().heading(4, "Deep"), flow("![](clear.png)"))) {
            assertThat(claims(saved(flow(HEAD + "---\nText"), later))).isEmpty();
            assertThatThrownBy(() -> saved(flow(HEAD + "conform: pdfua-1\n---\nText"), later))
                    .hasMessageContaining("cannot be PDF/UA-1");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUndescribedPictureEndsTheClaimOfASavedFileWithAWarning() throws IOException {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Pdf.open(Files.write(folder.resolve("old.pdf"), saved(flow(HEAD + "---\nText"))), options)) {
            pdf.append(flow("![](clear.png)")).save(out);
        }
        assertThat(claims(out.toByteArray())).isEmpty();
        assertThat(warnings).extracting(Warning::code).containsExactly("conformance.claim-broken");
    }

    @Test
    void aCmykPictureIsRefusedWithItsLine() throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (var out =
                ImageIO.createImageOutputStream(folder.resolve("inks.jpg").toFile())) {
            writer.setOutput(out);
            writer.write(new IIOImage(Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null), null, null));
        }
        assertThatThrownBy(() -> saved(flow("a\n\n![b](inks.jpg)").conform(PdfStandard.PDF_A_3B)))
                .hasMessageContainingAll("line 3", "CMYK");
    }

    @Test
    void existingPagesAreNotConvertedAndAFileHasOnePart() {
        assertThatThrownBy(() -> saved(new Flow().paragraph("a"), new Flow().conform(PdfStandard.PDF_A_2B)))
                .hasMessageContaining("cannot make existing pages conform");
        assertThatThrownBy(() -> new Flow().conform(PdfStandard.PDF_A_2B, PdfStandard.PDF_A_3B))
                .hasMessageContaining("only one part");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BT /F 9 Tf (Ltd) Tj ET       | font Helvetica | false
            0 0 0 1 k 0 0 9 9 re f       | CMYK           | true
            /G gs 0 0 9 9 re f           | uses TR        | true
            """)
    void anUnfitLetterheadIsRefused(String content, String words, boolean isAccessible) throws IOException {
        String resources = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>%s>>"
                .formatted(content.contains("gs") ? "/ExtGState<</G<</TR/Identity>>>>" : "");
        Files.write(
                folder.resolve("paper.pdf"),
                TestPdf.onePage("", resources, content).bytes());
        String letter = HEAD + "letterhead: paper.pdf\n---\nText";
        assertThatThrownBy(() -> saved(flow(letter).conform(PdfStandard.PDF_A_2B)))
                .hasMessageContainingAll(words, "line " + (HEAD.lines().count() + 1));
        assertThat(claims(saved(flow(letter)))).hasSize(isAccessible ? 1 : 0);
    }

    @Test
    void aLetterheadWhoseMapOfCharactersIsEmptyPreventsTheUnaskedClaim() throws IOException {
        try (PDDocument paper = Loader.loadPDF(saved(flow("Firma")))) {
            PDResources resources = paper.getPage(0).getResources();
            PDFont font = resources.getFont(resources.getFontNames().iterator().next());
            try (var map = font.getCOSObject().getCOSStream(COSName.TO_UNICODE).createOutputStream()) {
                map.write("begincmap /CMapName /Identity-H def endcmap".getBytes(StandardCharsets.US_ASCII));
            }
            paper.save(folder.resolve("paper.pdf").toFile());
        }
        assertThat(claims(saved(flow(HEAD + "letterhead: paper.pdf\n---\nText"))))
                .isEmpty();
    }

    @Test
    void anEncryptedFileCannotBePdfA() throws IOException {
        try (PDDocument locked = Loader.loadPDF(saved(flow("Text").conform(PdfStandard.PDF_A_2B)))) {
            locked.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
            locked.save(folder.resolve("locked.pdf").toFile());
        }
        try (Pdf pdf = Pdf.open(folder.resolve("locked.pdf"), options)) {
            assertThatThrownBy(() -> pdf.append(flow("More").conform(PdfStandard.PDF_A_2B))
                            .save(new ByteArrayOutputStream()))
                    .hasMessageContainingAll("cannot be PDF/A-2", "encrypt");
        }
    }

    @Test
    void aSoundLetterheadConforms() throws IOException {
        Files.write(folder.resolve("paper.pdf"), saved(flow("# Firma\n\n![](clear.png) www.example.org")));
        assertMeets(saved(flow(HEAD + "letterhead: paper.pdf\nconform: pdfa-3b, pdfua-1\n---\nText")), "3b", "ua1");
    }

    @Test
    void theFurnitureOfBusinessDocumentsConforms() throws IOException {
        String settings = """
                conform: pdfa-3b, pdfua-1
                numbering: clauses
                justify: true
                header: "![](clear.png){width=9mm} | [Netz](https://example.org/){br}{page}"
                ---
                """;
        String body = """
                ::: left=25mm top=50mm width=80mm lines border=1 background=#eeeeee
                Firma
                Köln
                :::

                # Vertrag[^a]

                ![Zahlung](qr:17){width=20mm} ![Paket](code128:17)

                1. ## Zweck
                   1. Erstens[^b] und wieder[^a]

                | Leistung | Menge | Betrag |
                |---|--:|--:|
                | Rat[^c] | 3 | 9 |
                | Gesamt {span=2 row=total} | | 9 |

                [^a]: Mit [Verweis](https://example.org/) und ![Bild](clear.png).
                [^c]: Kurz.
                [^b]:\s""";
        assertMeets(saved(flow(HEAD + settings + body + "Versicherungsbedingungen gelten. ".repeat(300))), "3b", "ua1");
    }

    @Test
    void rowsThatShareSheetsOfLabelsConformAndShareAnAttachment() throws IOException {
        Job job = job(HEAD
                + "labels: 1 x 2\nlabel-outline: true\nconform: pdfa-3b, pdfua-1\n---\n**{{n}}**\n{{alt}} {{lang}}");
        byte[] file = merged(job.withAttachments(List.of(folder.resolve("terms.txt"))), 3);
        assertMeets(file, "3b", "ua1");
        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertThat(attached(pdf).keySet()).containsExactly("terms.txt");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "urn:factur-x.eu:1p0:minimum, factur-x.xml, MINIMUM, Data",
        "urn:cen.eu:en16931:2017, factur-x.xml, EN 16931, Alternative",
        "urn:cen.eu:en16931:2017#compliant#urn:factur-x.eu:1p0:basic, factur-x.xml, BASIC, Alternative",
        "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0, xrechnung.xml, XRECHNUNG, Alternative"
    })
    void anInvoiceIsAnnouncedWithItsProfile(String guideline, String name, String profile, String relationship)
            throws IOException {
        byte[] file = saved(attaching("pdfa-3b, pdfua-1", "R-17.xml", invoice(guideline)));
        assertMeets(file, "3b", "ua1");
        try (PDDocument pdf = Loader.loadPDF(file)) {
            PDComplexFileSpecification xml = attached(pdf).get(name);
            assertThat(xml.getEmbeddedFile().toByteArray()).isEqualTo(invoice(guideline));
            assertThat(xml.getEmbeddedFile().getSubtype()).isEqualTo("text/xml");
            assertThat(xml.getCOSObject().getNameAsString("AFRelationship")).isEqualTo(relationship);
            assertThat(new String(pdf.getDocumentCatalog().getMetadata().toByteArray(), StandardCharsets.UTF_8))
                    .contains(">" + profile + "</fx:ConformanceLevel>", ">" + name + "</fx:DocumentFileName>");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void anInvoiceThatProgramsWouldMissIsWarnedOf() throws IOException {
        saved(attaching("pdfua-1", "a.xml", invoice("urn:cen.eu:en16931:2017")));
        saved(attaching("pdfa-3b", "factur-x.xml", invoice("unknown")));
        assertThat(warnings)
                .extracting(Warning::code)
                .containsExactly("attachment.invoice-needs-pdfa-3", "attachment.not-an-invoice");
    }

    @Test
    void partTwoTakesOnlyArchivalFiles() throws IOException {
        assertThatThrownBy(() -> saved(attaching("pdfa-2b", "a.txt", new byte[1])))
                .hasMessageContaining("pdfa-3b");
        assertThatThrownBy(() -> saved(attaching("pdfa-2b", "a.pdf", saved(new Flow()))))
                .hasMessageContaining("pdfa-3b");
        assertMeets(saved(attaching("pdfa-2b", "Anhang ä.pdf", saved(new Flow().conform(PdfStandard.PDF_A_2B)))), "2b");
    }

    private Job job(String template) throws IOException {
        Files.writeString(folder.resolve("terms.txt"), "Terms");
        for (String number : List.of("1", "2")) {
            Files.writeString(Files.createDirectories(folder.resolve(number)).resolve("data.txt"), "Data " + number);
        }
        return Job.of(Files.writeString(folder.resolve("t.md"), template))
                .withRows(Files.writeString(folder.resolve("rows.csv"), "n,alt,lang\n1,Bild,de\n2,Image,fr\n3,,de\n"))
                .withMergedFile(folder.resolve("all.pdf"));
    }

    private byte[] merged(Job job, int written) throws IOException {
        try (Batch batch = Batch.open(job, options)) {
            assertThat(batch.newRun().onBadRow(row -> {}).execute().written()).isEqualTo(written);
        }
        return Files.readAllBytes(folder.resolve("all.pdf"));
    }

    @Test
    void aSavedJobMergesConformingRowsWithTheirOwnAttachments() throws IOException {
        job("---\nlanguage: {{lang}}\n---\n# {{n}}\n\n![{{alt}}](clear.png)\n\nName: [[name]]")
                .withStandards(List.of(PdfStandard.PDF_A_3B, PdfStandard.PDF_UA_1))
                .withAttachments(List.of(folder.resolve("terms.txt"), folder.resolve("{{n}}/data.txt")))
                .save(folder.resolve("job.json"));
        byte[] file = merged(Job.read(folder.resolve("job.json")), 2);
        assertMeets(file, "3b", "ua1");
        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertThat(attached(pdf).keySet()).containsExactlyInAnyOrder("terms.txt", "data.txt", "row2-data.txt");
            assertThat(attached(pdf).get("row2-data.txt").getEmbeddedFile().toByteArray())
                    .asString()
                    .isEqualTo("Data 2");
        }
    }

    @Test
    void oneRowWithAnObstacleQuietlyKeepsAMergedFileFromItsUnaskedClaim() throws IOException {
        assertThat(claims(merged(job("---\nlanguage: {{lang}}\n---\n# {{n}}\n\n![{{alt}}](clear.png)"), 3)))
                .isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPdfTemplateMustClaimTheStandardsOfItsJob() throws IOException {
        Path form = Files.write(folder.resolve("form.pdf"), saved(flow(HEAD + "conform: pdfa-3b\n---\nn: [[n]]")));
        Job job = job("").withTemplate(form);
        assertMeets(merged(job.withStandards(List.of(PdfStandard.PDF_A_3B)), 3), "3b");
        assertThatThrownBy(() -> merged(job.withStandards(List.of(PdfStandard.PDF_A_2B)), 0))
                .hasMessageContaining("does not claim to be PDF/A-2");
    }
}
