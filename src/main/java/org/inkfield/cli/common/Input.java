package org.inkfield.cli.common;

import java.nio.file.Path;
import org.inkfield.Options;
import org.inkfield.Pdf;
import picocli.CommandLine.Parameters;

/** The PDF that a command reads, and how to open it. */
public final class Input extends OpeningOptions {

    @Parameters(index = "0", paramLabel = "PDF", description = "The PDF, or - for standard input.")
    private Path file;

    public static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }

    public Path file() {
        return file;
    }

    public Pdf open(Console console) {
        return open(console, options(console));
    }

    public Pdf open(Console console, Options options) {
        if (isStandardStream(file)) {
            return Pdf.open(console.in(), options);
        }
        return unlock(file, console, options, unlocked -> Pdf.open(file, unlocked));
    }
}
