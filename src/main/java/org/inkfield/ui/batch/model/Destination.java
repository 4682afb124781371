package org.inkfield.ui.batch.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.batch.naming.NamePattern;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Signing;
import org.inkfield.style.PdfStandard;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The third step: where the documents go, under which names, and how they are written. */
public final class Destination {
    private static final Words WORDS = Words.of(Destination.class);

    private final JobDraft draft;
    private final Sources sources;
    private final Dialogs dialogs;
    private final ObservableValue<Long> row;
    private final LatestWork naming;
    private final StringProperty example = new SimpleStringProperty("");
    private final StringProperty obstacle = new SimpleStringProperty("");
    private @Nullable Path folder;
    private @Nullable Path mergedFile;

    Destination(JobDraft draft, Sources sources, ObservableValue<Long> row, Dialogs dialogs, Jobs jobs) {
        this.draft = draft;
        this.sources = sources;
        this.dialogs = dialogs;
        this.row = row;
        this.naming = new LatestWork(jobs);
        sources.summary().addListener((value, before, now) -> {
            draft.current().ifPresent(job -> merge((now != null && sources.takeNewLabels()) || job.isMerged()));
            tryName();
        });
        draft.onChange(job -> List.of(job.namePattern(), job.output()), this::tryName);
        row.addListener((value, before, now) -> tryName());
    }

    /** Returns the name that the previewed row gets. */
    public ObservableValue<String> example() {
        return example;
    }

    /** Returns what is wrong with the name pattern, or an empty string. */
    public ObservableValue<String> obstacle() {
        return obstacle;
    }

    /** Returns the pattern that an empty one stands for. */
    public static String defaultPattern(Job job) {
        return JobDraft.stem(job.template()).replaceAll("[{}]", "") + "-{#}.pdf";
    }

    /** Switches between a file for each row and one file. Until the user chooses a place, it is beside the rows. */
    public void merge(boolean merged) {
        draft.change(job -> {
            Path rows = job.rows().orElse(null);
            if (rows == null) {
                return job;
            }
            String name = WORDS.get("output", JobDraft.stem(job.template()));
            return merged
                    ? job.withMergedFile(Objects.requireNonNullElse(mergedFile, rows.resolveSibling(name + ".pdf")))
                    : job.withFolder(Objects.requireNonNullElse(folder, rows.resolveSibling(name)));
        });
    }

    public void choosePlace() {
        Job job = draft.current().orElseThrow();
        Optional<Job> changed = job.isMerged()
                ? dialogs.saveFile(WORDS.get("choose.merged"), job.output().orElseThrow(), List.of(FileKind.pdf()))
                        .map(job::withMergedFile)
                : dialogs.folder(WORDS.get("choose.folder")).map(job::withFolder);
        changed.ifPresent(chosen -> {
            keepPlaceOf(chosen);
            draft.set(chosen);
        });
    }

    public void usePattern(String pattern) {
        draft.change(job -> job.withNamePattern(pattern));
    }

    public void set(Job.Flag flag, boolean on) {
        draft.change(job -> job.withFlag(flag, on));
    }

    /** Sets the standards that each document must meet, beside those that its template names. */
    public void require(@Nullable PdfStandard archival, boolean accessible) {
        List<PdfStandard> standards = Stream.concat(
                        Stream.ofNullable(archival), accessible ? Stream.of(PdfStandard.PDF_UA_1) : Stream.empty())
                .toList();
        draft.change(job -> job.withStandards(standards));
    }

    /** Turns invisible signatures on or off. */
    public void sign(boolean on) {
        draft.change(job -> job.withSigning(on ? Signing.invisibly() : null));
    }

    /** Goes back to a place beside the rows. */
    void forgetPlaces() {
        folder = null;
        mergedFile = null;
    }

    /** Treats a job's output as the user's choice. */
    void keepPlaceOf(Job job) {
        if (job.isMerged()) {
            mergedFile = job.output().orElse(null);
        } else {
            folder = job.output().orElse(null);
        }
    }

    private void tryName() {
        RowsSummary summary = sources.summary().getValue();
        naming.drop();
        if (summary == null) {
            obstacle.set("");
            return;
        }
        Job job = draft.current().orElseThrow();
        try {
            NamePattern.parse(job.namePattern(), job.template(), summary.columns());
        } catch (PdfException e) {
            example.set("");
            obstacle.set(WizardProblems.describe(e));
            return;
        }
        obstacle.set("");
        Options options = draft.options();
        long number = row.getValue();
        naming.run(
                () -> {
                    try (Batch batch = Batch.open(JobDraft.forReading(job), options)) {
                        return batch.fileName(number);
                    }
                },
                name -> example.set(
                        WORDS.get(draft.counted(job.isMerged() ? "example.merged" : "example"), number, name)),
                shownByThePreview -> example.set(""));
    }
}
