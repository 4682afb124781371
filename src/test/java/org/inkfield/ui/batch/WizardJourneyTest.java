package org.inkfield.ui.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.Pdf;
import org.inkfield.batch.Job;
import org.inkfield.testing.TestForm;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardJourneyTest {
    private Journey journey;
    private DialogPane pane;

    @Test
    void theOpenFormIsFilledForEachRowByKeyboard(@TempDir Path home) throws IOException {
        byte[] form = new TestForm()
                .field("/FT/Tx/T(name)/Rect[100 700 300 720]")
                .field("/FT/Tx/T(zip)/TU(Postal code)/MaxLen 5/Rect[100 600 300 620]")
                .field("/FT/Tx/T(office)/Rect[100 500 300 520]")
                .bytes();
        Path rows = Files.writeString(home.resolve("rows.csv"), "Name,PLZ\nLee,02134\nKim,123456\nOla,0150\n");
        try (Journey started = Journey.start(home, Files.write(home.resolve("form.pdf"), form))) {
            journey = started;
            journey.click(1, 150, 510).type("Oslo");
            openWizard();
            try {
                journey.dialogs().answer(rows, home.resolve("job.json"));
                chooseRowsAndCorrectAMatch();
                runAndLookAtTheBadRow();
                focus("saveJob");
                press("saveJob", KeyCode.SPACE);
                awaitText("#saved", "Saved. To run it again: inkfield batch job.json");
                assertThat(journey.get(this::unnamedControls)).isEmpty();
            } finally {
                journey.run(() -> Platform.exitNestedEventLoop(this, null));
            }
        }
        try (Pdf pdf = Pdf.open(home.resolve("form filled/Ola.pdf"))) {
            assertThat(pdf.form().get("zip").text()).isEqualTo("0150");
            assertThat(pdf.form().get("office").text()).isEqualTo("Oslo");
        }
        assertThat(Job.read(home.resolve("job.json")).columns()).isEqualTo(Map.of("PLZ", "zip"));
    }

    @Test
    void anExampleIsCopiedEditedAndRunAsPdfA(@TempDir Path home) throws IOException {
        try (Journey started = Journey.start(home)) {
            journey = started;
            openWizard();
            try {
                journey.dialogs().answer(home);
                journey.run(() -> {
                    var invoices = (Menu)
                            ((MenuButton) pane.lookup("#starters")).getItems().get(0);
                    invoices.getItems().get(0).fire();
                });
                awaitText("#rowsDetail", "2 documents, 11 columns");
                journey.run(() -> ((ComboBox<?>) pane.lookup("#group"))
                        .getSelectionModel()
                        .selectFirst());
                journey.waitUntil(() -> pane.lookup("#groupNeeded").isVisible());
                focus("groupSuggestion");
                press("groupSuggestion", KeyCode.SPACE);
                awaitText("#rowsDetail", "2 documents, 11 columns");
                Files.writeString(
                        home.resolve("invoice-en.csv"),
                        "INV-9,2026-04-01,2026-04-01,,A. N. Other,1 Road,Town,A1,Ink,1,5\n",
                        StandardOpenOption.APPEND);
                awaitText("#rowsDetail", "3 documents, 11 columns");
                focus("forward");
                press("forward", KeyCode.SPACE);
                focus("forward");
                press("forward", KeyCode.SPACE);
                journey.run(() -> ((ComboBox<?>) pane.lookup("#archival"))
                        .getSelectionModel()
                        .selectLast());
                focus("forward");
                press("forward", KeyCode.SPACE);
                awaitText("#totals", "3 files were written to “invoice-en filled”.");
                assertThat(journey.get(this::unnamedControls)).isEmpty();
            } finally {
                journey.run(() -> Platform.exitNestedEventLoop(this, null));
            }
        }
        assertThat(home.resolve("invoice-en filled/INV-9.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains(">3</pdfaid:part>");
    }

    /** The wizard is modal, so its command returns only when the nested loop is left. */
    private void openWizard() {
        var shown = new CompletableFuture<DialogPane>();
        journey.dialogs().operate(wizard -> {
            wizard.getScene().getStylesheets().setAll(journey.stage().getScene().getStylesheets());
            Platform.runLater(() -> shown.complete(wizard));
            Platform.enterNestedEventLoop(this);
        });
        Platform.runLater(() -> journey.window().command("batch").orElseThrow().run());
        pane = shown.orTimeout(1, TimeUnit.MINUTES).join();
    }

    private void chooseRowsAndCorrectAMatch() {
        awaitText("#templateDetail", "Form with 3 fields, as it is now in the window");
        press("chooseRows", KeyCode.SPACE);
        awaitText("#rowsDetail", "3 rows, 2 columns");
        press("forward", KeyCode.SPACE);
        awaitText("#matchSummary", "1 of 2 columns matched");
        press("columns", KeyCode.DOWN);
        press("columns", KeyCode.ENTER);
        type("search", "postal");
        press("search", KeyCode.ENTER);
        awaitText("#matchSummary", "2 of 2 columns matched");
        journey.waitUntil(() -> pane.lookup(".outline") != null);
        press("columns", KeyCode.ENTER);
        press("search", KeyCode.ESCAPE);
        assertThat(journey.get(() -> pane.getScene().getWindow().isShowing())).isTrue();
    }

    private void runAndLookAtTheBadRow() {
        focus("forward");
        press("forward", KeyCode.SPACE);
        focus("pattern");
        type("pattern", "{name}");
        awaitText("#example", "Row 1 becomes “Lee.pdf”.");
        press("pattern", KeyCode.ENTER);
        awaitText("#totals", "2 files were written to “form filled”.");
        focus("faults");
        press("faults", KeyCode.END);
        journey.waitUntil(() -> ((Label) pane.lookup("#rowProblem")).getText().startsWith("Row 2"));
    }

    private List<Node> unnamedControls() {
        return pane.lookupAll("*").stream()
                .filter(node -> node instanceof Control && node.isFocusTraversable())
                .filter(node -> node.getAccessibleText() == null)
                .filter(node ->
                        !(node instanceof Labeled labeled) || labeled.getText().isEmpty())
                .toList();
    }

    private void awaitText(String selector, String text) {
        journey.waitUntil(() -> text.equals(((Label) pane.lookup(selector)).getText()));
    }

    private void awaitFocus(String id) {
        journey.waitUntil(() -> id.equals(pane.getScene().getFocusOwner().getId()));
    }

    private void focus(String id) {
        journey.run(() -> pane.lookup("#" + id).requestFocus());
    }

    /** Sends a key to the control that must have the focus by now. */
    private void press(String id, KeyCode code) {
        awaitFocus(id);
        for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            send(new KeyEvent(type, KeyEvent.CHAR_UNDEFINED, "", code, false, false, false, false));
        }
    }

    private void type(String id, String text) {
        awaitFocus(id);
        send(new KeyEvent(KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private void send(KeyEvent key) {
        journey.run(() -> pane.getScene().getFocusOwner().fireEvent(key));
    }
}
