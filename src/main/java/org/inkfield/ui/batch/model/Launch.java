package org.inkfield.ui.batch.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.inkfield.batch.Job;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.signing.KeyDialog;
import org.jspecify.annotations.Nullable;

/** What is asked before a run begins: whether to replace files, and the key to sign with. */
public final class Launch {
    private static final Words WORDS = Words.of(Launch.class);

    private final JobDraft draft;
    private final Sources sources;
    private final Running running;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Runnable showRun;
    private final LatestWork lookingAhead;

    Launch(JobDraft draft, Sources sources, Running running, Dialogs dialogs, Jobs jobs, Runnable showRun) {
        this.draft = draft;
        this.sources = sources;
        this.running = running;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.showRun = showRun;
        this.lookingAhead = new LatestWork(jobs);
    }

    /** Forgets a start that is still looking at the output. */
    void abandon() {
        lookingAhead.drop();
    }

    /** Runs the job, after asking about whatever it would replace. */
    public void start() {
        Job job = draft.current().orElseThrow();
        lookingAhead.run(
                () -> ExistingOutput.of(job),
                existing -> startOver(existing, job.output().orElseThrow().getFileName()),
                failure -> dialogs.fail(WORDS.get("failed.start"), failure));
    }

    public void resume() {
        run(true);
    }

    private void startOver(ExistingOutput existing, @Nullable Path name) {
        if (existing == ExistingOutput.NOTHING) {
            run(false);
        } else if (existing == ExistingOutput.TEMPLATE) {
            dialogs.tell(WORDS.get("overTemplate"), WORDS.get("overTemplate.message"));
        } else {
            List<String> choices = existing == ExistingOutput.DOCUMENTS
                    ? List.of(WORDS.get("replace"), WORDS.get("keep"))
                    : List.of(WORDS.get("replace"));
            int choice = dialogs.choose(
                    WORDS.get("occupied." + existing, name), WORDS.get("occupied.message." + existing), choices);
            if (choice >= 0) {
                run(choice == 1);
            }
        }
    }

    private void run(boolean resumes) {
        RowsSummary summary = sources.summary().getValue();
        if (summary != null && !running.phase().getValue().isActive()) {
            Job job = draft.current().orElseThrow();
            Optional<KeyDialog.Unlocked> key =
                    job.signing().flatMap(how -> KeyDialog.ask(how, job.keyFile(), job.keyName(), dialogs, jobs));
            if (key.isPresent() || job.signing().isEmpty()) {
                showRun.run();
                running.start(
                        resumes,
                        FieldNames.of(summary.matches(), sources.targets().getValue()),
                        key.orElse(null));
            }
        }
    }
}
