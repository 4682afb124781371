package org.inkfield.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file beside its target and then moves it into place, so that the target is always the old file or the new
 * one, whole. A file that replaces another is synced first; a new one has nothing to lose.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final Set<OpenOption> CREATE = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

    /** Writes a file's bytes to a buffered stream, which it may close. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes through symbolic links. A device or a pipe is written to directly. */
    public static void write(Path target, Content content) {
        try {
            BasicFileAttributes old = attributes(target, LinkOption.NOFOLLOW_LINKS);
            boolean isLink = old != null && old.isSymbolicLink();
            old = isLink ? attributes(target) : old;
            if (old == null || old.isRegularFile()) {
                replace(isLink ? followLinks(target) : target, old != null, content);
            } else if (old.isDirectory()) {
                throw refusal(target, Message.of("io.output-is-folder"));
            } else {
                try (var out = new BufferedOutputStream(Files.newOutputStream(target, StandardOpenOption.WRITE))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(target));
        } catch (UncheckedIOException e) {
            throw IoRefusals.writing(Objects.requireNonNull(e.getCause())).at(Place.file(target));
        }
    }

    private static void replace(Path target, boolean exists, Content content) throws IOException {
        if (exists && !Files.isWritable(target)) {
            throw refusal(target, Message.of("io.read-only"));
        }
        // The target's own name is left out: it may be as long as a name can be.
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = target.resolveSibling(".inkfield-" + random + ".tmp");
        FileAttribute<?>[] attributes = exists ? Ownership.privateAtFirst(target) : new FileAttribute<?>[0];
        boolean moved = false;
        TemporaryFiles.add(temporary);
        try {
            try (FileChannel channel = FileChannel.open(temporary, CREATE, attributes)) {
                var out = new KeptOpen(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                if (exists) {
                    Ownership.copy(target, temporary);
                    channel.force(true);
                }
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            moved = true;
        } finally {
            TemporaryFiles.remove(temporary, !moved);
        }
        if (exists) {
            syncFolderOf(target);
        }
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException ignored) {
            // Windows and some network file systems cannot sync a folder; the move has happened all the same.
        }
    }

    private static @Nullable BasicFileAttributes attributes(Path path, LinkOption... options) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, options);
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    /** Unlike toRealPath, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path followed = path;
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(followed); i++) {
            followed = followed.resolveSibling(Files.readSymbolicLink(followed));
        }
        return followed;
    }

    private static PdfException refusal(Path target, Message details) {
        return new PdfException(PdfException.Kind.IO, details).at(Place.file(target));
    }

    /** The channel must outlive the content's own close, to be synced. */
    private static final class KeptOpen extends BufferedOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
