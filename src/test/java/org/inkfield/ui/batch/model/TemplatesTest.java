package org.inkfield.ui.batch.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.inkfield.sample.Starter;
import org.inkfield.style.PdfStandard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Markdown templates in the wizard. */
class TemplatesTest {
    private static final String STATEMENT = """
            ---
            language: en
            ---
            # Order {{order}}

            {{#rows}}
            - {{item}}
            {{/rows}}

            Total {{= sum(rows, price): number 2}}
            """;
    private static final String LINES = "item,order,price\nTea,A1,2\nJam,B2,3\nMilk,A1,4.5\n";

    @TempDir
    Path folder;

    private WizardFixture fixture;
    private Wizard wizard;

    @BeforeEach
    void open() {
        fixture = new WizardFixture(folder);
        wizard = fixture.wizard;
        wizard.preview.useWidth(120);
    }

    private WizardFixture use(String template) {
        wizard.begin(fixture.write("t.md", template.getBytes(UTF_8)), null);
        return fixture;
    }

    @Test
    void aTemplateThatListsRowsAsksForTheirColumn() {
        use(STATEMENT).withRows(LINES);
        Grouping grouping = wizard.sources.grouping;

        assertThat(grouping.needed().getValue()).isTrue();
        assertThat(grouping.suggestion().getValue()).isEqualTo("order");
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.FILES);
        assertThat(wizard.sources.rowsProblem().getValue()).isEmpty();

        wizard.sources.groupBy("order");
        wizard.launch.start();

