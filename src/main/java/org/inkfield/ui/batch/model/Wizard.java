package org.inkfield.ui.batch.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.batch.Job;
import org.inkfield.file.Document;
import org.inkfield.problem.Warning;
import org.inkfield.sample.Starter;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Remarks;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The batch wizard: its steps in order, and the job's way to and from a file. It belongs to the window's thread. */
public final class Wizard {
    /** A page of the wizard. */
    public enum Step {
        FILES,
        COLUMNS,
        OUTPUT,
        RUN
    }

    /** What the user had chosen when the wizard was closed. */
    public record Visit(Job job, boolean usedOpenForm) {}

    private static final Words WORDS = Words.of(Wizard.class);
    private static final List<FileKind> JOB_FILES = List.of(FileKind.of(WORDS.get("kind.job"), "*.json"));

    public final JobDraft draft = new JobDraft();
    public final Sources sources;
    public final SourceChooser chooser;
    public final Matching matching;
    public final Preview preview;
    public final Destination destination;
    public final Attachments attachments;
    public final Running running;
    public final Launch launch;

    private final Dialogs dialogs;
    private final Jobs jobs;
    private final UnaryOperator<Job> defaults;
    private final Edits edits;
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.FILES);
    private final ObjectBinding<Step> furthest;
    private final StringProperty savedAs = new SimpleStringProperty("");
    private @Nullable UnsavedForm unsaved;
    private @Nullable Path openForm;
    private @Nullable Path jobFile;
    private boolean ended;

    /** The defaults are what a new job takes from the settings. */
    public Wizard(Dialogs dialogs, Jobs jobs, UnaryOperator<Job> defaults) {
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.defaults = defaults;
        edits = new Edits(draft, jobs);
        sources = new Sources(draft, dialogs, jobs, defaults);
        chooser = new SourceChooser(sources, dialogs);
        matching = new Matching(draft, sources);
        preview = new Preview(draft, sources, jobs);
        destination = new Destination(draft, sources, preview.row(), dialogs, jobs);
        attachments = new Attachments(draft, preview, dialogs);
        running = new Running(draft, jobs);
        launch = new Launch(draft, sources, running, dialogs, jobs, () -> step.set(Step.RUN));
        furthest = Bindings.createObjectBinding(
                this::firstUnfinished, sources.summary(), matching.obstacle(), destination.obstacle());
        draft.job().addListener((value, before, now) -> {
            savedAs.set("");
            launch.abandon();
        });
        sources.rereading().addListener((value, before, now) -> {
            // Only the first step says what an edit has broken.
            if (!now && sources.summary().getValue() == null) {
                step.set(Step.FILES);
            }
        });
    }

    public ObservableValue<Step> step() {
        return step;
    }

    /** Returns the first step that lacks something, or the run where none does. */
    public ObservableValue<Step> furthest() {
        return furthest;
    }

    /** Returns the name of the file that holds the job as it is now, or an empty string. */
    public ObservableValue<String> savedAs() {
        return savedAs;
    }

    /** Tells whether the template is the open document with its unsaved changes. */
    public boolean isUnsaved(Job job) {
        return unsaved != null && unsaved.file().equals(job.template());
    }

    /** Begins with the open document, if there is one, and with what was chosen on an earlier visit. */
    public void begin(@Nullable Path form, @Nullable Visit earlier) {
        openForm = form;
        if (earlier != null) {
            Job job = earlier.job();
            load(earlier.usedOpenForm() && form != null ? job.withTemplate(form) : job);
        } else if (form != null) {
            sources.useTemplate(form);
        }
    }

    /** Begins with an open document that no file holds as it is. */
    public void begin(
            String name, Function<Consumer<Warning>, Document> document, Remarks remarks, @Nullable Visit earlier) {
        jobs.run(
                "",
                work -> UnsavedForm.write(name, document),
                form -> {
                    unsaved = form;
                    if (ended) {
                        form.delete();
                    } else {
                        begin(form.file(), earlier);
                        tellOf(form, name, remarks);
                    }
                },
                failure -> dialogs.fail(WORDS.get("failed.template", name), failure));
    }

    private void tellOf(UnsavedForm form, String name, Remarks remarks) {
        if (!form.warnings().isEmpty()) {
            dialogs.tell(
                    WORDS.get("unsavedRemarks", name),
                    form.warnings().stream()
                            .map(warning -> WizardProblems.placed(warning, remarks))
                            .collect(Collectors.joining("\n\n")));
        }
    }

    /** Stops a run, deletes the copy of an unsaved form once nothing reads it, and returns the choices worth keeping. */
    public Optional<Visit> end() {
        ended = true;
        running.stop();
        sources.abandon();
        launch.abandon();
        jobs.afterRunningJobs(() -> Optional.ofNullable(unsaved).ifPresent(UnsavedForm::delete));
        return draft.current()
                .filter(job -> job.rows().isPresent())
                .map(job -> new Visit(job, job.template().equals(openForm)));
    }

    public boolean canGoTo(Step wanted) {
        Running.Phase phase = running.phase().getValue();
        if (phase.isActive() || wanted == step.get()) {
            return wanted == step.get();
        }
        return wanted.compareTo(furthest.get()) <= 0 && (wanted != Step.RUN || phase != Running.Phase.IDLE);
    }

    public void goTo(Step wanted) {
        if (canGoTo(wanted)) {
            step.set(wanted);
        }
    }

    /** Copies one of the manual's templates and its rows into a folder that the user chooses, and starts over with them. */
    public void startFrom(Starter starter) {
        dialogs.folder(WORDS.get("choose.starter"))
                .ifPresent(folder -> jobs.run(
                        "",
                        work -> starter.copyTo(folder),
                        copy -> {
                            jobFile = null;
                            destination.forgetPlaces();
                            Job job = defaults.apply(Job.of(copy.template()))
                                    .withLanguage("")
                                    .withRows(copy.rows())
                                    .withGroupBy(starter.kind().groupBy)
                                    .withNamePattern(starter.kind().namePattern);
                            sources.load(job, true);
                        },
                        failure -> dialogs.fail(WORDS.get("failed.starter"), failure)));
    }

    /** Reads a Markdown template and its rows again if another program has saved them. A run's results stay in view. */
    public void noticeEdits() {
        edits.look(() -> {
            boolean isFree = !ended && step.get() != Step.RUN;
            if (isFree) {
                sources.reload();
            }
            return isFree;
        });
    }

    public void openJob() {
        dialogs.openFile(WORDS.get("choose.job"), JOB_FILES)
                .ifPresent(file -> jobs.run(
                        "",
                        work -> Job.read(file),
                        job -> {
                            jobFile = file;
                            load(job);
                        },
                        failure -> dialogs.fail(WORDS.get("failed.open", file.getFileName()), failure)));
    }

    private void load(Job job) {
        step.set(Step.FILES);
        destination.keepPlaceOf(job);
        sources.load(job, false);
    }

    /** Saves the job for the command. An unsaved form is saved beside it. */
    public void saveJob() {
        Job job = draft.current().orElseThrow();
        Path suggestion = Objects.requireNonNullElse(
                jobFile, job.rows().orElseThrow().resolveSibling(WORDS.get("job", JobDraft.stem(job.template()))));
        UnsavedForm form = isUnsaved(job) ? unsaved : null;
        dialogs.saveFile(WORDS.get("choose.save"), suggestion, JOB_FILES).ifPresent(file -> {
            Path copy = file.resolveSibling(WORDS.get("job.template", JobDraft.stem(file)));
            jobs.run(
                    "",
                    work -> {
                        (form == null ? job : form.keptAt(copy, job)).save(file);
                        return String.valueOf(file.getFileName());
                    },
                    name -> {
                        jobFile = file;
                        savedAs.set(name);
                    },
                    failure -> dialogs.fail(WORDS.get("failed.save", file.getFileName()), failure));
        });
    }

    private Step firstUnfinished() {
        boolean unread = sources.summary().getValue() == null;
        boolean unmatched = !matching.obstacle().getValue().isEmpty();
        boolean unnamed = !destination.obstacle().getValue().isEmpty();
        return unread ? Step.FILES : unmatched ? Step.COLUMNS : unnamed ? Step.OUTPUT : Step.RUN;
    }
}
