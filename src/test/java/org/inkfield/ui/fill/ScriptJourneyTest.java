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

    @Test
    void theSettingTakesBackWhatOpeningDid() {
        try (Journey journey = Journey.start(home, file)) {
            session = journey.tab().session();
            journey.waitUntil(this::isPartnerHidden);
            journey.run(() -> journey.window().settings().scriptsProperty().set(false));
            journey.press(TAB).press(TAB).type("ann").press(TAB);
            assertThat(journey.get(this::partner)).isEqualTo("ann");
        }
    }
}
