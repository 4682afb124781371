package org.inkfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Markdown;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Point;
import org.inkfield.style.ShapeStyle;
import org.inkfield.style.TextStyle;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.OtherReaders;
import org.inkfield.testing.Pictures;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** qpdf and Poppler find no fault in each kind of file that Inkfield saves, and Poppler reads its text. */
class OtherReadersTest {
    private static final Box LINE = new Box(50, 50, 140, 24);

    @TempDir
    Path folder;

    private OtherReaders readers;

    @BeforeEach
    void findReaders() {
        readers = new OtherReaders(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plain",
                "Zoë Łukasz",
                "Иванова",
                "Ελένη",
                "李明",
                "やまだ",
                "김민수",
                "שלום",
                "سارة",
                "प्रिया",
                "ภาษาไทย"
            })
    void aFilledFormAndItsFlattenedCopy(String value) {
        try (Pdf pdf = TestForm.text(200, 24, "").open()) {
            pdf.form().set("f", value);
            judgeSavedAndRewritten(pdf, "", value);
            pdf.form().flatten();
            judgeSavedAndRewritten(pdf, "", value);
        }
    }

    @Test
    void aStampedPage() {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(
                TestPdf.onePage("", "/Resources<<>>", "").bytes()))) {
            pdf.page(1)
                    .canvas()
                    .text("Получено 李明", new Point(72, 700))
                    .tick(new Box(72, 650, 12, 12), ShapeStyle.DEFAULT)
                    .picture(Pictures.quarters("png"), new Box(72, 600, 64, 32), "Four colours")
                    .picture(Pictures.quarters("jpg"), new Box(172, 600, 64, 32), "Four colours")
                    .watermark("DRAFT", TextStyle.WATERMARK);
            judgeSavedAndRewritten(pdf, "", "Получено 李明", "DRAFT");
        }
    }

    @Test
    void aComposedDocument() {
        String markdown = """
                # Résumé

                A [link](https://example.org), **bold** text and Ελληνικά. Name: [[name]]

                - First point

                | Item | Price |
                |---|--:|
                | 茶 | 3.50 |
                """;
        try (Pdf pdf = Pdf.create()) {
            pdf.append(Markdown.parse(markdown).flow()).form().set("name", "Иванова");
            judgeSavedAndRewritten(pdf, "", "Résumé", "Ελληνικά", "First point", "茶", "3.50", "Иванова");
        }
    }

    @Test
    void aDesignedForm() {
        List<FieldDesign> fields = List.of(
                FieldDesign.multiline("notes"),
                FieldDesign.comb("code", 5),
                FieldDesign.date("born", "dd/mm/yyyy"),
                FieldDesign.number("rent", 2),
                FieldDesign.checkBox("agree"),
                FieldDesign.radio("size", "L"),
                FieldDesign.comboBox("town", "Oslo", "Київ"),
                FieldDesign.listBox("pets", "Cat"),
                FieldDesign.signature("signed"));
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(PageSize.A4);
            for (int i = 0; i < fields.size(); i++) {
                pdf.design().add(fields.get(i), 1, new Box(50, 700 - 50 * i, 200, 40));
            }
            pdf.form()
                    .set("notes", "one\ntwo")
                    .set("code", "AB123")
                    .set("born", "24/12/1990")
                    .set("rent", 1200.5);
            pdf.form().set("agree", true).set("size", "L").set("town", "Київ").set("pets", "Cat");
            judgeSavedAndRewritten(pdf, "", "one two", "AB123", "24/12/1990", "1,200.50", "Київ", "Cat");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMergedBatch(boolean flatten) throws IOException {
        Path form = Files.write(
                folder.resolve("form.pdf"), TestForm.text(200, 24, "").bytes());
        Path merged = folder.resolve("merged.pdf");
        Job job = Job.of(form).withMergedFile(merged).withFlag(Job.Flag.FLATTEN, flatten);
        var rows = List.of(Map.of("f", "Okafor"), Map.of("f", "Иванова"), Map.of("f", "李明"));
        try (Batch batch = Batch.open(job, Options.defaults(), rows)) {
            batch.newRun().execute();
        }
        judge(merged, "", "Okafor", "Иванова", "李明");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r2", "r3", "r4-rc4", "r4-aes", "r4-plain-metadata", "r5", "r6"})
    void anEncryptedForm(String name) {
        try (Pdf pdf = Pdf.open(
                new ByteArrayInputStream(EncryptedPdfs.named(name)),
                Options.defaults().withPassword("owner"))) {
            pdf.design()
                    .add(
                            FieldDesign.text("secret"),
                            pdf.pages().add(PageSize.A5).number(),
                            LINE);
            pdf.form().set("secret", "Иванова");
            judgeSavedAndRewritten(pdf, "user", "Иванова");
        }
        assertThat(readers.qpdfComplaints(folder.resolve("rewritten.pdf"), ""))
                .anyMatch(line -> line.contains("password"));
    }

    @Test
    void bothReadersObjectToADamagedFile() throws IOException {
        String damaged = TestPdf.onePage("", "", "(unclosed").text().replace("/Length 9", "/Length 2");
        Path file = Files.writeString(folder.resolve("damaged.pdf"), damaged);

        assertThat(readers.qpdfComplaints(file, "")).isNotEmpty();
        assertThat(readers.popplerComplaints(file, "")).isNotEmpty();
    }

    private void judgeSavedAndRewritten(Pdf pdf, String password, String... texts) {
        pdf.save(folder.resolve("saved.pdf"));
        pdf.rewrite(folder.resolve("rewritten.pdf"));
        judge(folder.resolve("saved.pdf"), password, texts);
        judge(folder.resolve("rewritten.pdf"), password, texts);
    }

    private void judge(Path file, String password, String... texts) {
        assertThat(readers.qpdfComplaints(file, password))
                .as("qpdf on %s", file)
                .isEmpty();
        assertThat(readers.popplerComplaints(file, password))
                .as("Poppler on %s", file)
                .isEmpty();
        assertThat(readers.popplerText(file, password))
                .as("the text of %s", file)
                .contains(List.of(texts).stream()
                        .map(text -> text.replace(" ", ""))
                        .toList());
    }
}
