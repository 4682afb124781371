package org.inkfield.ui.batch.model;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.Options;
import org.inkfield.batch.Job;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The first step: the template and the rows, which are read in the background whenever they change. */
public final class Sources {
    private static final Words WORDS = Words.of(Sources.class);
    private static final Set<String> ENCODING_DOUBTS =
            Set.of("data.encoding-assumed", "data.encoding-ambiguous", "data.text-invalid");

    public final Grouping grouping = new Grouping();

    private final JobDraft draft;
    private final Dialogs dialogs;
    private final UnaryOperator<Job> defaults;
    private final LatestWork reading;
    private final ObjectProperty<@Nullable List<Target>> targets = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable RowsSummary> summary = new SimpleObjectProperty<>();
    private final ObservableList<String> sheets = FXCollections.observableArrayList();
    private final BooleanProperty asksEncoding = new SimpleBooleanProperty();
    private final StringProperty templateProblem = new SimpleStringProperty("");
    private final StringProperty rowsProblem = new SimpleStringProperty("");
    private final StringProperty notes = new SimpleStringProperty("");
    private final BooleanProperty rereading = new SimpleBooleanProperty();
    private TemplateSummary template = TemplateSummary.NONE;

    /** Whether the template is newly chosen, so that it may decide how it is saved. */
    private boolean isNew;

    /** The column to group by that the rows lack. */
    private String lostGroup = "";

    /** Assignments that do not fit these rows, and may fit the next. */
    private final Map<String, String> setAside = new LinkedHashMap<>();

    Sources(JobDraft draft, Dialogs dialogs, Jobs jobs, UnaryOperator<Job> defaults) {
        this.draft = draft;
        this.dialogs = dialogs;
        this.defaults = defaults;
        this.reading = new LatestWork(jobs);
    }

    /** Returns what can be filled, or null while the template is unread or refused. */
    public ObservableValue<@Nullable List<Target>> targets() {
        return targets;
    }

    /** Returns what the rows hold, or null while they are unread or refused. */
    public ObservableValue<@Nullable RowsSummary> summary() {
        return summary;
    }

    public ObservableList<String> sheets() {
        return sheets;
    }

    public ObservableValue<Boolean> asksEncoding() {
        return asksEncoding;
    }

    public ObservableValue<String> templateProblem() {
        return templateProblem;
    }

    public ObservableValue<String> rowsProblem() {
        return rowsProblem;
    }

    public ObservableValue<String> notes() {
        return notes;
    }

    public ObservableValue<Boolean> busy() {
        return reading.busy();
    }

    /** Tells whether the same files are being read again, during which their last page stays in view. */
    ObservableValue<Boolean> rereading() {
        return rereading;
    }

    public boolean makesLabels() {
        return template.makesLabels();
    }

    /** Tells once that a template for labels was chosen, which are wanted on shared sheets. */
    boolean takeNewLabels() {
        boolean fresh = isNew && template.makesLabels();
        isNew = false;
        return fresh;
    }

    void useTemplate(Path file) {
        Job earlier = draft.current().orElseGet(() -> defaults.apply(Job.of(file)));
        Job job = earlier.withTemplate(file)
                .withColumns(Map.of())
                .withLayout(null)
                .withGroupBy("")
                .withFlag(Job.Flag.BREAK_SIGNATURES, false);
        load(JobDraft.isMarkdown(job) ? job : job.withStandards(List.of()), true);
    }

    public void useLayout(@Nullable Path file) {
        changeRows(job -> job.withLayout(file), this::readTemplate);
    }

    void useRows(Path file) {
        sheets.clear();
        grouping.clear();
        asksEncoding.set(false);
        changeRows(job -> job.withRows(file).withSheet("").withEncoding(null).withSeparator(""), this::readRows);
    }

    /** An empty name stands for the sheet that fits best. */
    public void useSheet(String name) {
        changeRows(job -> job.withSheet(name), this::readRows);
    }

    public void useEncoding(Charset charset) {
        changeRows(job -> job.withEncoding(charset), this::readRows);
    }

    /** Makes one document of the rows that share a column's value. An empty name makes one of each row. */
    public void groupBy(String column) {
        rereading.set(true);
        changeRows(job -> job.withGroupBy(column), this::readRows);
    }

    /** Reads the files again, which another program may have changed. */
    public void reload() {
        rereading.set(true);
        changeRows(job -> job, this::readTemplate);
    }

