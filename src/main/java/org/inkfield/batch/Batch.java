package org.inkfield.batch;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.inkfield.Options;
import org.inkfield.batch.naming.FileNames;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.batch.naming.NamePattern;
import org.inkfield.batch.template.AmbiguousDates;
import org.inkfield.batch.template.ColumnAssignment;
import org.inkfield.batch.template.ColumnMatcher;
import org.inkfield.batch.template.Columns;
import org.inkfield.batch.template.MarkdownTemplate;
import org.inkfield.compose.template.ColumnNotations;
import org.inkfield.conformance.Demands;
import org.inkfield.data.rows.GroupedRows;
import org.inkfield.data.rows.MapRows;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.data.rows.RowOptions;
import org.inkfield.data.rows.RowReader;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A job whose template is parsed and whose columns are matched, ready to be previewed and run.
 *
 * <pre>{@code
 * Job job = Job.of(Path.of("form.pdf")).withRows(Path.of("people.xlsx")).withFolder(Path.of("out"));
 * try (Batch batch = Batch.open(job)) {
 *     Outcome outcome = batch.newRun().execute();
 * }
 * }</pre>
 *
 * <p>Rows count from 1, without the header and empty rows. Where the job groups them, each group counts as one row, and
 * only refusals and warnings name the rows of the file. One thread at a time may use a batch.
 */
public final class Batch implements AutoCloseable {
    final BooleanSupplier cancellation;
    final OpenTemplate template;
    final RowFile rows;
    final Place rowsPlace;
    final Columns columns;
    final RowAttachments attachments;

    private final Job job;
    private final Consumer<Warning> listener;
    private final Set<Warning> told = new HashSet<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final List<String> header;
    private @Nullable AmbiguousDates ambiguousDates;

