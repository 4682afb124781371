package org.inkfield.ui.fill;

import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestForm.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.inkfield.Pdf;
import org.inkfield.form.model.FormValues;
import org.inkfield.testing.TestForm;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptJourneyTest {
    @TempDir
    Path home;

    private Path file;
    private Session session;

    @BeforeEach
    void writeForm() throws IOException {
        file = Files.write(
                home.resolve("form.pdf"),
                new TestForm()
                        .field("/FT/Btn/T(married)" + script("A", "getField('partner').hidden = false"))
                        .field("/FT/Tx/T(partner)/AA<<" + script("K", "event.change = event.change.toUpperCase()")
                                + ">>")
                        .field("/FT/Tx/T(city)")
                        .field("/FT/Btn/Ff 65536/T(clear)/Rect[300 700 400 720]/MK<</CA(Clear)>>"
                                + script("A", "if (app.alert('Sure?', 2, 2) == 4) resetForm()"))
                        .catalog(script("OpenAction", "getField('partner').hidden = true"))
                        .bytes());
    }

    private FormValues values() {
        return session.state().get(EntriesPart.ENTRIES).values();
    }

    private boolean isPartnerHidden() {
        return values().current(values().form().field("partner")).isHidden();
    }

    private String partner() {
        return values().get(values().form().field("partner")).text();
    }

    @Test
    void aResetOpensWhatASavedAnswerLocked() throws IOException {
        String lock = script("Bl", "getField('partner').readonly = event.value == 'same'");
        Files.write(
                file,
                new TestForm()
                        .field("/FT/Tx/T(answer)/V(same)/AA<<" + lock + ">>")
                        .field("/FT/Tx/T(partner)/V(Ann)/Ff 1")
                        .bytes());
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.choose("reset-form").waitUntil(() -> partner().isEmpty());
            assertThat(values().current(values().form().field("partner")).isReadOnly())
                    .isFalse();
            journey.press(SHORTCUT, Z).waitUntil(() -> partner().equals("Ann"));
            assertThat(values().get(values().form().field("answer")).text()).isEqualTo("same");
        }
    }

    @Test
    void revealsAFieldForTabUndoesThatAndSaves() {
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.waitUntil(this::isPartnerHidden);
            assertThat(journey.get(session::isModified)).isFalse();

            journey.press(TAB).press(SPACE).waitUntil(() -> !isPartnerHidden());
            journey.press(SHORTCUT, Z).waitUntil(this::isPartnerHidden);
            assertThat(journey.get(session::isModified)).isFalse();

            journey.press(SPACE).waitUntil(() -> !isPartnerHidden());
            journey.press(TAB).type("ann").press(TAB).waitUntil(() -> partner().equals("ANN"));
            journey.type("Lyon").press(SHORTCUT, S).waitUntil(() -> !session.isModified());

            journey.dialogs().answer("Yes");
            journey.click(1, 350, 710).waitUntil(() -> partner().isEmpty());
            journey.press(SHORTCUT, Z).waitUntil(() -> partner().equals("ANN"));
        }
        try (Pdf saved = Pdf.open(file)) {
            assertThat(saved.form().values().toString()).isEqualTo("{married=true, partner=ANN, city=Lyon}");
            assertThat(saved.form().field("partner").isHidden()).isFalse();
        }
    }

    /** A question keeps the scripts busy for as long as the window's thread is, as a slow computer would. */
    private void writeSlowForm() throws IOException {
        Files.write(
                file,
                new TestForm()
                        .field("/FT/Btn/T(married)"
                                + script("A", "app.alert('Sure?', 2, 2); getField('partner').readonly = false"))
                        .field("/FT/Tx/T(partner)/Ff 1/AA<<"
                                + script("Bl", "event.target.value = event.target.value.toUpperCase()") + ">>")
                        .field("/FT/Tx/T(city)")
                        .bytes());
    }

    private static KeyEvent pressed(KeyCode code) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false);
    }

    private static void sendAtOnce(Journey journey, KeyEvent... keys) {
        journey.run(() -> {
            for (KeyEvent key : keys) {
                Event.fireEvent(journey.stage().getScene().getFocusOwner(), key);
            }
        });
    }

    @Test
    void tabWaitsForTheScriptThatOpensTheNextFieldAndSavingLeavesIt() throws IOException {
        writeSlowForm();
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.press(TAB).waitUntil(() -> journey.stage().getScene().lookup("#field-focus") != null);
            var letter = new KeyEvent(KeyEvent.KEY_TYPED, "a", "", KeyCode.UNDEFINED, false, false, false, false);
            sendAtOnce(journey, pressed(SPACE), pressed(TAB), letter, letter);
            journey.waitUntil(() -> partner().equals("aa"));
            journey.press(SHORTCUT, S).waitUntil(() -> !session.isModified());
        }
        try (Pdf saved = Pdf.open(file)) {
            assertThat(saved.form().values().toString()).isEqualTo("{married=true, partner=AA, city=}");
        }
    }

    @Test
    void theDesignerLetsBusyScriptsFinish() throws IOException {
        writeSlowForm();
        try (Journey journey = Journey.start(home, file)) {
            var tab = journey.tab();
            session = tab.session();
            journey.press(TAB).waitUntil(() -> journey.stage().getScene().lookup("#field-focus") != null);
            journey.run(() -> {
                Event.fireEvent(journey.stage().getScene().getFocusOwner(), pressed(SPACE));
                journey.window().command("design").orElseThrow().run();
                assertThat(tab.isFilling()).isFalse();
            });
            journey.waitUntil(
                    () -> !values().current(values().form().field("partner")).isReadOnly());
        }
    }

    @Test
    void tabReachesAButtonWithAScript() {
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.dialogs().answer("No", "Yes");
            journey.press(TAB).press(SPACE).press(TAB).press(TAB).press(TAB);
            journey.press(SPACE).waitUntil(() -> journey.dialogs().asked().size() == 1);
            assertThat(journey.get(this::isPartnerHidden)).isFalse();
            journey.press(SPACE).waitUntil(() -> journey.dialogs().asked().size() == 2);
            journey.waitUntil(
                    () -> values().get(values().form().field("married")).isEmpty());
        }
    }

    @Test
    void aMessageWaitsUntilTheClickIsOver() throws IOException {
        Files.write(
                file,
                new TestForm()
                        .field("/FT/Tx/T(one)/Rect[300 700 400 720]/AA<<" + script("Fo", "app.alert('Hello')") + ">>")
                        .bytes());
        try (Journey journey = Journey.start(home, file)) {
            // The first script loads the engine, so that the second ends well within the click.
            journey.press(TAB).waitUntil(() -> journey.dialogs().asked().size() == 1);
            journey.press(KeyCode.ESCAPE).dialogs().asked().clear();
            journey.robot().moveTo(journey.onScreen(1, 350, 710)).press(MouseButton.PRIMARY);
            assertThat(journey.settle().dialogs().asked()).isEmpty();
            journey.robot().release(MouseButton.PRIMARY);
            journey.waitUntil(() -> journey.dialogs().asked().contains("The form says: Hello"));
        }
    }

    @Test
    void aClosedBannerStaysAwayUntilTheSave() throws IOException {
        String broken = "/AA<<" + script("Bl", "getField('city').value = event.target.name; nothing()") + ">>";
        Files.write(
                file,
                new TestForm()
                        .field("/FT/Tx/T(one)" + broken)
                        .field("/FT/Tx/T(two)" + broken)
                        .field("/FT/Tx/T(partner)")
                        .field("/FT/Tx/T(city)")
                        .bytes());
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            var notices = journey.tab().file().notices();
            journey.press(TAB).press(TAB).waitUntil(() -> !notices.isEmpty());
            journey.run(notices::clear);
            journey.press(TAB).type("a").waitUntil(() -> partner().equals("a"));
            assertThat(journey.settle().get(notices::size)).isZero();
            journey.press(SHORTCUT, S).waitUntil(() -> !notices.isEmpty());
        }
    }

    @Test
    void theSettingTakesBackWhatOpeningDid() {
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.waitUntil(this::isPartnerHidden);
            journey.run(() -> journey.window().settings().scriptsProperty().set(false));
            journey.waitUntil(() -> !isPartnerHidden());
            journey.press(TAB).press(TAB).type("ann").press(TAB);
            assertThat(journey.get(this::partner)).isEqualTo("ann");
        }
    }
}
