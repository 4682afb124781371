package org.inkfield.ui.document.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.ui.testing.Note.NOTE;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.object.Int;
import org.inkfield.page.PageNode;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.testing.Books;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final Session session = new Session(
            State.of(Books.of(1, 0).document(), List.of(NOTE)), new SimpleObjectProperty<>(FontLibrary.bundled()));

    private void type(String key, String text) {
        session.change("Typing", key, state -> state.with(NOTE, text));
    }

    private String note() {
        return session.state().get(NOTE);
    }

    @Test
    void changesWithOneKeyAreOneStep() {
        type("name", "A");
        type("name", "Ad");
        type("city", "Ad B");

        session.undo();
        assertThat(note()).isEqualTo("Ad");
        session.undo();
        assertThat(note()).isEmpty();
        assertThat(session.undoLabelProperty().get()).isEmpty();
        assertThat(session.redoLabelProperty().get()).isEqualTo("Typing");
        session.redo();
        assertThat(note()).isEqualTo("Ad");
    }

    @Test
    void aChangeAfterUndoDropsTheRedoAndBeginsItsOwnStep() {
        type("name", "A");
        type("city", "B");
        session.undo();
        type("name", "C");

        assertThat(session.redoLabelProperty().get()).isEmpty();
        session.undo();
        assertThat(note()).isEqualTo("A");
    }

    @Test
    void isModifiedExactlyWhenItDiffersFromTheFile() {
        type("name", "A");
        assertThat(session.isModified()).isTrue();
        type("name", "");
        assertThat(session.isModified()).isFalse();

        type("name", "B");
        session.markSaved(session.state());
        type("name", "BC");
        session.undo();
        assertThat(note()).isEqualTo("B");
        assertThat(session.isModified()).isFalse();
        session.undo();
        assertThat(session.isModified()).isTrue();
    }

    @Test
    void aChangeThatFailsOrChangesNothingLeavesNoStep() {
        type("name", "");
        assertThatThrownBy(() -> session.changeDocument(
                        "Rotate", null, draft -> draft.pages().page(9)))
                .isInstanceOf(PdfException.class);

        assertThat(session.undoLabelProperty().get()).isEmpty();
        assertThat(session.isModified()).isFalse();
    }

    @Test
    void changingTheDocumentKeepsThePartsAndCanBeUndone() {
        type("name", "A");
        Document before = session.state().document();

        session.changeDocument("Rotate", null, draft -> {
            PageNode page = draft.pages().page(1);
            draft.edit().put(page.reference(), page.dictionary().with("Rotate", new Int(90)));
        });

        assertThat(note()).isEqualTo("A");
        assertThat(session.state().pages().page(1).geometry().width()).isEqualTo(792);
        session.undo();
        assertThat(session.state().document()).isSameAs(before);
        assertThat(note()).isEqualTo("A");
    }
}
