package org.inkfield.ui.document;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.recovery.Edits;
import org.inkfield.ui.document.recovery.FileVersion;
import org.inkfield.ui.document.recovery.Journal;
import org.inkfield.ui.document.recovery.Journals;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The open documents and the one in front: opening, recovering, reloading and closing them. */
public final class Documents {
    private static final Words WORDS = Words.of(Documents.class);

    private final Services services;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final FileLoader loader;
    private final Journals journals;
    private final Saving saving;
    private final ObservableList<OpenFile> open = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable OpenFile> current = new SimpleObjectProperty<>();
    private final ObservableList<Path> opening = FXCollections.observableArrayList();

    private @Nullable Path askedFor;

    public Documents(Services services, FileLoader loader, Journals journals) {
        this.services = services;
        this.dialogs = services.dialogs();
        this.jobs = services.jobs();
        this.loader = loader;
        this.journals = journals;
        this.saving = new Saving(services);
    }

    public ObservableList<OpenFile> all() {
        return open;
    }

    public ObjectProperty<@Nullable OpenFile> currentProperty() {
        return current;
    }

    /** Returns whether there is no document, and none on its way. */
    public BooleanBinding idle() {
        return Bindings.isEmpty(open).and(Bindings.isEmpty(opening));
    }

    public Saving saving() {
        return saving;
    }

    public void chooseAndOpen() {
        dialogs.openFiles(WORDS.get("open.title"), List.of(FileKind.pdf())).forEach(this::open);
    }

    /** Opens a file, or brings its tab to the front. */
    public void open(Path given) {
        Path file = given.toAbsolutePath();
        askedFor = file;
        Optional<FileLoader.Loaded> early = loader.anticipated(file);
        Optional<OpenFile> existing =
                open.stream().filter(one -> one.isAt(file)).findFirst();
        if (existing.isPresent()) {
            current.set(existing.get());
        } else if (opening.stream().noneMatch(other -> OpenFile.isSameFile(other, file))) {
            Consumer<FileLoader.Loaded> show = loaded -> {
                current.set(add(open.size(), nameOf(file), loaded, journals.create()));
                services.remembered().noteUsed(file);
            };
            early.ifPresentOrElse(show, () -> load(file, null, show));
        }
    }

    /** Opens a PDF that has no file yet. It counts as unchanged until it is changed. */
    public void openNew(String name, Supplier<byte[]> pdf, Consumer<OpenFile> opened) {
        jobs.run(
                WORDS.get("opening", name),
                job -> loader.read(pdf.get()),
                loaded -> {
                    OpenFile file = add(open.size(), name, loaded, journals.create());
                    current.set(file);
                    opened.accept(file);
                },
                failure -> dialogs.fail(WORDS.get("open.failed", name), failure));
    }

    /** Opens what a crash left unsaved, each document as it was after the last keystroke. */
    public void recover() {
        for (Journals.Leftover leftover : journals.leftovers()) {
            Edits edits = leftover.edits();
            if (edits == null) {
                jobs.onWindowThread(() -> cannotRecover(leftover.journal()));
                continue;
            }
            Path claimed = edits.onDisk() == null
                    ? leftover.journal().folder()
                    : edits.onDisk().path();
            opening.add(claimed);
            jobs.run(
                    WORDS.get("recovering", edits.name()),
                    job -> {
                        FileLoader.Loaded copy = loader.read(leftover.journal().documentOf(edits), "", job::advance);
                        return new FileLoader.Loaded(
                                copy.file(), edits.applyTo(copy.state()), edits.onDisk(), copy.repaired());
                    },
                    loaded -> {
                        showRecovered(edits.name(), loaded, leftover.journal());
                        opening.remove(claimed);
                    },
                    failure -> {
                        opening.remove(claimed);
                        showAnyIfNone();
                        cannotRecover(leftover.journal());
                    });
        }
    }

    /** Replaces a document with what its file holds now, after asking if that loses edits. */
    public void revert(OpenFile file) {
        boolean agreed = !file.session().isModified()
                || dialogs.confirm(
                        WORDS.get("revert.heading", file.name()), WORDS.get("revert.message"), WORDS.get("revert"));
        if (agreed && file.path().isEmpty()) {
            remove(file);
        } else if (agreed) {
            load(file.path().get(), null, loaded -> {
                current.set(add(open.indexOf(file) + 1, file.name(), loaded, journals.create()));
                remove(file);
            });
        }
    }

    /** Opens a file in the place of a document whose edits it holds. Edits that were made meanwhile keep their tab. */
    public void replace(OpenFile file, Path successor, Consumer<OpenFile> opened) {
        State superseded = file.session().state();
        load(successor, null, loaded -> {
            OpenFile next = add(open.indexOf(file) + 1, nameOf(successor), loaded, journals.create());
            current.set(next);
            if (file.session().state().sameAs(superseded)) {
                remove(file);
            }
            services.remembered().noteUsed(successor);
            opened.accept(next);
        });
    }

