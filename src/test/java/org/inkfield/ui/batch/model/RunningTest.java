package org.inkfield.ui.batch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.util.Subscription;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningTest {
    private static final int MANY = 40 * Runtime.getRuntime().availableProcessors();

    private Path folder;
    private Office office;
    private Wizard wizard;

    @BeforeEach
    void open(@TempDir Path temporary) {
        folder = temporary;
        office = new Office(folder);
        wizard = office.wizard;
    }

    @Test
    void badRowsAreListedAndTheOthersGoOn() {
        office.withForm().withRows("name,Zip,other\nLee,1,x\nKim,123456,x\nOla,3,x\n");
        wizard.destination.usePattern("{name}");
        wizard.start();
        assertThat(wizard.step().getValue()).isEqualTo(Wizard.Step.RUN);
        assertThat(wizard.running.phase().getValue()).isEqualTo(Running.Phase.FINISHED);
        assertThat(wizard.running.report())
                .startsWith("Row 2, column “Zip”: \"123456\"")
                .hasLineCount(1);
        assertThat(wizard.running.notes().getValue()).isEmpty();
        assertThat(folder.resolve("form filled").toFile().list()).containsExactlyInAnyOrder("Lee.pdf", "Ola.pdf");
    }

    @Test
    void aStoppedRunResumesWhereItWas() {
        office.withForm().withRows("name\n" + "Lee\n".repeat(MANY));
        Subscription stopper = wizard.running.outcome().subscribe(wizard.running::stop);
        wizard.start();
        stopper.unsubscribe();
        long before = office.outcome().written();
        assertThat(before).isBetween(1L, MANY - 1L);
        assertThat(wizard.running.canResume()).isTrue();
        wizard.resume();
        assertThat(office.outcome().skipped()).isEqualTo(before);
        assertThat(folder.resolve("form filled").toFile().list()).hasSize(MANY);
        assertThat(wizard.running.canResume()).isFalse();
    }

    @Test
    void aStoppedMergeLeavesNothingToResume() {
        office.withForm().withRows("name\n" + "Lee\n".repeat(MANY));
        wizard.destination.merge(true);
        wizard.running.outcome().subscribe(wizard.running::stop);
        wizard.start();
        assertThat(wizard.running.phase().getValue()).isEqualTo(Running.Phase.STOPPED);
        assertThat(wizard.running.canResume()).isFalse();
        assertThat(folder.resolve("form filled.pdf")).doesNotExist();
    }

    @Test
    void rowsAreMergedAndFlattened() {
        office.withForm().withRows("name\nLee\nKim\n");
        wizard.destination.merge(true);
        wizard.destination.set(Job.Flag.FLATTEN, true);
        wizard.start();
        assertThat(office.text("form filled.pdf", 2)).contains("Kim").doesNotContain("Lee");
    }

    @Test
    void existingFilesAreReplacedOnlyWhenTheUserSaysSo() {
        office.withForm().withRows("name\nLee\n");
        wizard.start();
        office.withRows("name\nKim\nOla\n");
        wizard.start();
        assertThat(folder.resolve("form filled/form-2.pdf")).doesNotExist();
        office.dialogs.answer("Keep and Resume", "Replace");
        wizard.start();
        assertThat(office.value("form filled/form-1.pdf", "name")).isEqualTo("Lee");
        assertThat(office.value("form filled/form-2.pdf", "name")).isEqualTo("Ola");
        wizard.start();
        assertThat(office.value("form filled/form-1.pdf", "name")).isEqualTo("Kim");
    }

    @Test
    void theMergedFileNeverReplacesTheTemplate() {
        office.withForm().withRows("name\nLee\n");
        wizard.destination.merge(true);
        office.dialogs.answer(folder.resolve("form.pdf"));
        wizard.destination.choosePlace();
        wizard.start();
        assertThat(office.dialogs.asked()).last().asString().contains("would replace the template");
        assertThat(folder.resolve("form.pdf")).hasBinaryContent(Office.FORM.bytes());
    }

    @Test
    void aFolderThatIsAFileEndsTheRunWithTheCause() {
        office.write("form filled", new byte[1]);
        office.withForm().withRows("name\nLee\n");
        wizard.start();
        assertThat(wizard.running.phase().getValue()).isEqualTo(Running.Phase.FAILED);
        assertThat(wizard.running.problem().getValue()).contains("not a folder").doesNotContain("--");
    }

    @Test
    void aSavedJobOpensWithEveryChoice() {
        office.withForm().withRows("name,Postcode\nLee,1\n");
        office.assign("Postcode", "zip");
        wizard.destination.set(Job.Flag.SHRINK, true);
        wizard.destination.usePattern("{name}");
        office.dialogs.answer(folder.resolve("out"), folder.resolve("job.json"));
        wizard.destination.choosePlace();
        wizard.saveJob();
        assertThat(wizard.savedAs().getValue()).isEqualTo("job.json");

        var later = new Office(folder);
        later.dialogs.answer(folder.resolve("job.json"));
        later.wizard.openJob();
        assertThat(later.job()).usingRecursiveComparison().isEqualTo(office.job());
        later.wizard.start();
        assertThat(later.value("out/Lee.pdf", "zip")).isEqualTo("1");
    }

    @Test
    void aFileThatIsNoJobChangesNothing() {
        office.withForm().dialogs.answer(office.write("other.json", new byte[] {'{', '}'}));
        wizard.openJob();
        assertThat(office.dialogs.failures()).singleElement().asString().contains("not a batch job");
        assertThat(office.job().template()).hasFileName("form.pdf");
    }

    @Test
    void anUnsavedFormIsSavedWithItsJobAndLeavesNoOtherCopy() {
        wizard.begin("Untitled.pdf", () -> TestPdf.open(Office.FORM.bytes()), null);
        office.withRows("name\nLee\n").dialogs.answer(folder.resolve("cards.json"));
        wizard.saveJob();
        Path temporary = office.job().template();
        wizard.end();
        assertThat(temporary.getParent()).doesNotExist();
        Job saved = Job.read(folder.resolve("cards.json"));
        assertThat(saved.template()).hasFileName("cards template.pdf");
        try (Batch batch = Batch.open(saved, Options.defaults())) {
            batch.newRun().execute();
        }
        assertThat(office.value("Untitled filled/Untitled-1.pdf", "name")).isEqualTo("Lee");
    }

    @Test
    void theNextVisitKeepsTheChoicesAndTakesTheFormAsItIsThen() {
        office.withForm().withRows("Postcode\n1\n");
        office.assign("Postcode", "zip");
        var later = new Office(folder);
        later.wizard.begin(
                office.write("renamed.pdf", Office.FORM.bytes()), wizard.end().orElseThrow());
        assertThat(later.job().template()).hasFileName("renamed.pdf");
        assertThat(later.matches()).containsExactly("Postcode>zip");
    }
}
