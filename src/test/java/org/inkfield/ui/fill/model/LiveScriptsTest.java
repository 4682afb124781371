package org.inkfield.ui.fill.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestForm.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.FormField;
import org.inkfield.form.script.Alert;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveScriptsTest {
    private static final byte[] FORM = new org.inkfield.testing.TestForm()
            .field("/FT/Tx/T(age)/AA<<"
                    + script("V", "if (event.value < 18) { app.alert('Adults only.'); event.rc = false }") + ">>")
            .field("/FT/Tx/T(next)/Ff 1/AA<<"
                    + script(
                            "C",
                            "var a = getField('age').value; event.value = a ? a + 1 : '';"
                                    + " event.target.textColor = a > 60 ? color.red : color.black")
                    + script("F", "if (event.value) event.value += ' years'") + ">>")
            .field("/FT/Tx/T(code)/AA<<"
                    + script("K", "event.rc = event.change != '!'; event.change = event.change.toUpperCase()") + ">>")
            .field("/FT/Tx/T(asking)/AA<<" + script("Fo", "app.alert('Wait?', 2, 2)") + ">>")
            .field("/FT/Btn/Ff 65536/T(print)" + script("A", "app.alert('Printing.'); this.print(); submitForm('x')"))
            .field("/FT/Btn/T(close)" + script("A", "app.alert('Close?', 2, 2); getField('age').readonly = true"))
            .field("/FT/Tx/T(state)/AA<<" + script("Bl", "getField('code').value = ''") + ">>")
            .form("/CO[6 0 R]")
            .bytes();

    private final Session session = new Session(
            State.of(TestPdf.open(FORM), List.of(EntriesPart.ENTRIES)),
            new SimpleObjectProperty<>(FontLibrary.bundled()));
    private final Filling filling = new Filling(session);
    private final Queue<Runnable> later = new ConcurrentLinkedQueue<>();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void start() {
        filling.startScripts(new ScriptWindow() {
            @Override
            public void later(Runnable action) {
                later.add(action);
            }

            @Override
            public Alert.Answer show(Alert alert) {
                heard.add(alert.text());
                return alert.consent();
            }

            @Override
            public void print() {
                heard.add("print");
            }

            @Override
            public void reveal() {
                heard.add("reveal");
            }

            @Override
            public void warn(List<Warning> warnings) {
                warnings.forEach(warning -> heard.add(warning.code()));
            }
        });
        settle();
    }

    private void settle() {
        while (!filling.awaitScripts(10) || !later.isEmpty()) {
            Runnable action = later.poll();
            if (action != null) {
                action.run();
            }
        }
    }

    private FormField field(String name) {
        return filling.entries().form().field(name);
    }

    private void type(String name, String text) {
        filling.enter(field(name));
        text.chars().forEach(key -> filling.focus().orElseThrow().editor().type(Character.toString(key)));
    }

    private void enter(String name, String text) {
        type(name, text);
        filling.leave();
        settle();
    }

    private String shown(String name) {
        return filling.entries().values().shown(field(name)).text();
    }

    @Test
    void undoesAValueWithAllThatItsScriptsDid() {
        enter("age", "70");
        assertThat(shown("next")).isEqualTo("71 years");
        session.undo();
        settle();
        assertThat(List.of(shown("age"), shown("next"))).containsOnly("");
        assertThat(filling.entries().values().state(field("next"))).isNull();
        assertThat(session.isModified()).isFalse();
        session.redo();
        settle();
        assertThat(shown("next")).isEqualTo("71 years");
    }

    @Test
    void keepsARejectedTextInSightWithTheFormsMessage() {
        enter("age", "30");
        enter("age", "9");
        assertThat(filling.entries().text(field("age"))).isEqualTo("9");
        assertThat(new Advice(filling, "").problem(field("age")).orElseThrow().text())
                .isEqualTo("Adults only.");
        assertThat(List.of(shown("age"), shown("next"))).containsOnly("");
        assertThat(heard).isEmpty();

        enter("age", "19");
        assertThat(filling.entries().unfinishedFields()).isEmpty();
        assertThat(shown("next")).isEqualTo("20 years");
    }

    @Test
    void losesNothingThatIsTypedWhileAScriptIsStuck() {
        filling.enter(field("asking"));
        type("code", "ab");
        type("age", "40");
        filling.leave();
        assertThat(filling.awaitScripts(0)).isFalse();
        assertThat(List.of(shown("code"), shown("age"))).containsExactly("ab", "40");
        settle();
        assertThat(List.of(shown("code"), shown("next"))).containsExactly("AB", "41 years");
    }

    @Test
    void aFieldThatIsClosedKeepsNoRejectedText() {
        enter("age", "9");
        filling.toggle(field("close").widgets().get(0));
        settle();
        assertThat(filling.entries().unfinishedFields()).isEmpty();
    }

    @Test
    void tellsOfATextForAFieldThatABusyScriptHasClosed() {
        filling.toggle(field("close").widgets().get(0));
        enter("age", "40");
        assertThat(List.of(filling.entries().text(field("age")), shown("next"))).containsOnly("");
        assertThat(heard).last().asString().contains("“40” was not entered");
    }

    @Test
    void aSaveLeavesAFieldOnlyIfItWasEdited() {
        enter("code", "1");
        filling.enter(field("state"));
        filling.finishEdits(true);
        settle();
        assertThat(shown("code")).isEqualTo("1");

        type("state", "NC");
        filling.finishEdits(true);
        settle();
        assertThat(shown("code")).isEmpty();
        assertThat(filling.focus()).isPresent();
    }

    @Test
    void recoversWhatScriptsDidAndWhatTheyHaveYetToSee() {
        enter("age", "70");
        enter("asking", "yes");
        type("code", "AB");
        settle();
        FormEntries initial = session.state().initial(EntriesPart.ENTRIES);
        FormEntries restored = EntriesPart.ENTRIES.restore(initial, EntriesPart.ENTRIES.store(filling.entries()));
        assertThat(restored).isEqualTo(filling.entries());
        assertThat(restored.pendingFields()).containsExactly(field("code"));
        assertThat(restored.values().state(field("next"))).isNotNull();
    }

    @Test
    void importsThroughTheScriptsAndMarksWhatTheyReject(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("data.json"), "{\"age\": \"9\", \"code\": \"ab\"}");
        var data = new FieldData(filling);
        FieldData.Imported imported = data.finishImport(data.beginImport(file).apply(Cancellation.NEVER));
        assertThat(shown("code")).isEqualTo("AB");
        assertThat(filling.entries().unfinished(field("age"))).contains("9");
        assertThat(imported.remarks()).singleElement().asString().contains("Adults only.");
        session.undo();
        assertThat(session.isModified()).isFalse();
    }

    @Test
    void aButtonMayTalkAndPrintButNotSubmit() {
        filling.press(field("print").widgets().get(0), new Object());
        settle();
        assertThat(heard).containsExactly("form.action-not-performed", "Printing.", "print");
        assertThat(session.isModified()).isFalse();
    }
}
