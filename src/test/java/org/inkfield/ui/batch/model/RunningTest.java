package org.inkfield.ui.batch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.util.Subscription;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.file.Removal;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.Remarks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningTest {
    private static final int MANY = 40 * Runtime.getRuntime().availableProcessors();

    private Path folder;
    private WizardFixture fixture;
    private Wizard wizard;

    @BeforeEach
    void open(@TempDir Path temporary) {
        folder = temporary;
        fixture = new WizardFixture(folder);
        wizard = fixture.wizard;
    }

    @Test
    void badRowsAreListedAndTheOthersGoOn() {
        fixture.withForm().withRows("name,Zip,other\nLee,1,x\nKim,123456,x\nOla,3,x\n");
        wizard.destination.usePattern("{name}");
        wizard.launch.start();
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
        fixture.withForm().withRows("name\n" + "Lee\n".repeat(MANY));
        Subscription stopper = wizard.running.outcome().subscribe(wizard.running::stop);
        wizard.launch.start();
        stopper.unsubscribe();
        long before = fixture.outcome().written();
        assertThat(before).isBetween(1L, MANY - 1L);
        assertThat(wizard.running.canResume()).isTrue();
        wizard.launch.resume();
        assertThat(fixture.outcome().skipped()).isEqualTo(before);
        assertThat(folder.resolve("form filled").toFile().list()).hasSize(MANY);
        assertThat(wizard.running.canResume()).isFalse();
    }

    @Test
    void aStoppedMergeLeavesNothingToResume() {
        fixture.withForm().withRows("name\n" + "Lee\n".repeat(MANY));
        wizard.destination.merge(true);
        wizard.running.outcome().subscribe(wizard.running::stop);
        wizard.launch.start();
        assertThat(wizard.running.phase().getValue()).isEqualTo(Running.Phase.STOPPED);
        assertThat(wizard.running.canResume()).isFalse();
        assertThat(folder.resolve("form filled.pdf")).doesNotExist();
    }

    @Test
    void rowsAreMergedAndFlattened() {
        fixture.withForm().withRows("name\nLee\nKim\n");
        wizard.destination.merge(true);
        wizard.destination.set(Job.Flag.FLATTEN, true);
        wizard.launch.start();
        assertThat(fixture.text("form filled.pdf", 2)).contains("Kim").doesNotContain("Lee");
    }

    @Test
    void existingFilesAreReplacedOnlyWhenTheUserSaysSo() {
        fixture.withForm().withRows("name\nLee\n");
        wizard.launch.start();
        fixture.withRows("name\nKim\nOla\n");
        wizard.launch.start();
        assertThat(folder.resolve("form filled/form-2.pdf")).doesNotExist();
        fixture.dialogs.answer("Keep and Resume", "Replace");
        wizard.launch.start();
        assertThat(fixture.value("form filled/form-1.pdf", "name")).isEqualTo("Lee");
        assertThat(fixture.value("form filled/form-2.pdf", "name")).isEqualTo("Ola");
        wizard.launch.start();
        assertThat(fixture.value("form filled/form-1.pdf", "name")).isEqualTo("Kim");
    }

    @Test
    void theMergedFileNeverReplacesTheTemplate() {
        fixture.withForm().withRows("name\nLee\n");
        wizard.destination.merge(true);
        fixture.dialogs.answer(folder.resolve("form.pdf"));
        wizard.destination.choosePlace();
        wizard.launch.start();
        assertThat(fixture.dialogs.asked()).last().asString().contains("would replace the template");
        assertThat(folder.resolve("form.pdf")).hasBinaryContent(WizardFixture.FORM.bytes());
    }

    @Test
    void aFolderThatIsAFileEndsTheRunWithTheCause() {
        fixture.write("form filled", new byte[1]);
        fixture.withForm().withRows("name\nLee\n");
        wizard.launch.start();
        assertThat(wizard.running.phase().getValue()).isEqualTo(Running.Phase.FAILED);
        assertThat(wizard.running.problem().getValue()).contains("not a folder").doesNotContain("--");
    }

    @Test
    void aSavedJobOpensWithEveryChoice() {
        fixture.withForm().withRows("name,Postcode\nLee,1\n");
        fixture.assign("Postcode", "zip");
        wizard.destination.set(Job.Flag.SHRINK, true);
        wizard.destination.usePattern("{name}");
        fixture.dialogs.answer(folder.resolve("out"), folder.resolve("job.json"));
        wizard.destination.choosePlace();
        wizard.saveJob();
        assertThat(wizard.savedAs().getValue()).isEqualTo("job.json");

        var later = new WizardFixture(folder);
        later.dialogs.answer(folder.resolve("job.json"));
        later.wizard.openJob();
        assertThat(later.job()).usingRecursiveComparison().isEqualTo(fixture.job());
        later.wizard.launch.start();
        assertThat(later.value("out/Lee.pdf", "zip")).isEqualTo("1");
    }

    @Test
    void aFileThatIsNoJobChangesNothing() {
        fixture.withForm().dialogs.answer(fixture.write("other.json", new byte[] {'{', '}'}));
        wizard.openJob();
        assertThat(fixture.dialogs.failures()).singleElement().asString().contains("not a batch job");
        assertThat(fixture.job().template()).hasFileName("form.pdf");
    }

    @Test
    void anUnsavedFormIsSavedWithItsJobAndLeavesNoOtherCopy() {
        wizard.begin(
                "Untitled.pdf", warnings -> TestPdf.open(WizardFixture.FORM.bytes()), new Remarks(name -> name), null);
        fixture.withRows("name\nLee\n").dialogs.answer(folder.resolve("cards.json"));
        wizard.saveJob();
        Path temporary = fixture.job().template();
        wizard.end();
        assertThat(temporary.getParent()).doesNotExist();
        Job saved = Job.read(folder.resolve("cards.json"));
        assertThat(saved.template()).hasFileName("cards template.pdf");
        try (Batch batch = Batch.open(saved, Options.defaults())) {
            batch.newRun().execute();
        }
        assertThat(fixture.value("Untitled filled/Untitled-1.pdf", "name")).isEqualTo("Lee");
    }

    @Test
    void theNextVisitKeepsTheChoicesAndTakesTheFormAsItIsThen() {
        fixture.withForm().withRows("Postcode\n1\n");
        fixture.assign("Postcode", "zip");
        var later = new WizardFixture(folder);
        later.wizard.begin(
                fixture.write("renamed.pdf", WizardFixture.FORM.bytes()),
                wizard.end().orElseThrow());
        assertThat(later.job().template()).hasFileName("renamed.pdf");
        assertThat(later.matches()).containsExactly("Postcode>zip");
    }

    @Test
    void textThatIsCutOffInTheOpenFormIsMendedThere() {
        var cutOff = new Warning(Warning.Kind.OVERFLOW, Message.of("form.overflow")).at(Place.field("name"));
        wizard.begin(
                "Used.pdf",
                warnings -> {
                    warnings.accept(cutOff);
                    return TestPdf.open(WizardFixture.FORM.bytes());
                },
                new Remarks(name -> "Surname"),
                null);
        wizard.end();
        assertThat(fixture.dialogs.asked()).singleElement().asString().contains("Surname", "Form menu");
    }

    @Test
    void whatAnUnsavedFormStillHoldsIsToldOf() {
        var draft = new Draft(TestPdf.open(WizardFixture.FORM.bytes()), FontLibrary.bundled(), warning -> {});
        draft.edit().note(List.of(new Removal(Removal.Kind.VALUE, "name")));
        wizard.begin("Used.pdf", warnings -> draft.snapshot(), new Remarks(name -> name), null);
        wizard.end();
        assertThat(fixture.dialogs.asked()).singleElement().asString().contains("Used.pdf");
    }
}
