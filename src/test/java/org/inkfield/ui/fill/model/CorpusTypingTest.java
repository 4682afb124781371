package org.inkfield.ui.fill.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.file.PdfFile;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.FormField;
import org.inkfield.io.Source;
import org.inkfield.testing.Corpus;
import org.inkfield.ui.controls.editor.Motion;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.junit.jupiter.api.Test;

class CorpusTypingTest {
    @Test
    void everyFieldOfEveryFormCanBeEditedRecoveredAndWritten() {
        for (Corpus.Entry entry : Corpus.entries()) {
            if (entry.path().getParent().endsWith("forms")) {
                try (PdfFile file = PdfFile.open(Source.of(entry.path()), entry.password(), false, warning -> {})) {
                    fill(State.of(file.document(), List.of(EntriesPart.ENTRIES)));
                } catch (RuntimeException | AssertionError e) {
                    throw new AssertionError(entry.path().getFileName() + ": " + e, e);
                }
            }
        }
    }

    private static void fill(State opened) {
        var session = new Session(opened, new SimpleObjectProperty<>(FontLibrary.bundled()));
        var filling = new Filling(session);
        var advice = new Advice(filling, "");
        for (FormField field : filling.fields()) {
            filling.enter(field);
            Filling.Focus focus = filling.focus().orElseThrow();
            TextEditor editor = focus.editor();
            if (editor != null) {
                editor.selectionBoxes();
                editor.paste("1ש");
                editor.move(Motion.LEFT, false);
                editor.deleteForward(false);
                assertThat(editor.caretBox().height()).as(field.name()).isPositive();
            } else if (focus.choosing() != null) {
                focus.choosing().move(1);
            } else {
                filling.toggle(focus.widget());
            }
            advice.hint(focus, false);
        }
        FormEntries restored = EntriesPart.ENTRIES.restore(
                opened.get(EntriesPart.ENTRIES), EntriesPart.ENTRIES.store(filling.entries()));
        assertThat(restored.changedSince(filling.entries())).allMatch(FormField::isPassword);
        session.state().written(FontLibrary.bundled(), warning -> {});
    }
}
