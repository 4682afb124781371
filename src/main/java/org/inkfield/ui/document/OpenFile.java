package org.inkfield.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.file.PdfFile;
import org.inkfield.file.Revision;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Remarks;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.recovery.FileVersion;
import org.inkfield.ui.document.recovery.Journal;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A session together with the file that it came from, its banners and its recovery journal. */
public final class OpenFile {
    private static final Words WORDS = Words.of(OpenFile.class);
    private static final String UNPROTECTED = "unprotected";

    private final PdfFile file;
    private final CompletableFuture<Warning> repaired;
    private final Session session;
    private final Journal journal;
    private final Jobs jobs;
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper();
    private final ObservableList<Notice> notices = FXCollections.observableArrayList();
    private @Nullable FileVersion onDisk;
    private Remarks remarks = new Remarks(field -> field);
    private boolean warnedUnprotected;
    private boolean closed;
    private final ReadOnlyObjectWrapper<@Nullable FileVersion> lastSaved = new ReadOnlyObjectWrapper<>();

    OpenFile(String name, FileLoader.Loaded loaded, Session session, Journal journal, Jobs jobs) {
        this.name.set(name);
        this.file = loaded.file();
        this.repaired = loaded.repaired();
        this.onDisk = loaded.onDisk();
        this.session = session;
        this.journal = journal;
        this.jobs = jobs;
        session.stateProperty().addListener((state, before, now) -> protect());
    }

    public Session session() {
        return session;
    }

    public String name() {
        return name.get();
    }

    public ReadOnlyStringProperty nameProperty() {
        return name.getReadOnlyProperty();
    }

    public Optional<Path> path() {
        return onDisk().map(FileVersion::path);
    }

    /** Returns a path beside the file, or in the home folder for a new one, with another ending in place of ".pdf". */
    public Path sibling(String ending) {
        String stem = name().replaceFirst("(?i)\\.pdf$", "");
        return path().orElse(Path.of(System.getProperty("user.home"), name())).resolveSibling(stem + ending);
    }

    /** Returns what words this document's warnings. */
    public Remarks remarks() {
        return remarks;
    }

    /** Says what people call the field of each name. */
    public void labelFields(UnaryOperator<String> labels) {
        remarks = new Remarks(labels);
    }

    public ObservableList<Notice> notices() {
        return notices;
    }

    public void showNotice(Notice notice) {
        notices.removeIf(shown -> shown.id().equals(notice.id()) || shown.tone() == Notice.Tone.REASSURANCE);
        notices.add(notice);
    }

    public void hideNotice(String id) {
        notices.removeIf(notice -> notice.id().equals(id));
    }

    /** Runs an action on the window's thread once any damage has been met, which may be long after opening. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action is only handed on, which cannot fail.
    public void whenRepaired(Runnable action) {
        if (repaired.isDone()) {
            action.run();
        } else {
            repaired.thenRun(() -> jobs.onWindowThread(action));
        }
    }

    /** Returns the file that the last save wrote, which is null before the first. */
    public ReadOnlyObjectProperty<@Nullable FileVersion> lastSavedProperty() {
        return lastSaved.getReadOnlyProperty();
    }

    /** Returns what opens the bytes as they were last read or saved, on any thread. The caller closes them. */
    public Supplier<Revision> stored() {
        FileVersion saved = lastSaved.get();
        return () -> {
            if (saved != null && saved.hasChanged()) {
                throw Refusals.badData(Message.of("window.changed-since-saved"));
            }
            return saved == null ? Revision.of(file) : Revision.ofSaved(Source.of(saved.path()), file.document());
        };
    }

    Optional<FileVersion> onDisk() {
        return Optional.ofNullable(onDisk);
    }

    boolean isAt(Path other) {
        return onDisk != null && isSameFile(onDisk.path(), other);
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }

    void saved(State state, FileVersion now) {
        onDisk = now;
        name.set(String.valueOf(now.path().getFileName()));
        lastSaved.set(now);
        session.markSaved(state);
        protect();
    }

    void close() {
        closed = true;
        journal.clear();
        jobs.afterRunningJobs(file::close);
    }

    /** The edits of an encrypted document would lie on the disk unencrypted, so they are not kept. */
    private void protect() {
        if (closed || !session.isModified()) {
            journal.clear();
        } else if (session.state().document().isEncrypted()) {
            warnOnce(Notice.information(UNPROTECTED, Feather.LOCK, WORDS.get("recovery.encrypted")));
        } else {
            journal.keep(name(), onDisk, session.state(), kept -> jobs.onWindowThread(() -> noteKept(kept)));
        }
    }

    private void noteKept(boolean kept) {
        if (!kept) {
            String text = WORDS.get("recovery.failed", journal.folder().getParent());
            warnOnce(Notice.warning(UNPROTECTED, Feather.ALERT_TRIANGLE, text));
        } else if (warnedUnprotected) {
            warnedUnprotected = false;
            hideNotice(UNPROTECTED);
        }
    }

    private void warnOnce(Notice notice) {
        if (!warnedUnprotected) {
            warnedUnprotected = true;
            showNotice(notice);
        }
    }
}
