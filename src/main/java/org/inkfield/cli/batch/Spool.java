package org.inkfield.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Input;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/** Standard input as a file in a private folder, for work that reads its input more than once. */
final class Spool implements AutoCloseable {
    private final Console console;
    private @Nullable Path file;

    Spool(Console console) {
        this.console = console;
    }

    /** Returns the path itself, or for "-" a copy of standard input. */
    Path fileFor(Path path) {
        if (!Input.isStandardStream(path)) {
            return path;
        }
        try {
            Path copy = Files.createTempDirectory("inkfield-").resolve("input");
            // So that an interrupted run leaves no one's data behind. The last to be named goes first.
            copy.resolveSibling("").toFile().deleteOnExit();
            copy.toFile().deleteOnExit();
            file = copy;
            Files.copy(console.in(), copy);
            return copy;
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file("standard input"));
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                Files.deleteIfExists(file);
                Files.delete(file.resolveSibling(""));
            }
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }
}
