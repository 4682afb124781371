package org.inkfield.cli.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.DataOptions;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.OpeningOptions;
import org.inkfield.cli.common.Output;
import org.inkfield.cli.common.StandardOptions;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.data.DataFiles;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "create", description = "Make a tagged PDF, or a fillable form, from Markdown or a template.")
public final class CreateCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "DOCUMENT", description = "The Markdown file, or - for standard input.")
    private Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA",
            description =
                    "Values for the {{placeholders}}: JSON, FDF, XFDF, CSV, XLSX or ODS. A table has one row, unless {{#rows}} lists them.")
    private @Nullable Path data;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A value for a placeholder. Repeatable.")
    private Map<String, String> given = new LinkedHashMap<>();

    @Mixin
    private DataOptions reading;

    @Option(
            names = "--append-to",
            paramLabel = "PDF",
            description = "Continue this PDF, below the last content of its last page.")
    private @Nullable Path existing;

    @Mixin
    private OpeningOptions opening;

    @Mixin
    private Output output;

    @Mixin
    private FontOptions fonts;

    @Mixin
    private StandardOptions standards;

    @Override
    public int run(Console console) {
        if (data != null && Input.isStandardStream(data) && Input.isStandardStream(file)) {
            throw new UsageException("The Markdown and the data cannot both come from standard input.");
        }
        Markdown markdown = Input.isStandardStream(file) ? piped(console) : Markdown.read(file);
        DataFiles.Rows rows = reading.readRows(data, markdown.parsed()::mayRead, console);
        Flow flow = TemplateValues.fill(
                markdown, rows, given, fonts.addTo(Options.defaults()).language(), console);
        try (Pdf pdf = output.prepare(open(console))) {
            output.save(pdf.append(standards.applyTo(flow)), console);
        }
        return DONE;
    }

    private Pdf open(Console console) {
        Options options = fonts.addTo(opening.options(console));
        Path pdf = existing;
        return pdf == null
                ? Pdf.create(options)
                : OpeningOptions.unlock(pdf, console, options, unlocked -> Pdf.open(pdf, unlocked));
    }

    private static Markdown piped(Console console) {
        try {
            return Markdown.parse(TextFile.readMarkdown(console.in()), Path.of(""));
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file("standard input"));
        }
    }
}
