package org.inkfield.ui.batch.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.Options;
import org.inkfield.batch.BadRow;
import org.inkfield.batch.Batch;
import org.inkfield.batch.BatchRun;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.signing.KeyDialog;
import org.jspecify.annotations.Nullable;

/** The last step: a run, its progress and its bad rows. */
public final class Running {
    /** How far a run has come. */
    public enum Phase {
        IDLE,
        RUNNING,
        STOPPING,
        STOPPED,
        FAILED,
        FINISHED;

        public boolean isActive() {
            return this == RUNNING || this == STOPPING;
        }
    }

    /**
     * A row or a group that gave no document. The column is empty where the row as a whole is at fault.
     *
     * @param rowOfFile which of a group's rows is at fault
     */
    public record Fault(long row, long rowOfFile, String column, String cause) {
        static Fault of(BadRow bad, Job job) {
            long own = bad.cause()
                    .location()
                    .find(Place.Kind.ROW)
                    .map(Long::valueOf)
                    .orElse(bad.number());
            return new Fault(bad.number(), own, bad.column(), WizardProblems.withOtherFile(bad.cause(), job));
        }
    }

    private static final Words WORDS = Words.of(Running.class);

    /** The user has already seen the columns, the sheet and the encoding, and let them stand. */
    private static final Set<String> SETTLED = Set.of("batch.unused-columns", "sheet.chosen", "data.encoding-assumed");

    private final JobDraft draft;
    private final Jobs jobs;
    private final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.IDLE);
    private final ObjectProperty<@Nullable Outcome> outcome = new SimpleObjectProperty<>();
    private final ObservableList<Fault> faults = FXCollections.observableArrayList();
    private final StringProperty problem = new SimpleStringProperty("");
    private final StringProperty notes = new SimpleStringProperty("");
    private final Queue<Fault> unshownFaults = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Outcome> unshownOutcome = new AtomicReference<>();
    private volatile boolean stopping;

    Running(JobDraft draft, Jobs jobs) {
        this.draft = draft;
        this.jobs = jobs;
        draft.job().addListener((value, before, now) -> {
            if (!phase.get().isActive()) {
                phase.set(Phase.IDLE);
            }
        });
    }

    public ObservableValue<Phase> phase() {
        return phase;
    }

    /** Returns the totals so far, or null before the first row. */
    public ObservableValue<@Nullable Outcome> outcome() {
        return outcome;
    }

    public ObservableList<Fault> faults() {
        return faults;
    }

    /** Returns what ended the whole run, or an empty string. */
    public ObservableValue<String> problem() {
        return problem;
    }

    public ObservableValue<String> notes() {
        return notes;
    }

    /** Tells whether the run ended early and left files to go on from. A merged file is written whole or not at all. */
    public boolean canResume() {
        return (phase.get() == Phase.STOPPED || (phase.get() == Phase.FAILED && outcome.get() != null))
                && draft.current().filter(job -> !job.isMerged()).isPresent();
    }

    public void stop() {
        if (phase.get() == Phase.RUNNING) {
            stopping = true;
            phase.set(Phase.STOPPING);
        }
    }

    /** Returns the bad rows as lines of text. */
    public String report() {
        return faults.stream()
                .map(fault -> placeOf(fault) + ": " + fault.cause() + "\n")
                .collect(Collectors.joining());
    }

    public String placeOf(Fault fault) {
        return WORDS.get(
                draft.counted(fault.column().isEmpty() ? "fault.row" : "fault.cell"),
                fault.row(),
                fault.column(),
                fault.rowOfFile());
    }

    void start(boolean resumes, FieldNames names, KeyDialog.@Nullable Unlocked key) {
        Job job = draft.current()
                .map(now -> key == null ? now : now.withSigning(key.signing()))
                .orElseThrow();
        Runnable release = key == null ? () -> {} : key.release();
        var warnings = new ConcurrentLinkedQueue<Warning>();
        Options options = draft.options().withWarningListener(warnings::add);
        stopping = false;
        outcome.set(null);
        faults.clear();
        problem.set("");
        notes.set("");
        phase.set(Phase.RUNNING);
        jobs.run(
                "",
                work -> execute(job, options, resumes, key),
                totals -> {
                    release.run();
                    showProgress();
                    outcome.set(totals);
                    notes.set(worded(warnings, job, names));
                    phase.set(totals.isCancelled() ? Phase.STOPPED : Phase.FINISHED);
                },
                failure -> {
                    release.run();
                    showProgress();
                    problem.set(WizardProblems.placed(failure, job));
                    phase.set(Phase.FAILED);
                });
    }

    private Outcome execute(Job job, Options options, boolean resumes, KeyDialog.@Nullable Unlocked key) {
        try (Batch batch = Batch.open(job, options)) {
            BatchRun run = resumes ? batch.newRun().resume() : batch.newRun();
            if (key != null) {
                run.signAs(key.identity());
            }
            return run.onBadRow(bad -> unshownFaults.add(Fault.of(bad, job)))
                    .onProgress(totals -> {
                        // Thousands of rows a second must not queue as many updates.
                        if (unshownOutcome.getAndSet(totals) == null) {
                            jobs.onWindowThread(this::showProgress);
                        }
                        if (stopping) {
                            run.cancel();
                        }
                    })
                    .execute();
        }
    }

    private void showProgress() {
        Outcome totals = unshownOutcome.getAndSet(null);
        var fresh = new ArrayList<Fault>();
        for (Fault fault = unshownFaults.poll(); fault != null; fault = unshownFaults.poll()) {
            fresh.add(fault);
        }
        faults.addAll(fresh);
        if (totals != null) {
            outcome.set(totals);
        }
    }

    private static String worded(Collection<Warning> warnings, Job job, FieldNames names) {
        return warnings.stream()
                .filter(warning -> !SETTLED.contains(warning.code()))
                .map(warning -> WizardProblems.placed(warning, job, names))
                .collect(Collectors.joining("\n\n"));
    }
}
