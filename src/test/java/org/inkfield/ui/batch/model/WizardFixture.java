package org.inkfield.ui.batch.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.Pdf;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.testing.TestForm;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.testing.ScriptedDialogs;

/** A wizard over a form with the fields name, f2 ("First name:") and zip, whose work is done at once. */
final class WizardFixture {
    static final TestForm FORM = new TestForm()
            .field("/FT/Tx/T(name)/Rect[100 700 300 720]")
            .field("/FT/Tx/T(f2)/TU(First name:)/Rect[100 600 300 620]")
            .field("/FT/Tx/T(zip)/MaxLen 5/Rect[100 500 300 520]");

    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final Wizard wizard;
    final Path folder;

    WizardFixture(Path folder) {
        this.folder = folder;
        this.wizard = new Wizard(dialogs, new Jobs(Runnable::run, Runnable::run), job -> job);
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    WizardFixture withForm() {
        wizard.begin(write("form.pdf", FORM.bytes()), null);
        return this;
    }

    WizardFixture withRows(String csv) {
        return withRows("rows.csv", csv.getBytes(UTF_8));
    }

    WizardFixture withRows(String name, byte[] bytes) {
        dialogs.answer(write(name, bytes));
        wizard.chooser.chooseRows();
        return this;
    }

    void assign(String column, String search) {
        wizard.matching.assign(column, wizard.matching.search(search).get(0));
    }

    List<String> matches() {
        return wizard.matching.columns().stream()
                .map(column -> column + ">" + wizard.matching.targetOf(column).name())
                .toList();
    }

    Job job() {
        return wizard.draft.current().orElseThrow();
    }

    RowPreview rowPreview() {
        return wizard.preview.rowPreview().getValue();
    }

    Outcome outcome() {
        return Objects.requireNonNull(wizard.running.outcome().getValue());
    }

    String value(String file, String field) {
        try (Pdf pdf = Pdf.open(folder.resolve(file))) {
            return pdf.form().get(field).text();
        }
    }

    String text(String file, int page) {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(file).toFile())) {
            var stripper = new PDFTextStripper();
            stripper.setStartPage(page);
            stripper.setEndPage(page);
            return stripper.getText(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