        assertThat(wizard.preview.rowCount().getValue()).isEqualTo(2);
        assertThat(wizard.destination.example().getValue()).isEqualTo("Document 1 becomes “t-1.pdf”.");
        assertThat(fixture.text("t filled/t-1.pdf", 1)).contains("Tea", "Milk", "Total 6.50");
    }

    @Test
    void aSumOverTheRowsAsksForItTooAndABadGroupIsCalledADocument() {
        use("{{order}} {{= sum(rows, price)}}").withRows(LINES + "Egg,B2,many\n");
        assertThat(wizard.sources.grouping.needed().getValue()).isTrue();

        wizard.sources.groupBy("order");
        wizard.launch.start();
        wizard.preview.showRow(2);

        assertThat(wizard.running.report()).startsWith("Document 2, row 4, column “price”: ");
        assertThat(fixture.rowPreview().problem()).startsWith("Row 4 (line 5), column \"price\", t.md, line 1: ");
    }

    @Test
    void rowsWithoutTheGroupsColumnAskAgain() {
        use(STATEMENT).withRows(LINES);
        wizard.sources.groupBy("order");

        fixture.withRows(LINES.replace("order", "number"));

        assertThat(wizard.sources.notes().getValue()).contains("no column “order”");
        assertThat(wizard.sources.grouping.columns()).containsExactly("item", "number", "price");
        assertThat(wizard.sources.grouping.needed().getValue()).isTrue();
    }

    @Test
    void nestedJsonNeedsNoGroups() {
        String json =
                "[{\"order\": 7, \"rows\": [{\"item\": \"Tea\", \"price\": 2}, {\"item\": \"Jam\", \"price\": 3}]}]";
        use(STATEMENT).withRows("orders.json", json.getBytes(UTF_8));

        assertThat(fixture.rowPreview().problem()).isEmpty();
        wizard.launch.start();

        assertThat(fixture.text("t filled/t-1.pdf", 1)).contains("Order 7", "Jam", "Total 5.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "![Article](ean13:{{ean}}) ![Lot](gs1-128:{{lot}}) ![Short](ean8:{{ean}})",
                "---\nlanguage: {{language}}\nconform: pdfua-1\nfooter: {{name}}\n---\n{{due: date long}}",
                "{{#= total > 100}}Free delivery{{/}}",
                "---\nletterhead: {{branch}}.pdf\n---\n![Photo]({{id}}.jpg) {{name}}"
            })
    void aTemplateIsShownBeforeItHasRows(String template) {
        use(template);

        assertThat(wizard.sources.templateProblem().getValue()).isEmpty();
        assertThat(fixture.rowPreview().picture()).isNotNull();
    }

    @Test
    void aFaultIsShownOnceWithItsLineUnlessAColumnExplainsIt() {
        use("Hello\n\n{{Price: net}}");
        assertThat(wizard.sources.templateProblem().getValue()).startsWith("Line 3: ");

        fixture.withRows("a\n1\n");
        assertThat(wizard.sources.templateProblem().getValue()).startsWith("Line 3: ");
        assertThat(wizard.sources.rowsProblem().getValue()).isEmpty();

        fixture.withRows("Price: net\n1\n");
        assertThat(wizard.sources.templateProblem().getValue()).isEmpty();
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.RUN);
    }

    @Test
    void editsInAnotherProgramAreNoticed() {
        use("{{a}}").withRows("a\n1\n");
        wizard.goTo(Wizard.Step.OUTPUT);
        RowPreview before = fixture.rowPreview();
        wizard.noticeEdits();
        assertThat(fixture.rowPreview()).isSameAs(before);

        fixture.write("rows.csv", "a\n22\n".getBytes(UTF_8));
        wizard.noticeEdits();
        assertThat(fixture.rowPreview().values()).containsEntry("a", "22");
        assertThat(wizard.step().getValue()).isEqualTo(Wizard.Step.OUTPUT);

        fixture.write("t.md", "{{a}}\n\n{{#open}}".getBytes(UTF_8));
        wizard.noticeEdits();
        assertThat(wizard.sources.templateProblem().getValue()).startsWith("Line 3: ");
        assertThat(wizard.step().getValue()).isEqualTo(Wizard.Step.FILES);
    }

    @Test
    void labelsAreMergedAndPreviewedOnTheirSheet() {
        use("---\nlabels: 2 x 1\n---\n{{name}}").withRows("name\nAnn\nBob\nCyd\n");
        assertThat(fixture.job().isMerged()).isTrue();
        Object firstSheet = fixture.rowPreview().picture().pixels();

        wizard.preview.showRow(2);
        assertThat(fixture.rowPreview().picture().pixels())
                .usingRecursiveComparison()
                .isEqualTo(firstSheet);
        wizard.preview.showRow(3);
        assertThat(fixture.rowPreview().picture().pixels())
                .usingRecursiveComparison()
                .isNotEqualTo(firstSheet);

        wizard.launch.start();
        assertThat(fixture.text("t filled.pdf", 1)).contains("Ann", "Bob");
    }

    @Test
    void standardsAndEachDocumentsOwnFileReachTheRunAndTheSavedJob() throws IOException {
        use(STATEMENT).withRows(LINES);
        wizard.sources.groupBy("order");
        fixture.write("order B2.xml", "<b/>".getBytes(UTF_8));
        fixture.dialogs.answer(fixture.write("order A1.xml", "<a/>".getBytes(UTF_8)), "Each Its Own");
        wizard.attachments.choose();

        wizard.destination.require(PdfStandard.PDF_A_2B, true);
        assertThat(fixture.rowPreview().problem()).endsWith("Choose PDF/A-3b under Output.");
        wizard.destination.require(PdfStandard.PDF_A_3B, true);
        fixture.dialogs.answer(folder.resolve("job.json"));
        wizard.saveJob();

        open();
        fixture.dialogs.answer(folder.resolve("job.json"));
        wizard.openJob();
        wizard.launch.start();

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("t filled/t-2.pdf").toFile())) {
            var catalog = pdf.getDocumentCatalog();
            assertThat(catalog.getNames().getEmbeddedFiles().getNames()).containsOnlyKeys("order B2.xml");
            assertThat(new String(catalog.getMetadata().toByteArray(), ISO_8859_1))
                    .contains(">3</pdfaid:part>")
                    .contains("pdfuaid:part");
        }
    }

    @Test
    void aBadRowNamesTheAttachmentThatItLacks() throws IOException {
        use(STATEMENT).withRows(LINES);
        wizard.sources.groupBy("order");
        fixture.dialogs.answer(fixture.write("order A1.xml", "<a/>".getBytes(UTF_8)), "Each Its Own");
        wizard.attachments.choose();

        wizard.launch.start();

        assertThat(wizard.running.report())
                .startsWith("Document 2: " + folder.resolve("order B2.xml") + ": There is no such file.");
    }

    @Test
    void aLostAttachmentCanStillBeRemoved() throws IOException {
        use("{{a}}").withRows("a\n1\n");
        Path terms = fixture.write("terms.txt", new byte[] {'x'});
        fixture.dialogs.answer(terms);
        wizard.attachments.choose();
        Files.delete(terms);

        wizard.sources.reload();
        assertThat(fixture.rowPreview().problem()).contains("terms.txt");
        assertThat(wizard.canGoTo(Wizard.Step.OUTPUT)).isTrue();

        wizard.attachments.remove(terms);
        assertThat(fixture.rowPreview().problem()).isEmpty();
    }

    @Test
    void anExampleIsCopiedAndReadyToRun() {
        fixture.dialogs.answer(folder);
        wizard.startFrom(new Starter(Starter.Kind.INVOICE, "de"));

        assertThat(fixture.rowPreview().values()).containsEntry("number", "2026-0141");
        wizard.launch.start();

        assertThat(wizard.running.notes().getValue()).isEmpty();
        assertThat(fixture.text("invoice-de filled/2026-0142.pdf", 1)).contains("Otto Normalverbraucher", "214,80");
    }
}
