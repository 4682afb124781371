package org.inkfield.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.batch.naming.FileNames;
import org.inkfield.batch.template.ColumnAssignment;
import org.inkfield.data.rows.Row;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.save.Save;
import org.inkfield.signing.field.Signer;
import org.jspecify.annotations.Nullable;

/** Writes one file for each row. A file gets its name only once it is whole, so a name that exists is a row done. */
final class FolderOutput implements BatchOutput {
    private final Batch batch;
    private final Path folder;
    private final boolean resumes;
    private final FileNames names;
    private final @Nullable Signer signer;
    private final Cancellation cancellation;
    private final long started = System.currentTimeMillis();
    private final Set<Path> madeFolders = ConcurrentHashMap.newKeySet();

    FolderOutput(Batch batch, Path folder, boolean resumes, @Nullable Signer signer, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.signer = signer;
        this.batch = batch;
        this.folder = folder;
        this.resumes = resumes;
        this.names = batch.newNames();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new PdfException(PdfException.Kind.IO, Message.of("batch.not-a-folder")).at(Place.file(folder));
        }
    }

    /** Removes the unfinished files of a run that was killed. No other run may be writing into the folder. */
    void removeUnfinished() {
        if (!Files.isDirectory(folder)) {
            return;
        }
        madeFolders.add(folder);
        for (Path path : madeFolders) {
            try (DirectoryStream<Path> unfinished = Files.newDirectoryStream(path, ".inkfield-*.tmp")) {
                for (Path file : unfinished) {
                    if (Files.getLastModifiedTime(file).toMillis() < started) {
                        Files.deleteIfExists(file);
                    }
                }
            } catch (IOException e) {
                throw IoRefusals.writing(e).at(Place.file(path));
            }
        }
    }

    @Override
    public void pass(Row row) {
        names.next(row);
    }

    @Override
    public @Nullable Work workFor(Row row) {
        Path file = file(names.next(row));
        batch.namePattern().requireSound(row);
        if (resumes && Files.isRegularFile(file)) {
            return null;
        }
        ColumnAssignment assignment = batch.assignment(row);
        return warnings -> {
            Draft draft = batch.template.newDraft(warnings);
            batch.fill(row, assignment, draft, warnings, cancellation);
            Save save = signer == null ? batch.template.finish(draft) : batch.template.finish(draft, signer);
            return () -> {
                makeFolder(file.resolveSibling(""));
                save.write(file, batch::warn);
                return () -> {};
            };
        };
    }

    private Path file(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new PdfException(
                    PdfException.Kind.IO, Message.of("batch.name-not-possible").with("name", name), e);
        }
    }

    private void makeFolder(Path path) {
        try {
            if (!madeFolders.contains(path) && !Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            madeFolders.add(path);
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(path));
        }
    }
}