    private Batch(Job job, Options options, @Nullable Iterable<? extends Map<String, ?>> given) {
        this.job = job;
        this.cancellation = options.cancellation();
        this.listener = options.warningListener();
        this.rowsPlace =
                given != null ? Place.NONE : job.rows().map(Place::file).orElse(Place.NONE);
        try {
            template = new OpenTemplate(job, options, this::warn);
            closers.push(template::close);
            var matcher = new ColumnMatcher(template.content, job.columns());
            boolean keepsLists = template.content instanceof MarkdownTemplate;
            RowFile file = given != null ? MapRows.of(given, keepsLists) : openRows(matcher, keepsLists);
            file = template.content.interprets() ? ColumnNotations.settled(file) : file;
            header = file.columns();
            rows = job.groupBy().isEmpty() ? file : new GroupedRows(file, groupColumn());
            attachments = new RowAttachments(job, header);
            columns = new Columns(matcher, header, rows.origin());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Reads the job's template and the header of its rows, with no password and no listener for warnings. */
    public static Batch open(Job job) {
        return open(job, Options.defaults());
    }

    /**
     * Reads the job's template and the header of its rows.
     *
     * @param job what to do; its output need not be set yet
     * @param options the template's password, more fonts, and the listener that hears all warnings
     */
    public static Batch open(Job job, Options options) {
        return new Batch(job, options, null);
    }

    /**
     * Opens a job with a program's own rows in place of a file's.
     *
     * @param job what to do
     * @param options as for {@link #open(Job, Options)}
     * @param rows maps from columns to values as {@link org.inkfield.Form#setAll} takes them, or for Markdown as {@link
     *     org.inkfield.compose.Markdown#fill} does, iterated more than once
     */
    public static Batch open(Job job, Options options, Iterable<? extends Map<String, ?>> rows) {
        return new Batch(job, options, rows);
    }

    private RowFile openRows(ColumnMatcher matcher, boolean keepsLists) {
        Path file = job.rows().orElseThrow(() -> Refusals.badData(Message.of("batch.no-rows-file")));
        Source source = Source.of(file);
        closers.push(source::close);
        var options = new RowOptions(job.sheet(), job.encoding().orElse(null), job.separator(), keepsLists);
        Consumer<Warning> warnings = warning -> warn(warning.at(rowsPlace));
        RowFile opened = Refusals.callAt(rowsPlace, () -> RowFile.open(source, options, matcher::knows, warnings));
        closers.push(opened::close);
        return opened;
    }

    private String groupColumn() {
        String column = header.isEmpty() ? job.groupBy() : NameFolding.find(job.groupBy(), header);
        if (column == null) {
            throw Refusals.badData(Message.of("batch.unknown-group-column")
                            .with("column", job.groupBy())
                            .with("columns", header))
                    .at(rowsPlace);
        }
        return column;
    }

    /** Returns the columns that the job itself reads. */
    List<String> ownColumns() {
        var own = new ArrayList<>(namePattern().columns());
        if (!job.groupBy().isEmpty()) {
            own.add(groupColumn());
        }
        return own;
    }

    /** Returns the job. */
    public Job job() {
        return job;
    }

    /** Returns the names of a workbook's visible sheets, and none for other rows. */
    public List<String> sheets() {
        return rows.sheets();
    }

    /** Returns the columns: the header's, or the keys of the first JSON objects. */
    public List<String> columns() {
        return header;
    }

    /** Returns the fields, spots or placeholders that can be filled, each with its label or an empty string. */
    public Map<String, String> targets() {
        return template.content.targets();
    }

    /** Returns each column that is used, with the target that it fills. {@link Job#withColumn} corrects a match. */
    public Map<String, String> matches() {
        return columns.of(header).matches();
    }

    /**
     * Returns the placeholders that need a column and have none, for which a run would be refused. A template with a tag
     * that cannot be read is refused here already.
     */
    public List<String> missingTargets() {
        return template.content.missing(List.copyOf(matches().values()), rows.origin(), this::warn);
    }

    /** Counts the rows by reading through them. */
    public long rowCount() {
        long count = 0;
        try (RowReader all = rows.rows()) {
            while (all.next() != null) {
                count++;
            }
        } catch (PdfException e) {
            throw e.at(rowsPlace);
        }
        return count;
    }

    /** Returns a row's values by column, as its file displays them. */
    public Map<String, FieldValue> values(long number) {
        return withRow(number, earlier -> {}, row -> {
            row.requireSound();
            var values = new LinkedHashMap<String, FieldValue>();
            for (int i = 0; i < row.columns().size(); i++) {
                values.put(row.columns().get(i), row.cell(i).value());
            }
            return values;
        });
    }

    /** Returns the name that a row's file gets within the folder. */
    public String fileName(long number) {
        FileNames names = newNames();
        return withRow(number, names::next, names::next);
    }

    /**
     * Writes one row's document to a stream, and leaves that open. A bad row is refused with its number and column.
     *
     * @return the warnings about this row, such as text that does not fit
     */
    public List<Warning> preview(long number, OutputStream out) {
        return withRow(number, earlier -> {}, row -> {
            var found = new ArrayList<Warning>();
            Draft draft = template.newDraft(found::add);
            fill(row, assignment(row), draft, found::add, Cancellation.NEVER);
            template.finish(draft).write(out, found::add);
            return List.copyOf(found);
        });
    }

    private <T> T withRow(long number, Consumer<Row> passed, Function<Row, T> task) {
        try (RowReader all = rows.rows()) {
            for (Row row = all.next(); row != null; row = all.next()) {
                if (row.number() != number) {
                    passed.accept(row);
                    continue;
                }
                try {
                    return task.apply(row);
                } catch (PdfException e) {
                    throw badRow(row, e).cause();
                }
            }
        }
        throw Refusals.badData(Message.of("batch.unknown-row").with("row", number))
                .at(rowsPlace);
    }

    /** Returns a run of all rows, to be adjusted and then executed. */
    public BatchRun newRun() {
        return new BatchRun(this);
    }

    /** Releases the template and the rows. */
    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    /** Returns where a row's cells go, or refuses a row that the other rows make ambiguous. */
    ColumnAssignment assignment(Row row) {
        if (ambiguousDates == null) {
            ambiguousDates = new AmbiguousDates(template.content, columns, header, rows);
        }
        ColumnAssignment assignment = columns.of(row.columns());
        ambiguousDates.check(assignment, row);
        return assignment;
    }

    /** Makes a row's document in a draft of the template. Only this is cancelled, so that a row once made is written. */
    void fill(Row row, ColumnAssignment assignment, Draft draft, Consumer<Warning> warnings, Cancellation stop) {
        Demands.require(draft, template.standards);
        draft.setCancellation(stop);
        try {
            template.content.fill(assignment, row, draft, warnings);
        } finally {
            draft.setCancellation(Cancellation.NEVER);
        }
        attachments.addTo(draft, row);
    }

    /** Tells the listener of each warning once, and never from two threads at a time. */
    void warn(Warning warning) {
        synchronized (told) {
            if (told.add(warning)) {
                listener.accept(warning);
            }
        }
    }

    NamePattern namePattern() {
        return NamePattern.parse(job.namePattern(), job.template(), header);
    }

    /** The job's own files are never overwritten. */
    FileNames newNames() {
        var names = new FileNames(namePattern());
        Path folder = job.output().orElse(null);
        for (Path input : Arrays.asList(job.template(), job.rows().orElse(null))) {
            if (folder != null && input != null) {
                names.protect(folder, input);
            }
        }
        return names;
    }

    BadRow badRow(Row row, PdfException fault) {
        return BadRows.of(row, fault, columns.of(row.columns()).columnAtFault(row, fault), rowsPlace);
    }
}
