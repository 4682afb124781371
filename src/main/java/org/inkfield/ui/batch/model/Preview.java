package org.inkfield.ui.batch.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.Options;
import org.inkfield.batch.Job;
import org.inkfield.field.Placement;
import org.inkfield.ui.controls.Jobs;

/** The row and the page that are shown beside every step. */
public final class Preview {
    private final JobDraft draft;
    private final Sources sources;
    private final LatestWork rendering;
    private final ObjectProperty<Long> row = new SimpleObjectProperty<>(1L);
    private final ObjectProperty<RowPreview> rowPreview = new SimpleObjectProperty<>(RowPreview.NOTHING);
    private final ObjectProperty<Target> marked = new SimpleObjectProperty<>(Target.NONE);
    private int page = 1;
    private int pixels;

    Preview(JobDraft draft, Sources sources, Jobs jobs) {
        this.draft = draft;
        this.sources = sources;
        this.rendering = new LatestWork(jobs);
        sources.summary().addListener((value, before, now) -> showRow(row.get()));
        sources.targets().addListener((value, before, now) -> render());
        draft.onChange(Job::template, () -> {
            page = 1;
            row.set(1L);
            rowPreview.set(RowPreview.NOTHING);
            render();
        });
        draft.onChange(job -> Stream.of(Job.Flag.values()).filter(job::has).toList(), this::render);
        draft.onChange(
                job -> List.of(job.standards(), job.attachments(), job.isMerged() && sources.makesLabels()),
                this::render);
        sources.rereading().addListener((value, before, now) -> render());
    }

    public ObservableValue<Long> row() {
        return row;
    }

    /** Returns the number of rows, which is 0 until they are read. */
    public ObservableValue<Long> rowCount() {
        return sources.summary().map(RowsSummary::rowCount).orElse(0L);
    }

    public ObservableValue<RowPreview> rowPreview() {
        return rowPreview;
    }

    /** Returns the target that is outlined on the page. */
    public ObservableValue<Target> marked() {
        return marked;
    }

    public ObservableValue<Boolean> busy() {
        return rendering.busy();
    }

    /** Shows a row, or the nearest one that exists. */
    public void showRow(long number) {
        long count = rowCount().getValue();
        if (count > 0) {
            row.set(Math.max(1, Math.min(number, count)));
        }
        render();
    }

    public void showPage(int number) {
        if (number >= 1 && number != page) {
            page = number;
            render();
        }
    }

    /** Outlines a target, and turns to its page. */
    public void mark(Target target) {
        marked.set(target);
        List<Integer> pages = target.placements().stream().map(Placement::page).toList();
        if (!pages.isEmpty() && !pages.contains(page)) {
            showPage(pages.get(0));
        }
    }

    /** Says how many pixels wide the page is shown. Nothing is rendered before that is known. */
    public void useWidth(int width) {
        if (width != pixels) {
            pixels = width;
            render();
        }
    }

    private void render() {
        Job job = draft.job().getValue();
        if (job == null || pixels <= 0 || sources.rereading().getValue()) {
            return;
        }
        Options options = draft.options();
        long number = row.get();
        int wanted = page;
        int width = pixels;
        RowsSummary rows = sources.summary().getValue();
        FieldNames names = FieldNames.of(
                rows == null ? Map.of() : rows.matches(), sources.targets().getValue());
        boolean sharesSheets = job.isMerged() && sources.makesLabels();
        rendering.run(
                () -> {
                    if (rows == null) {
                        return RowPreview.ofTemplate(job, options, wanted, width);
                    }
                    RowPreview own = RowPreview.ofRow(job, options, names, number, wanted, width);
                    return sharesSheets ? own.onItsSheet(job, options, number, width) : own;
                },
                rowPreview::set,
                failure -> rowPreview.set(new RowPreview(null, Map.of(), WizardProblems.describe(failure), List.of())));
    }
}
