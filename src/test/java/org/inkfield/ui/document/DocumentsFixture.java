package org.inkfield.ui.document;

import static org.inkfield.ui.testing.Note.NOTE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.document.recovery.Journals;
import org.inkfield.ui.settings.Remembered;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.UserFolders;
import org.inkfield.ui.testing.Note;
import org.inkfield.ui.testing.ScriptedDialogs;

/** The documents of one run, without a window and with every job done at once. */
final class DocumentsFixture {
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final List<String> toasts = new ArrayList<>();
    final UserFolders folders;
    final Remembered remembered;
    final Documents documents;

    DocumentsFixture(Path home) {
        this(home, new Jobs(Runnable::run, Runnable::run));
    }

    DocumentsFixture(Path home, Jobs jobs) {
        folders = new UserFolders(home.resolve("config"), home.resolve("state"));
        remembered = new Remembered(folders);
        var services = new Services(dialogs, jobs, new Settings(folders), remembered, toasts::add);
        documents = new Documents(services, new FileLoader(List.of(NOTE)), new Journals(folders, Runnable::run));
    }

    OpenFile open(Path file) {
        documents.open(file);
        return current();
    }

    OpenFile edit(Path file, String note) {
        Note.write(open(file).session(), note);
        return current();
    }

    OpenFile current() {
        return documents.currentProperty().get();
    }

    void save() {
        documents.saving().save(current(), () -> {});
    }

    List<String> notices() {
        return current().notices().stream().map(Notice::id).toList();
    }
}
