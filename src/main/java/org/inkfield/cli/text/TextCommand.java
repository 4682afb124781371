package org.inkfield.cli.text;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.Pdf;
import org.inkfield.TextReader;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.data.json.JsonText;
import org.inkfield.geometry.Box;
import org.inkfield.io.AtomicFile;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.reading.PageText;
import org.inkfield.reading.SearchOption;
import org.inkfield.reading.TextOptions;
import org.inkfield.reading.TextSpan;
import org.inkfield.reading.UnmappedGlyphs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "text", description = "Print the text of the pages, or find a text and print its boxes.")
public final class TextCommand implements Subcommand {
    @Mixin
    private Input input;

    @Mixin
    private TextChoice choice;

    @Option(names = "--json", description = "Print paragraphs, lines and words with boxes, fonts and sizes.")
    private boolean json;

    @Option(names = "--glyphs", description = "Print JSON with each word's glyphs too.")
    private boolean glyphs;

    @Option(names = "--find", paramLabel = "TEXT", description = "Print the page and the box of each match.")
    private @Nullable String query;

    @Option(names = "--match-case", description = "Find only the same capitals and small letters.")
    private boolean matchCase;

    @Option(names = "--match-accents", description = "Find only the same accents.")
    private boolean matchAccents;

    @Option(names = "--whole-words", description = "Find no part of a longer word.")
    private boolean wholeWords;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file instead of standard output.")
    private @Nullable Path output;

    @Option(
            names = "--save-characters",
            paramLabel = "OUT",
            description = "Also write the PDF with the table of --characters stored in it as ToUnicode maps.")
    private @Nullable Path repaired;

    @Option(names = "--break-signatures", description = "Store the table even where that invalidates a signature.")
    private boolean breakSignatures;

    private boolean isFirst = true;

    @Override
    public int run(Console console) {
        checkUsage();
        TextOptions options = choice.options();
        try (Pdf pdf = input.open(console)) {
            TextReader reader = pdf.text().withOptions(options);
            if (repaired != null) {
                (breakSignatures ? pdf.allowBreakingSignatures() : pdf).text().storeCharacters(options.characters());
            }
            if (output == null || Input.isStandardStream(output)) {
                print(reader, options, console.out());
            } else {
                AtomicFile.write(
                        output,
                        bytes -> print(
                                reader,
                                options,
                                new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))));
            }
            if (repaired != null) {
                pdf.save(repaired);
            }
        }
        return DONE;
    }

    private void checkUsage() {
        if (query == null ? matchCase || matchAccents || wholeWords : query.isBlank()) {
            throw new UsageException("A search needs --find with a text.");
        }
        if (repaired != null && (!choice.hasCharacters() || Input.isStandardStream(repaired))) {
            throw new UsageException("--save-characters needs a file to write, and --characters with a table.");
        }
        if (output != null
                && output.toString().regionMatches(true, output.toString().length() - 4, ".pdf", 0, 4)) {
            throw new UsageException("-o takes a file for the text, not a PDF. To write a PDF, use --save-characters.");
        }
    }

    private void print(TextReader reader, TextOptions options, PrintWriter out) {
        boolean isJson = json || glyphs;
        String opening = query == null ? "{\"pages\": [" : "{\"matches\": [";
        List<UnmappedGlyphs> unmapped = reader.forEachPage(page -> {
            if (isJson) {
                for (Object item : items(page)) {
                    separate(out, opening + "\n", ",\n").print(JsonText.compact(item));
                }
            } else if (query == null) {
                separate(out, "", options.pageSeparator()).print(page.text());
            } else {
                printMatches(page, out);
            }
            flush(out);
        });
        if (isJson) {
            separate(out, opening, "\n")
                    .print("], \"unmapped\": " + JsonText.compact(TextJson.unmapped(unmapped)) + "}");
        }
        out.print(isFirst ? "" : "\n");
        flush(out);
    }

    private PrintWriter separate(PrintWriter out, String beforeFirst, String beforeOthers) {
        out.print(isFirst ? beforeFirst : beforeOthers);
        isFirst = false;
        return out;
    }

    private static void flush(PrintWriter out) {
        if (out.checkError()) {
            throw new PdfException(PdfException.Kind.IO, Message.of("cli.text-incomplete"));
        }
    }

    private List<?> items(PageText page) {
        var spelling = new TextJson(page, choice.isFromTop(), glyphs);
        return query == null
                ? List.of(spelling.wholePage())
                : matches(page).stream().map(spelling::match).toList();
    }

    /** Prints each box as --region takes it. */
    private void printMatches(PageText page, PrintWriter out) {
        var spelling = new TextJson(page, choice.isFromTop(), false);
        for (TextSpan match : matches(page)) {
            List<String> boxes = new ArrayList<>();
            for (Box box : match.boxes()) {
                boxes.add(JsonText.compact(spelling.box(box)).replace("[", "").replace("]", ""));
            }
            separate(out, "", "\n")
                    .print(page.number() + "\t" + String.join(" ", boxes) + "\t"
                            + match.text().replace('\n', ' '));
        }
    }

    private List<TextSpan> matches(PageText page) {
        List<SearchOption> options = new ArrayList<>();
        if (matchCase) {
            options.add(SearchOption.MATCH_CASE);
        }
        if (matchAccents) {
            options.add(SearchOption.MATCH_ACCENTS);
        }
        if (wholeWords) {
            options.add(SearchOption.WHOLE_WORDS);
        }
        return query == null ? List.of() : page.find(query, options.toArray(new SearchOption[0]));
    }
}
