package org.inkfield.ui.signing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.util.Subscription;
import org.inkfield.Pdf;
import org.inkfield.batch.Job;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Box;
import org.inkfield.signing.Signed;
import org.inkfield.signing.Signers;
import org.inkfield.signing.Signing;
import org.inkfield.testing.TestForm;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SigningJourneyTest {
    @TempDir
    Path folder;

    private Path form;
    private Path key;

    @BeforeEach
    void writeInputs() throws IOException {
        form = Files.write(
                folder.resolve("form.pdf"),
                new TestForm()
                        .field("/FT/Tx/T(name)/Rect[50 700 250 724]")
                        .field("/FT/Sig/T(here)/Rect[50 600 250 660]")
                        .bytes());
        key = Signers.write(folder.resolve("me.p12"), Signers.PASSWORD, Signers.USUAL);
    }

    private void willSign(Journey journey, Path target) {
        journey.dialogs()
                .operate(pane -> {
                    press(pane, "#chooseKey");
                    ((TextField) pane.lookup("#secret")).setText(new String(Signers.PASSWORD));
                    press(pane, "#unlock");
                    awaitFalse(pane.lookup("#sign").disableProperty());
                    ObservableValue<Boolean> showing =
                            pane.getScene().getWindow().showingProperty();
                    press(pane, "#sign");
                    awaitFalse(showing);
                })
                .answer(key, target);
    }

    private static void press(DialogPane pane, String button) {
        ((Button) pane.lookup(button)).fire();
    }

    /** The dialog is worked on the window's thread, which must go on meanwhile. */
    private static void awaitFalse(ObservableValue<Boolean> condition) {
        Object loop = new Object();
        Subscription waiting = condition.subscribe(() -> Platform.exitNestedEventLoop(loop, loop));
        if (condition.getValue()) {
            Platform.enterNestedEventLoop(loop);
        }
        waiting.unsubscribe();
    }

    private static List<FormField> signedFields(Journey journey) {
        return journey
                .window()
                .currentTab()
                .getValue()
                .session()
                .state()
                .get(EntriesPart.ENTRIES)
                .form()
                .fields()
                .stream()
                .filter(FormField::isSigned)
                .toList();
    }

    @Test
    void aClickOnTheFieldSignsWhatWasTypedAndShowsTheSignedFile() throws IOException {
        try (Journey journey = Journey.start(folder.resolve("home"), form)) {
            journey.click(1, 100, 712).type("Zoë");
            journey.dialogs().answer("Sign Digitally…");
            willSign(journey, form);
            journey.click(1, 100, 630).waitUntil(() -> !signedFields(journey).isEmpty());

            assertThat(journey.dialogs().failures()).isEmpty();
            assertThat(journey.tab().session().isModified()).isFalse();
        }
        assertThat(Signed.in(Files.readAllBytes(form))).hasSize(1);
        try (Pdf pdf = Pdf.open(form)) {
            assertThat(pdf.form().get("name").text()).isEqualTo("Zoë");
        }
    }

    @Test
    void theMenuSignsInABoxWhereTheUserPoints() {
        try (Journey journey = Journey.start(folder.resolve("home"), form)) {
            journey.dialogs().answer("Draw a Box");
            willSign(journey, folder.resolve("signed.pdf"));
            journey.choose("sign-digitally")
                    .click(1, 590, 640)
                    .waitUntil(() -> !signedFields(journey).isEmpty());

            Box box = journey.get(() -> signedFields(journey))
                    .get(0)
                    .placements()
                    .get(0)
                    .box();
            assertThat(box.right()).isEqualTo(600);
            assertThat(box.center().y()).isBetween(638.0, 642.0);
            assertThat(journey.tab().file().name()).isEqualTo("signed.pdf");
        }
    }

    @Test
    void theWizardAsksForTheKeyOfAJobThatSigns() throws IOException {
        Path rows = Files.writeString(folder.resolve("rows.csv"), "name\nAda\n");
        Path merged = folder.resolve("all.pdf");
        Job.of(form)
                .withRows(rows)
                .withMergedFile(merged)
                .withSigning(Signing.invisibly().withReason("Issued"))
                .save(folder.resolve("job.json"));
        try (Journey journey = Journey.start(folder.resolve("home"))) {
            var wizard = new Wizard(journey.dialogs(), new Jobs(Runnable::run, Runnable::run), job -> job);
            journey.dialogs().answer(folder.resolve("job.json"));
            journey.run(wizard::openJob);
            journey.run(wizard.launch::resume);
            assertThat(merged).doesNotExist();
            willSign(journey, merged);
            journey.run(wizard.launch::resume);
        }
        assertThat(Signed.in(Files.readAllBytes(merged)).get(0).entries().getReason())
                .isEqualTo("Issued");
    }

    @Test
    void aPictureIsStillOffered() {
        try (Journey journey = Journey.start(folder.resolve("home"), form)) {
            journey.dialogs().answer("Place a Picture…");
            assertThat(journey.click(1, 100, 630).dialogs().asked()).hasSize(2).endsWith("Signature");
        }
    }
}
