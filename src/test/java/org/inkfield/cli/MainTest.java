package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.Pdf;
import org.inkfield.sample.SampleForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void theDemoFillsItsFormByAppendingAndWithoutAWarning() throws IOException {
        Run demo = Run.of("demo", folder.resolve("new folder"));
        assertThat(demo.err()).isEmpty();
        Path filled = folder.resolve("new folder/sample-filled.pdf");
        assertThat(Files.readAllBytes(filled)).startsWith(Files.readAllBytes(filled.resolveSibling("sample-form.pdf")));
        try (Pdf pdf = Pdf.open(filled)) {
            assertThat(pdf.form().values()).isEqualTo(SampleForm.answers());
        }
        assertThat(Run.of("check", "--strict", filled).status()).isZero();
    }

    @Test
    void theShortcutForAPlainFillGivesWhatTheFullParserDoes() {
        Run.of("demo", folder);
        Path form = folder.resolve("sample-form.pdf");
        Path data = folder.resolve("sample-data.json");
        Run.of("fill", form, data, "-o", folder.resolve("plain.pdf"));
        Run.of("fill", "--output", folder.resolve("parsed.pdf"), form, data);
        assertThat(folder.resolve("plain.pdf")).hasSameBinaryContentAs(folder.resolve("parsed.pdf"));
    }

    @Test
    void everyCommandHasHelpAndAPlaceInTheManPage() {
        String overview = Run.of("--help").out();
        String manPage = Manuals.manPage("1.0");
        for (String name : Subcommands.NAMES) {
            assertThat(overview).containsPattern("\n  " + name + " +[A-Z]");
            assertThat(Run.of(name, "--help").out()).startsWith("Usage: inkfield " + name);
            assertThat(manPage).contains(".SS " + name + "\n");
        }
    }

    @Test
    void wrongUsageGivesStatusTwo() {
        assertThat(Run.of("fil").err()).contains("\"fil\" is neither a command nor a file");
        Run run = Run.of("fill", "form.pdf");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--output", "inkfield fill --help");
    }

    @Test
    void aRefusalIsOneLineThatCannotSteerTheTerminal() {
        Run run = Run.of("info", "no\u001B[2Jsuch.pdf");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("no\\u001B[2Jsuch.pdf");
    }

    @Test
    void detectMakesAFlattenedFormFillableAgain() {
        Run.of("demo", folder);
        Path flat = folder.resolve("flat.pdf");
        Run.of("fill", folder.resolve("sample-form.pdf"), "--flatten", "-o", flat);
        assertThat(Run.of("detect", flat, "-o", flat).status()).isZero();
        try (Pdf pdf = Pdf.open(flat)) {
            assertThat(pdf.form().values()).containsKeys("Names on the card", "Arabic", "Send me news");
            assertThat(pdf.form().field("Card number").maxLength()).isEqualTo(12);
        }
    }

    @Test
    void theTrainingRunRunsThrough() {
        TrainingRun.main(new String[] {folder.toString()});
        assertThat(folder.resolve("out.pdf")).isNotEmptyFile();
    }

    @Test
    void theDemoWritesATemplateAndSaysHowToRunIt() {
        Run demo = Run.of("demo", folder, "--template", "invoice-ja");

        assertThat(demo.out()).contains("inkfield batch invoice-ja.md invoice-ja.csv --group-by number");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("invoice-ja.md", "invoice-ja.csv");
        assertThat(Run.of("demo", folder, "--template", "bill").err()).contains("invoice-en", "labels-ja");
    }
}
