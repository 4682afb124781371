package org.inkfield.cli.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.batch.Job;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.StandardOptions;
import org.inkfield.cli.common.UsageException;
import org.inkfield.data.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a batch that a saved job keeps. */
final class JobOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write one file for each row into this folder.")
    private @Nullable Path folder;

    @Option(
            names = "--merge",
            paramLabel = "OUT",
            description = "Write all rows into one PDF, or - for standard output.")
    private @Nullable Path merged;

    @Option(
            names = "--name",
            paramLabel = "PATTERN",
            description = "The files' names, as in '{surname}-{#}.pdf'. {####} pads the row's number.")
    private @Nullable String name;

    @Option(names = "--layout", paramLabel = "FILE", description = "Fill a flat PDF at this layout's spots.")
    private @Nullable Path layout;

    @Option(
            names = "--column",
            paramLabel = "COLUMN=NAME",
            description = "Send a column to a field, or with COLUMN= leave it out. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            description =
                    "Make one document of the rows that share this column's value. Markdown lists them with {{#rows}}.")
    private @Nullable String groupBy;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The rows' encoding, such as windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--separator", paramLabel = "CHAR", description = "What separates the cells, such as ';' or tab.")
    private @Nullable String separator;

    @Option(names = "--flatten", description = "Turn the fields into page content.")
    private boolean flatten;

    @Option(names = "--shrink", description = "Set text smaller where it would not fit.")
    private boolean shrink;

    @Option(names = "--rewrite", description = "Write compact files instead of appending to the template.")
    private boolean rewrite;

    @Option(names = "--ignore-read-only", description = "Change read-only fields too.")
    private boolean ignoreReadOnly;

    @Option(names = "--no-scripts", description = "Run none of the form's own scripts.")
    private boolean noScripts;

    @Option(
            names = "--press",
            paramLabel = "BUTTON",
            description = "Press a button after each row's values. Repeatable.")
    private List<String> buttons = new ArrayList<>();

    @Option(names = "--break-signatures", description = "Go ahead even where that invalidates a signature.")
    private boolean breakSignatures;

    @Mixin
    private StandardOptions standards = new StandardOptions();

    Job applyTo(Job start) {
        if (folder != null && (merged != null || Input.isStandardStream(folder))) {
            throw new UsageException("Give either -o with a folder or --merge with a file.");
        }
        Job job = standards.applyTo(flagged(start));
        job = folder == null ? job : job.withFolder(folder);
        job = merged == null ? job : job.withMergedFile(merged);
        job = name == null ? job : job.withNamePattern(name);
        job = layout == null ? job : job.withLayout(layout);
        job = buttons.isEmpty() ? job : job.withButtons(buttons);
        job = groupBy == null ? job : job.withGroupBy(groupBy);
        job = sheet == null ? job : job.withSheet(sheet);
        job = encoding == null ? job : job.withEncoding(TextFile.charset(encoding));
        job = separator == null ? job : job.withSeparator(List.of("tab", "\\t").contains(separator) ? "\t" : separator);
        for (String column : columns) {
            int equals = column.indexOf('=');
            if (equals <= 0) {
                throw new UsageException("--column takes COLUMN=NAME, or COLUMN= to leave a column out.");
            }
            job = job.withColumn(column.substring(0, equals), column.substring(equals + 1));
        }
        return job;
    }

    private Job flagged(Job start) {
        Job job = flatten ? start.withFlag(Job.Flag.FLATTEN, true) : start;
        job = shrink ? job.withFlag(Job.Flag.SHRINK, true) : job;
        job = noScripts ? job.withFlag(Job.Flag.NO_SCRIPTS, true) : job;
        job = rewrite ? job.withFlag(Job.Flag.REWRITE, true) : job;
        job = ignoreReadOnly ? job.withFlag(Job.Flag.IGNORE_READ_ONLY, true) : job;
        return breakSignatures ? job.withFlag(Job.Flag.BREAK_SIGNATURES, true) : job;
    }
}
