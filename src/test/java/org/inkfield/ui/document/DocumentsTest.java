package org.inkfield.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.ui.testing.Note.NOTE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.ui.testing.Books;
import org.inkfield.ui.testing.Crash;
import org.inkfield.ui.testing.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    @TempDir
    Path home;

    private Path book(String name) {
        return Books.of(1, 0).write(home.resolve(name));
    }

    @Test
    void aFileThatIsOpenComesToTheFrontByAnyName() {
        var fixture = new DocumentsFixture(home);
        OpenFile first = fixture.open(book("a.pdf"));
        fixture.open(book("b.pdf"));

        assertThat(fixture.open(home.resolve("./a.pdf"))).isSameAs(first);
        assertThat(fixture.documents.all()).hasSize(2);
    }

    @Test
    void whatCannotBeOpenedIsExplained() throws IOException {
        var fixture = new DocumentsFixture(home);
        fixture.open(Files.writeString(home.resolve("letter.pdf"), "Dear all"));
        fixture.open(home.resolve("missing.pdf"));
        fixture.open(home);
        fixture.open(Books.of(0, 0).write(home.resolve("empty.pdf")));

        assertThat(fixture.dialogs.failures()).hasSize(4).allMatch(PdfException.class::isInstance);
        assertThat(fixture.documents.idle().get()).isTrue();
        assertThat(fixture.remembered.recentFiles()).isEmpty();
    }

    @Test
    void asksForThePasswordUntilItIsRight() throws IOException {
        var fixture = new DocumentsFixture(home);
        fixture.dialogs.answer("guess", "user");

        OpenFile file = fixture.open(Files.write(home.resolve("secret.pdf"), EncryptedPdfs.named("r6")));

        assertThat(fixture.dialogs.asked()).containsExactly("Password for secret.pdf", "Wrong password for secret.pdf");
        assertThat(file.session().state().document().isEncrypted()).isTrue();
    }

    @Test
    void quittingAsksAboutEachChangedDocumentAndCancelClosesNoOther() {
        var fixture = new DocumentsFixture(home);
        Path a = book("a.pdf");
        Path b = book("b.pdf");
        fixture.open(book("untouched.pdf"));
        fixture.edit(a, "A");
        fixture.edit(b, "B");
        var quit = new AtomicBoolean();

        fixture.documents.closeAll(() -> quit.set(true));
        assertThat(quit).isFalse();
        assertThat(fixture.documents.all()).hasSize(3);

        fixture.dialogs.answer("Save", "Don’t Save");
        fixture.documents.closeAll(() -> quit.set(true));
        assertThat(quit).isTrue();
        assertThat(Note.in(a)).isEqualTo("A");
        assertThat(Note.in(b)).isEmpty();
        assertThat(Crash.files(fixture.folders)).isEmpty();
    }

    @Test
    void revertingReadsTheFileAgainInTheSamePlace() {
        var fixture = new DocumentsFixture(home);
        OpenFile first = fixture.edit(book("a.pdf"), "A");
        fixture.open(book("b.pdf"));
        fixture.dialogs.answer("Discard Changes");

        fixture.documents.revert(first);

        assertThat(fixture.documents.all()).extracting(OpenFile::name).containsExactly("a.pdf", "b.pdf");
        assertThat(fixture.current().session().state().get(NOTE)).isEmpty();
    }

    @Test
    void aNewDocumentAsksForItsNameAtTheFirstSave() {
        var fixture = new DocumentsFixture(home);
        fixture.documents.openNew(
                "Untitled.pdf", () -> Books.of(1, 0).bytes(), file -> Note.write(file.session(), "A"));
        fixture.dialogs.answer(home.resolve("named.pdf"));

        fixture.save();

        assertThat(fixture.dialogs.asked()).containsExactly("Save As: Untitled.pdf");
        assertThat(Note.in(home.resolve("named.pdf"))).isEqualTo("A");
    }
}