    /** Starts over with a whole job. */
    void load(Job job, boolean isNewTemplate) {
        isNew = isNewTemplate;
        template = TemplateSummary.NONE;
        rereading.set(false);
        grouping.clear();
        setAside.clear();
        sheets.clear();
        summary.set(null);
        targets.set(null);
        asksEncoding.set(job.encoding().isPresent());
        draft.usePassword("");
        draft.set(job);
        readTemplate();
    }

    /** Ignores the reading that is under way, so that it asks for no password. */
    void abandon() {
        reading.drop();
    }

    private void changeRows(UnaryOperator<Job> change, Runnable read) {
        summary.set(null);
        draft.change(job -> {
            setAside.putAll(job.columns());
            return change.apply(job.withColumns(setAside));
        });
        setAside.clear();
        read.run();
    }

    private void readTemplate() {
        Job job = draft.current().orElseThrow();
        Options options = draft.options();
        targets.set(null);
        List.of(templateProblem, rowsProblem, notes).forEach(text -> text.set(""));
        reading.run(
                () -> TemplateSummary.read(job, options),
                found -> {
                    template = found;
                    templateProblem.set(found.fault());
                    targets.set(found.targets());
                    readRows();
                },
                failure -> refuseTemplate(job, failure));
    }

    private void refuseTemplate(Job job, Throwable failure) {
        rereading.set(false);
        if (!(failure instanceof PdfException refusal) || refusal.kind() != PdfException.Kind.PASSWORD) {
            templateProblem.set(WizardProblems.placed(failure, job));
            return;
        }
        templateProblem.set(WORDS.get("needsPassword"));
        String name = String.valueOf(job.template().getFileName());
        dialogs.password(name, !draft.options().password().isEmpty()).ifPresent(typed -> {
            draft.usePassword(typed);
            readTemplate();
        });
    }

    /** Matches the columns anew. A template that is still being read does so when it is done. */
    void readRows() {
        Job job = draft.current().orElseThrow();
        Options options = draft.options();
        RowsSummary earlier = summary.get();
        if (job.rows().isEmpty() || targets.get() == null) {
            rereading.set(rereading.get() && reading.busy().get());
            return;
        }
        rowsProblem.set("");
        notes.set("");
        reading.run(
                () -> RowsSummary.read(job, options, earlier),
                found -> accept(job, found),
                failure -> refuseRows(job, failure));
    }

    private void refuseRows(Job job, Throwable failure) {
        String code = failure instanceof PdfException refusal ? refusal.code() : "";
        if (code.equals("batch.unknown-group-column")) {
            lostGroup = job.groupBy();
            groupBy("");
            return;
        }
        summary.set(null);
        askEncodingIfInDoubt(code);
        String problem = WizardProblems.placed(failure, job);
        rowsProblem.set(problem.equals(templateProblem.get()) ? "" : problem);
        rereading.set(false);
    }

    private void accept(Job job, RowsSummary found) {
        setAside.putAll(found.misfits());
        if (!found.misfits().isEmpty()) {
            var fitting = new LinkedHashMap<>(job.columns());
            fitting.keySet().removeAll(found.misfits().keySet());
            draft.change(now -> now.withColumns(fitting));
            readRows();
            return;
        }
        if (!sheets.equals(found.sheets())) {
            sheets.setAll(found.sheets());
        }
        var lines = new ArrayList<String>();
        for (Warning warning : found.warnings()) {
            askEncodingIfInDoubt(warning.code());
            lines.add(WizardProblems.placed(warning, job, FieldNames.NONE));
        }
        if (!setAside.isEmpty()) {
            lines.add(WORDS.get("misfits", String.join(", ", setAside.keySet())));
        }
        if (!lostGroup.isEmpty()) {
            lines.add(WORDS.get("lostGroup", lostGroup));
            lostGroup = "";
        }
        templateProblem.set("");
        grouping.show(job, template, found);
        notes.set(String.join("\n", lines));
        rowsProblem.set(found.rowCount() == 0 ? WORDS.get("noRows") : "");
        summary.set(found.rowCount() == 0 || grouping.needed().getValue() ? null : found);
        rereading.set(false);
    }

    private void askEncodingIfInDoubt(String code) {
        asksEncoding.set(asksEncoding.get() || ENCODING_DOUBTS.contains(code));
    }
}
