package org.inkfield.batch;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.signing.Signing;
import org.inkfield.style.PdfStandard;
import org.jspecify.annotations.Nullable;

/**
 * What a batch does: its template, its rows, which column goes where, and the output. A job is immutable: each
 * {@code with} gives a copy. It can be saved for {@code inkfield batch} to run again, and never holds a password.
 */
public final class Job {
    /** A way to fill that is off unless asked for. Later releases may add flags. */
    public enum Flag {
        /** Turns the fields into page content. */
        FLATTEN,
        /** Sets text smaller where it would not fit its field. */
        SHRINK,
        /** Writes compact files instead of appending to the template's bytes. */
        REWRITE,
        /** Changes read-only fields too. */
        IGNORE_READ_ONLY,
        /** Goes ahead where that invalidates a signature of the template. */
        BREAK_SIGNATURES,
        /** Runs none of the form's own scripts. */
        NO_SCRIPTS
    }

    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private Path template;
    private @Nullable Path layout;
    private @Nullable Path rows;
    private String sheet = "";
    private @Nullable Charset encoding;
    private String separator = "";
    private String groupBy = "";
    private @Nullable Path output;
    private boolean merged;
    private String namePattern = "";
    private List<String> buttons = List.of();
    private List<Path> fonts = List.of();
    private String language = "";
    private List<PdfStandard> standards = List.of();
    private List<Path> attachments = List.of();
    private JobSigning signing = JobSigning.NONE;

    private Job(Path template) {
        this.template = template;
    }

    /** Starts a job for a PDF, or for a Markdown file whose name ends in {@code .md} or {@code .markdown}. */
    public static Job of(Path template) {
        return new Job(template);
    }

    /** Reads a saved job. Its paths are relative to its own folder. */
    public static Job read(Path file) {
        return JobFile.read(file);
    }

    /** Saves the job as JSON, with relative paths for whatever lies within the file's folder. */
    public void save(Path file) {
        JobFile.write(this, file);
    }

    private Job changed(Consumer<Job> change) {
        var copy = new Job(template);
        copy.columns.putAll(columns);
        copy.flags.addAll(flags);
        copy.layout = layout;
        copy.rows = rows;
        copy.sheet = sheet;
        copy.encoding = encoding;
        copy.separator = separator;
        copy.groupBy = groupBy;
        copy.output = output;
        copy.merged = merged;
        copy.namePattern = namePattern;
        copy.buttons = buttons;
        copy.fonts = fonts;
        copy.language = language;
        copy.standards = standards;
        copy.attachments = attachments;
        copy.signing = signing;
        change.accept(copy);
        return copy;
    }

    /**
     * Returns this job with a signature for each file that it writes, or with none for null. Its run needs {@link
     * BatchRun#signAs}. A saved job keeps that it wants time stamps, but not their address.
     */
    public Job withSigning(@Nullable Signing how) {
        return with(how == null ? JobSigning.NONE : signing.with(how));
    }

    /**
     * Returns this job with a note of the key that the command and the window sign with. The library opens no key because
     * of it.
     *
     * @param file a PKCS#12 file, or null for a key that is elsewhere
     * @param name the key's label or its owner's name, or an empty string for the only one
     */
    public Job withKey(@Nullable Path file, String name) {
        return with(new JobSigning(signing.how(), file, name, signing.wantsTimestamp()));
    }

    Job with(JobSigning settings) {
        return changed(job -> job.signing = settings);
    }

    JobSigning signingSettings() {
        return signing;
    }

    /** Returns how the files are signed. */
    public Optional<Signing> signing() {
        return Optional.ofNullable(signing.how());
    }

    /** Returns the PKCS#12 file that {@link #withKey} noted. */
    public Optional<Path> keyFile() {
        return Optional.ofNullable(signing.keyFile());
    }

    /** Returns the name of the key that {@link #withKey} noted, or an empty string. */
    public String keyName() {
        return signing.keyName();
    }

    /** Returns this job with another PDF or Markdown file. */
    public Job withTemplate(Path file) {
        return changed(job -> job.template = file);
    }

    /** Returns this job with a layout file, whose spots are filled instead of the PDF's fields, or with none for null. */
    public Job withLayout(@Nullable Path file) {
        return changed(job -> job.layout = file);
    }

    /** Returns this job with rows from a CSV, TSV, XLSX, ODS, JSON Lines or JSON file. */
    public Job withRows(Path file) {
        return changed(job -> job.rows = file);
    }

    /** Returns this job with a workbook's sheet, by name or by number from 1. Empty chooses the one that fits best. */
    public Job withSheet(String nameOrNumber) {
        return changed(job -> job.sheet = nameOrNumber);
    }

