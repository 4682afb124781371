package org.inkfield.ui.document.recovery;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import org.inkfield.ui.settings.UserFolders;
import org.jspecify.annotations.Nullable;

/** The folder with every document's {@link Journal}, which only the user can read. */
public final class Journals {
    /** What a crash left. The edits are null if a later release wrote them or they are damaged. */
    public record Leftover(Journal journal, @Nullable Edits edits) {}

    private final Path folder;
    private final Executor writer;

    /** The writer runs its tasks one at a time, in order. */
    public Journals(UserFolders folders, Executor writer) {
        this.folder = folders.state().resolve("recovery");
        this.writer = writer;
    }

    /** Returns a journal that touches the disk only once it has something to keep. */
    public Journal create() {
        String name = System.currentTimeMillis() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong());
        return new Journal(folder.resolve(name), writer);
    }

    /** Takes over the journals that no running window holds, the oldest first. */
    public List<Leftover> leftovers() {
        File[] folders = folder.toFile().listFiles(File::isDirectory);
        return Arrays.stream(folders == null ? new File[0] : folders)
                .sorted()
                .flatMap(found -> adopt(new Journal(found.toPath(), writer)).stream())
                .toList();
    }

    private static Optional<Leftover> adopt(Journal journal) {
        try {
            if (!journal.acquire()) {
                return Optional.empty();
            }
            Path edits = journal.folder().resolve(Journal.EDITS);
            if (Files.notExists(edits)) {
                journal.clear();
                return Optional.empty();
            }
            return Optional.of(new Leftover(journal, Edits.decode(Files.readAllBytes(edits))));
        } catch (IOException | InvalidPathException e) {
            return Optional.of(new Leftover(journal, null));
        }
    }
}
