package org.inkfield.cli.common;

/** One of the commands. picocli fills in its fields, and then it runs once. */
public interface Subcommand {
    int DONE = 0;
    int REFUSED = 1;
    int WRONG_USAGE = 2;

    /**
     * Does the work and returns the exit status. It throws a {@code PdfException} to refuse the input and a {@link
     * UsageException} for options that do not go together.
     */
    int run(Console console);
}