    /** Puts a banner on each document whose file another program has changed. */
    public void lookForChangesOnDisk() {
        for (OpenFile file : open) {
            if (!saving.isBusy(file)
                    && file.onDisk().filter(FileVersion::hasChanged).isPresent()) {
                Command reload = Command.of("reload", WORDS.get("reload"), () -> revert(file));
                file.showNotice(Notice.warning(Saving.CHANGED, Feather.REFRESH_CW, WORDS.get("changed"), reload));
            }
        }
    }

    /** Closes a document, unless the user cancels or saving fails, and then goes on. */
    public void close(OpenFile file, Runnable then) {
        Runnable close = () -> {
            remove(file);
            then.run();
        };
        if (saving.isBusy(file)) {
            saving.whenFree(file, () -> close(file, then));
        } else if (!file.session().isModified()) {
            close.run();
        } else {
            current.set(file);
            int choice = dialogs.choose(
                    WORDS.get("close.heading", file.name()),
                    WORDS.get("close.message"),
                    List.of(WORDS.get("close.save"), WORDS.get("close.discard")));
            if (choice == 0) {
                saving.save(file, () -> close(file, then));
            } else if (choice == 1) {
                close.run();
            }
        }
    }

    /** Closes every document, those with edits first, and then goes on unless the user cancels. */
    public void closeAll(Runnable then) {
        open.stream()
                .max(Comparator.comparing(file -> file.session().isModified()))
                .ifPresentOrElse(file -> close(file, () -> closeAll(then)), then);
    }

    /** Brings the next tab to the front, or with -1 the previous. */
    public void step(int direction) {
        if (!open.isEmpty()) {
            current.set(open.get(Math.floorMod(open.indexOf(current.get()) + direction, open.size())));
        }
    }

    private void load(Path file, @Nullable String password, Consumer<FileLoader.Loaded> show) {
        opening.add(file);
        jobs.run(
                WORDS.get("opening", nameOf(file)),
                job -> loader.read(file, Objects.requireNonNullElse(password, ""), job::advance),
                loaded -> {
                    show.accept(loaded);
                    opening.remove(file);
                },
                failure -> {
                    opening.remove(file);
                    showAnyIfNone();
                    if (failure instanceof PdfException e && e.kind() == PdfException.Kind.PASSWORD) {
                        dialogs.password(nameOf(file), password != null).ifPresent(typed -> load(file, typed, show));
                    } else {
                        dialogs.fail(WORDS.get("open.failed", nameOf(file)), failure);
                    }
                });
    }

    private OpenFile add(int index, String name, FileLoader.Loaded loaded, Journal journal) {
        var session =
                new Session(loaded.state().unchanged(), services.settings().fonts());
        var file = new OpenFile(name, loaded, session, journal, jobs);
        open.add(index, file);
        return file;
    }

    private void showRecovered(String name, FileLoader.Loaded loaded, Journal journal) {
        OpenFile file = add(open.size(), name, loaded, journal);
        // The user is about to type into the file that was asked for, so no other takes its place.
        boolean awaited = askedFor != null && opening.contains(askedFor);
        if ((current.get() == null && !awaited) || (askedFor != null && file.isAt(askedFor))) {
            current.set(file);
        } else {
            services.toast().accept(WORDS.get("recovered.behind", name));
        }
        file.session().markSaved(null);
        file.session().change(WORDS.get("recovered.step"), null, opened -> loaded.state());
        file.showNotice(Notice.information(
                Saving.RECOVERED,
                Feather.LIFE_BUOY,
                WORDS.get("recovered"),
                Command.of("discard-recovered", WORDS.get("recovered.discard"), () -> revert(file))));
    }

    /** Recovered documents leave the front to the file that was asked for, which may then fail to open. */
    private void showAnyIfNone() {
        if (current.get() == null && !open.isEmpty()) {
            current.set(open.get(0));
        }
    }

    private void cannotRecover(Journal journal) {
        String message = WORDS.get("unrecoverable.message", journal.folder());
        if (dialogs.choose(WORDS.get("unrecoverable"), message, List.of(WORDS.get("keep"), WORDS.get("delete"))) == 1) {
            journal.clear();
        } else {
            journal.abandon();
        }
    }

    private void remove(OpenFile file) {
        int index = open.indexOf(file);
        if (index >= 0) {
            if (current.get() == file) {
                current.set(open.size() == 1 ? null : open.get(index + 1 < open.size() ? index + 1 : index - 1));
            }
            open.remove(index);
            file.close();
        }
    }

    private static String nameOf(Path file) {
        return Objects.toString(file.getFileName(), file.toString());
    }
}
