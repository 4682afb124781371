package org.inkfield.cli.common;

import java.nio.file.Path;
import org.inkfield.Pdf;
import picocli.CommandLine.Option;

/** The PDF that a command writes, and how to save it. */
public final class Output {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The PDF to write, or - for standard output. It may be the input.")
    private Path file;

    @Option(names = "--rewrite", description = "Write a compact file without earlier revisions instead of appending.")
    private boolean rewrite;

    @Option(names = "--break-signatures", description = "Go ahead even where that invalidates a signature.")
    private boolean breakSignatures;

    /** Readies a PDF that was just opened for the changes. */
    public Pdf prepare(Pdf pdf) {
        return breakSignatures ? pdf.allowBreakingSignatures() : pdf;
    }

    public void save(Pdf pdf, Console console) {
        boolean piped = Input.isStandardStream(file);
        if (piped && rewrite) {
            pdf.rewrite(console.bytesOut());
        } else if (piped) {
            pdf.save(console.bytesOut());
        } else if (rewrite) {
            pdf.rewrite(file);
        } else {
            pdf.save(file);
        }
    }
}