    /** Returns this job with the encoding of rows that have no byte-order mark. Null finds it out, or refuses. */
    public Job withEncoding(@Nullable Charset charset) {
        return changed(job -> job.encoding = charset);
    }

    /** Returns this job with the text that separates cells. Empty finds it out. */
    public Job withSeparator(String text) {
        if (text.contains("\"") || text.contains("\n") || text.contains("\r")) {
            throw Refusals.invalidValue(Message.of("batch.bad-separator"));
        }
        return changed(job -> job.separator = text);
    }

    /**
     * Returns this job set to make one document of all rows that share a column's text, or of each row for an empty
     * string. The template is Markdown, in which they are the list {@code rows}.
     */
    public Job withGroupBy(String column) {
        return changed(job -> job.groupBy = column);
    }

    /** Returns this job with a column sent to a field, spot or placeholder, or left out where that is empty. */
    public Job withColumn(String column, String target) {
        return changed(job -> job.columns.put(column, target));
    }

    /** Returns this job with these assignments of columns, as {@link #withColumn} makes them, and no others. */
    public Job withColumns(Map<String, String> targets) {
        return changed(job -> {
            job.columns.clear();
            job.columns.putAll(targets);
        });
    }

    /** Returns this job set to write one file for each row into a folder, which is made if it is missing. */
    public Job withFolder(Path folder) {
        return changed(job -> {
            job.output = folder;
            job.merged = false;
        });
    }

    /** Returns this job set to write all rows into one file. */
    public Job withMergedFile(Path file) {
        return changed(job -> {
            job.output = file;
            job.merged = true;
        });
    }

    /**
     * Returns this job with a pattern such as {@code {surname}-{#}.pdf} for its files' names or a merged file's
     * bookmarks. {@code {#}} is the row's number and {@code {####}} pads it. Empty is the template's name and the number.
     */
    public Job withNamePattern(String pattern) {
        return changed(job -> job.namePattern = pattern);
    }

    /** Returns this job with push buttons of the form, which are pressed in this order after each row's values. */
    public Job withButtons(List<String> names) {
        return changed(job -> job.buttons = List.copyOf(names));
    }

    /** Returns this job with font files to try after a field's own font and before the bundled ones. */
    public Job withFonts(List<Path> files) {
        return changed(job -> job.fonts = List.copyOf(files));
    }

    /** Returns this job with the language of its text, a BCP 47 tag. */
    public Job withLanguage(String tag) {
        return changed(job -> job.language = tag);
    }

    /**
     * Returns this job with the standards that its output must meet. A row that cannot is a bad row. A PDF template must
     * claim them already.
     */
    public Job withStandards(List<PdfStandard> required) {
        return changed(job -> job.standards = List.copyOf(required));
    }

    /** Returns this job with files to embed in each document. A path may name columns, as in {@code xml/{number}.xml}. */
    public Job withAttachments(List<Path> files) {
        return changed(job -> job.attachments = List.copyOf(files));
    }

    /** Returns this job with a flag set or cleared. */
    public Job withFlag(Flag flag, boolean on) {
        return changed(job -> {
            job.flags.remove(flag);
            if (on) {
                job.flags.add(flag);
            }
        });
    }

    /** Returns the PDF or the Markdown file. */
    public Path template() {
        return template;
    }

    /** Returns the layout file, if any. */
    public Optional<Path> layout() {
        return Optional.ofNullable(layout);
    }

    /** Returns the file of rows, if any. */
    public Optional<Path> rows() {
        return Optional.ofNullable(rows);
    }

    /** Returns the sheet's name or number, or an empty string. */
    public String sheet() {
        return sheet;
    }

    /** Returns the rows' encoding, if it is stated. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the separator, or an empty string. */
    public String separator() {
        return separator;
    }

    /** Returns the column by which rows are grouped, or an empty string. */
    public String groupBy() {
        return groupBy;
    }

    /** Returns the columns that are assigned by {@link #withColumn}. The others are matched by name and label. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** Returns the folder or the merged file, if either is set. */
    public Optional<Path> output() {
        return Optional.ofNullable(output);
    }

    /** Returns whether the output is one merged file. */
    public boolean isMerged() {
        return merged;
    }

    /** Returns the name pattern, or an empty string. */
    public String namePattern() {
        return namePattern;
    }

    /** Returns the buttons to press. */
    public List<String> buttons() {
        return buttons;
    }

    /** Returns the font files. */
    public List<Path> fonts() {
        return fonts;
    }

    /** Returns the language tag, or an empty string. */
    public String language() {
        return language;
    }

    /** Returns the standards that the output must meet, besides those that a Markdown template names. */
    public List<PdfStandard> standards() {
        return standards;
    }

    /** Returns the files to embed. */
    public List<Path> attachments() {
        return attachments;
    }

    /** Returns whether a flag is set. */
    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
