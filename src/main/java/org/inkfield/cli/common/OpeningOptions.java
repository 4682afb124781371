package org.inkfield.cli.common;

import java.nio.file.Path;
import java.util.function.Function;
import org.inkfield.Options;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command opens a PDF: with which password, and how strictly. */
public class OpeningOptions {
    @Option(
            names = "--password",
            paramLabel = "P",
            description = "The user's or the owner's password. Default: INKFIELD_PASSWORD, or a prompt.")
    private @Nullable String password;

    @Option(names = "--strict", description = "Refuse a file that deviates from ISO 32000 instead of repairing it.")
    private boolean strict;

    /** Returns the options for opening, with warnings going to standard error. */
    public Options options(Console console) {
        return Options.defaults()
                .withPassword(password == null ? console.variable("INKFIELD_PASSWORD") : password)
                .withStrict(strict)
                .withWarningListener(console::warn);
    }

    /** Runs a task that opens a file, and once more with a password from the terminal if it needs one. */
    public static <T> T unlock(Path file, Console console, Options options, Function<Options, T> task) {
        try {
            return task.apply(options);
        } catch (PdfException e) {
            boolean worthAsking =
                    e.kind() == PdfException.Kind.PASSWORD && options.password().isEmpty();
            String typed = worthAsking ? console.askSecret("Password for " + file + ": ") : null;
            if (typed == null) {
                throw e;
            }
            return task.apply(options.withPassword(typed));
        }
    }
}
