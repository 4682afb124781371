package org.inkfield.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.problem.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarterTest {
    @TempDir
    Path folder;

    private final List<Warning> warnings = new ArrayList<>();

    private Batch open(Starter starter, Starter.Copy copy) {
        Job job = Job.of(copy.template())
                .withRows(copy.rows())
                .withGroupBy(starter.kind().groupBy)
                .withNamePattern(starter.kind().namePattern);
        return Batch.open(job, Options.defaults().withWarningListener(warnings::add));
    }

    private PDDocument first(Starter starter, Starter.Copy copy) throws IOException {
        var pdf = new ByteArrayOutputStream();
        try (Batch batch = open(starter, copy)) {
            assertThat(batch.preview(1, pdf)).isEmpty();
        }
        return Loader.loadPDF(pdf.toByteArray());
    }

    @ParameterizedTest
    @MethodSource("org.inkfield.sample.Starter#all")
    void eachSampleFitsOnePageWithoutAWarning(Starter starter) throws IOException {
        var merged = new ByteArrayOutputStream();
        try (Batch batch = open(starter, starter.copyTo(folder))) {
            Outcome outcome = batch.newRun().execute(merged);

            assertThat(warnings).isEmpty();
            assertThat(outcome.written()).isEqualTo(batch.rowCount()).isGreaterThan(1);
            try (PDDocument pdf = Loader.loadPDF(merged.toByteArray())) {
                assertThat(pdf.getNumberOfPages())
                        .isEqualTo(starter.kind() == Starter.Kind.LABELS ? 1 : outcome.written());
                assertThat(pdf.getDocumentCatalog().getLanguage()).startsWith(starter.language());
            }
        }
    }

    /** The amounts are each line's, the net sum, the taxes and the total. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en | 1,051.25 640.00 930.00 115.80 18.00 2,755.05 551.01 3,306.06",
                "de | 1.196,25 740,00 930,00 72,90 2.939,15 544,59 5,10 3.488,84",
                "ja | 116,000 74,000 93,000 11,600 25,000 319,600 29,460 2,000 351,060",
                "ar | ٩٬٤٢٥٫٠٠ ٧٬٤٠٠٫٠٠ ١٩٬٣٧٥٫٠٠ ١٬١٥٩٫٨٠ ١٨٠٫٠٠ ٣٧٬٥٣٩٫٨٠ ٥٬٢٥٥٫٥٧ ٤٢٬٧٩٥٫٣٧"
            })
    void anInvoiceAddsUp(String language, String amounts) throws IOException {
        var starter = new Starter(Starter.Kind.INVOICE, language);
        try (PDDocument pdf = first(starter, starter.copyTo(folder))) {
            assertThat(new PDFTextStripper().getText(pdf)).containsSubsequence(amounts.split(" "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "ar", "ja"})
    void aLongInvoiceNamesItselfOnItsSecondPage(String language) throws IOException {
        var starter = new Starter(Starter.Kind.INVOICE, language);
        Starter.Copy copy = starter.copyTo(folder);
        List<String> lines = new ArrayList<>(Files.readAllLines(copy.rows()));
        lines.addAll(Collections.nCopies(24, lines.get(3)));
        Files.write(copy.rows(), lines);

        try (PDDocument pdf = first(starter, copy)) {
            var second = new PDFTextStripper();
            second.setStartPage(2);

            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(second.getText(pdf)).contains(lines.get(1).split("[,;]")[0]);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en | 25% 688.76 3,443.81",
                "de | 25 716,56 3.660,81",
                "ja | 25% 73,650 395,250",
                "ar | ٩٬٣٨٤٫٩٥ ٤٦٬٩٢٤٫٧٥"
            })
    void oneEditChangesTheRateOfTax(String language, String amounts) throws IOException {
        var starter = new Starter(Starter.Kind.INVOICE, language);
        Starter.Copy copy = starter.copyTo(folder);
        Files.writeString(
                copy.template(), Files.readString(copy.template()).replaceFirst("let rate: .*", "let rate: 0.25"));

        try (PDDocument pdf = first(starter, copy)) {
            assertThat(new PDFTextStripper().getText(pdf)).containsSubsequence(amounts.split(" "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "ar", "ja"})
    void aCertificateKeepsToOnePageWithTwoLinesOfName(String language) throws IOException {
        var starter = new Starter(Starter.Kind.CERTIFICATE, language);
        Starter.Copy copy = starter.copyTo(folder);
        String longer = Files.readString(copy.template())
                .replace("{{name}}", "{{name}} " + "Wolfeschlegel ".repeat(4))
                .replace("{{course}}", "{{course}} " + "Wolfeschlegel ".repeat(4));
        Files.writeString(copy.template(), longer);

        try (PDDocument pdf = first(starter, copy)) {
            assertThat(pdf.getNumberOfPages()).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource({"en, How to pay", "de, überweisen", "ar, EG3800", "ja, 見本銀行"})
    void onlyAPositiveTotalAsksForPayment(String language, String request) throws IOException {
        var starter = new Starter(Starter.Kind.INVOICE, language);
        Starter.Copy copy = starter.copyTo(folder);
        try (PDDocument due = first(starter, copy)) {
            assertThat(new PDFTextStripper().getText(due)).contains(request);
        }
        Files.writeString(copy.rows(), Files.readString(copy.rows()).replaceFirst("([,;])500", "$1-5000"));

        try (PDDocument credit = first(starter, copy)) {
            assertThat(new PDFTextStripper().getText(credit)).doesNotContain(request);
        }
    }

    @Test
    void aCopyReplacesNothing() throws IOException {
        var starter = new Starter(Starter.Kind.LETTER, "de");
        Path mine = Files.writeString(folder.resolve("letter-de.csv"), "mine");

        assertThat(starter.copyTo(folder).template()).hasFileName("letter-de-2.md");
        assertThat(starter.copyTo(folder).rows()).hasFileName("letter-de-3.csv");
        assertThat(mine).hasContent("mine");
    }
}
