package org.inkfield.cli.batch;

import java.nio.file.Path;
import java.util.Locale;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.BatchRun;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Counts;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.KeyOptions;
import org.inkfield.cli.common.OpeningOptions;
import org.inkfield.cli.common.SigningOptions;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.signing.Signing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fills a template once for each row. */
@Command(
        name = "batch",
        customSynopsis = {
            "inkfield batch TEMPLATE ROWS (-o DIR [--name PATTERN] | --merge OUT) [OPTIONS]",
            "       inkfield batch JOB.json [ROWS] [OPTIONS]"
        },
        description = {
            "Fill a form, a flat PDF or a Markdown template once for each row.",
            "The template is a PDF or a Markdown file. Options override the settings of a saved job.",
            "With --key, --token or --system-store, each file is signed as by 'inkfield sign'."
        })
public final class BatchCommand implements Subcommand {
    private static final int MOST_THREADS = 1024;

    @Mixin
    private Input input;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "ROWS",
            description = "CSV, TSV, XLSX, ODS, JSON Lines or a JSON array, or - for standard input.")
    private @Nullable Path rows;

    @Mixin
    private JobOptions jobOptions;

    @Mixin
    private FontOptions fonts;

    @Mixin
    private KeyOptions key;

    @Mixin
    private SigningOptions signing;

    @Option(names = "--rows", paramLabel = "A-B", description = "Only these rows, as in 1-500, 501- or 7.")
    private String range = "1-";

    @Option(names = "--resume", description = "Skip the rows whose files exist.")
    private boolean resume;

    @Option(names = "--threads", paramLabel = "N", description = "How many rows to fill at once. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--save-job", paramLabel = "JOB.json", description = "Also save these settings to run them again.")
    private @Nullable Path savedJob;

    @Override
    public int run(Console console) {
        long[] bounds = bounds();
        if (threads < 1 || threads > MOST_THREADS) {
            throw new UsageException("--threads takes a number from 1 to " + MOST_THREADS + ".");
        }
        boolean piped = Input.isStandardStream(input.file()) || (rows != null && Input.isStandardStream(rows));
        if (piped && (savedJob != null || input.file().equals(rows))) {
            throw new UsageException("Standard input can stand for only one file, and not in a saved job.");
        }
        try (var spool = new Spool(console)) {
            Job job = job(spool);
            var bar = new ProgressBar(console);
            Options options =
                    input.options(console).withWarningListener(warning -> bar.above(() -> console.warn(warning)));
            try (Batch batch =
                    OpeningOptions.unlock(input.file(), console, options, unlocked -> Batch.open(job, unlocked))) {
                BatchRun run = batch.newRun()
                        .rows(bounds[0], bounds[1])
                        .threads(threads)
                        .onBadRow(row -> bar.above(() -> console.refuse(row.cause())));
                if (console.isTerminal()) {
                    long total = Math.min(batch.rowCount(), bounds[1]) - bounds[0] + 1;
                    run.onProgress(outcome -> bar.show(outcome.done(), total));
                }
                BatchRun ready = resume ? run.resume() : run;
                return job.signing().isEmpty()
                        ? execute(ready, job, bar, console)
                        : key.use(
                                console,
                                job.output().orElseThrow(),
                                identity -> execute(ready.signAs(identity), job, bar, console));
            }
        }
    }

    private Job job(Spool spool) {
        boolean saved = input.file().toString().toLowerCase(Locale.ROOT).endsWith(".json");
        Job job = jobOptions.applyTo(saved ? Job.read(input.file()) : Job.of(spool.fileFor(input.file())));
        job = rows == null ? job : job.withRows(spool.fileFor(rows));
        if (job.rows().isEmpty() || job.output().isEmpty()) {
            throw new UsageException(job.rows().isEmpty() ? "Name the file of ROWS." : "Give -o DIR or --merge OUT.");
        }
        if (resume && job.isMerged()) {
            throw new UsageException("--resume is for -o DIR. A merged file is written whole or not at all.");
        }
        if (job.signing().isPresent() || key.isGiven() || signing.isGiven()) {
            job = key.settle(job).withSigning(signing.applyTo(job.signing().orElse(Signing.invisibly())));
        }
        Options text = fonts.addTo(Options.defaults());
        job = text.fonts().isEmpty() ? job : job.withFonts(text.fonts());
        return text.language().isEmpty() ? job : job.withLanguage(text.language());
    }

    private long[] bounds() {
        int dash = range.indexOf('-');
        try {
            long first = dash == 0 ? 1 : Long.parseLong(dash < 0 ? range : range.substring(0, dash));
            long last = range.endsWith("-") ? Long.MAX_VALUE : Long.parseLong(range.substring(dash + 1));
            if (first >= 1 && last >= first) {
                return new long[] {first, last};
            }
        } catch (NumberFormatException ignored) {
            // The same message serves.
        }
        throw new UsageException("--rows takes a range such as 1-500, 501- or 7. Rows count from 1.");
    }

    private int execute(BatchRun run, Job job, ProgressBar bar, Console console) {
        boolean piped = job.isMerged() && console.isStandardOutput(job.output().orElseThrow());
        Outcome outcome;
        try {
            outcome = piped ? run.execute(console.bytesOut()) : run.execute();
        } finally {
            bar.clear();
        }
        if (savedJob != null) {
            job.save(savedJob);
        }
        if (!piped) {
            console.out().println(Console.printable(summary(outcome, job)));
        }
        return outcome.failed() == 0 ? DONE : REFUSED;
    }

    private static String summary(Outcome outcome, Job job) {
        return "Wrote " + Counts.of(outcome.written(), job.isMerged() ? "row" : "file") + " to "
                + job.output().orElseThrow() + "."
                + (outcome.skipped() == 0 ? "" : " Kept " + Counts.of(outcome.skipped(), "existing file") + ".")
                + (outcome.failed() == 0 ? "" : " Left out " + Counts.of(outcome.failed(), "bad row") + ".");
    }
}
