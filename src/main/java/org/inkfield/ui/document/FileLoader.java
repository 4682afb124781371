package org.inkfield.ui.document;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inkfield.file.PdfFile;
import org.inkfield.file.Verification;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.document.recovery.FileVersion;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.document.session.StatePart;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file for a tab, off the window's thread. The tab gets a copy of the bytes, in memory or for a large file on
 * disk, so that whatever later happens to the file, the pages can still be shown and the edits saved.
 */
public final class FileLoader {
    /**
     * A file that is open, with every part read.
     *
     * @param repaired completes, on any thread, when the first damage is met
     */
    public record Loaded(
            PdfFile file, State state, @Nullable FileVersion onDisk, CompletableFuture<Warning> repaired) {}

    /** The search for damage waits until the first page is drawn and the first field is ready. */
    private static final Executor SOON = CompletableFuture.delayedExecutor(8, TimeUnit.SECONDS);

    private static final int MOST_IN_MEMORY = 32 << 20;

    private final List<StatePart<?>> parts;
    private final Map<Path, CompletableFuture<Loaded>> early = new ConcurrentHashMap<>();

    public FileLoader(List<StatePart<?>> parts) {
        this.parts = parts;
    }

    /** Starts on a small file before there is a window to ask for it. Any failure is met again by that window. */
    public void anticipate(Path file, Consumer<State> then) {
        if (file.toFile().length() <= MOST_IN_MEMORY) {
            Supplier<Loaded> work = () -> {
                Loaded loaded = read(file, "", (done, total) -> {});
                then.accept(loaded.state());
                return loaded;
            };
            Executor thread =
                    task -> Jobs.daemons("Inkfield first file").newThread(task).start();
            early.put(file, CompletableFuture.supplyAsync(work, thread));
        }
    }

    /** Returns an anticipated file if it is ready in a moment, so that the window can appear with its tab. */
    Optional<Loaded> anticipated(Path file) {
        CompletableFuture<Loaded> started = early.remove(file);
        try {
            return started == null ? Optional.empty() : Optional.of(started.get(5, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    Loaded read(Path file, String password, BiConsumer<Long, Long> progress) {
        FileVersion onDisk = FileVersion.of(file);
        return open(copyOf(file, onDisk.size(), progress), password, onDisk);
    }

    Loaded read(byte[] pdf) {
        return open(Source.of(pdf), "", null);
    }

    private Loaded open(Source source, String password, @Nullable FileVersion onDisk) {
        try {
            var repaired = new CompletableFuture<Warning>();
            PdfFile file = PdfFile.open(source, password, false, repaired::complete);
            State state = State.of(file.document(), parts);
            if (state.pages().count() == 0) {

                throw new PdfException(PdfException.Kind.DAMAGED, Message.of("page.no-pages"));
            }
            parts.forEach(state::get);
            if (source.length() <= MOST_IN_MEMORY) {
                // Objects are repaired as they are read, and the user should hear of page 9 without scrolling there.
                SOON.execute(() -> Verification.of(file, Cancellation.NEVER));
            }
            return new Loaded(file, state, onDisk, repaired);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    private static Source copyOf(Path file, long size, BiConsumer<Long, Long> progress) {
        if (!Files.isRegularFile(file)) {
            return Source.of(file);
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            return size <= MOST_IN_MEMORY
                    ? Source.of(in.readAllBytes())
                    : readWhole(Source.of(watched(in, size, progress), String.valueOf(file.getFileName())));
        } catch (IOException | PdfException e) {
            // Either there is no room for a copy, or the engine will say in its own words why it cannot read the file.
            return Source.of(file);
        }
    }

    /** A source reads its stream only on demand, and asking for the length demands all of it. */
    private static Source readWhole(Source spooled) {
        try {
            spooled.length();
            return spooled;
        } catch (CancellationException e) {
            spooled.close();
            throw e;
        }
    }

    private static InputStream watched(InputStream file, long size, BiConsumer<Long, Long> progress) {
        return new FilterInputStream(file) {
            private long done;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                progress.accept(done, size);
                int count = in.read(buffer, offset, length);
                done += Math.max(0, count);
                return count;
            }
        };
    }
}
