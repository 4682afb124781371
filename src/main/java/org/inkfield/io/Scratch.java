package org.inkfield.io;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.Cleaner;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended and then read by position: pages in memory up to a budget, and past it a temporary file that
 * only its owner can open. The file goes when the store is closed or collected, or the process ends in any way.
 */
public final class Scratch implements Source {
    private static final int PAGE = 64 << 10;
    private static final int DEFAULT_BUDGET = 8 << 20;

    private final long budget;
    private final Path folder;
    private final List<byte[]> pages = new ArrayList<>();
    private @Nullable SharedFile file;
    private long length;
    private boolean closed;

    public Scratch() {
        this(DEFAULT_BUDGET, Path.of(System.getProperty("java.io.tmpdir")));
    }

    Scratch(long budget, Path folder) {
        this.budget = budget;
        this.folder = folder;
    }

    /** Returns the position of the first byte appended. */
    public synchronized long append(byte[] bytes, int offset, int count) {
        long start = length;
        try {
            requireOpen();
            if (file == null && length + count > budget) {
                moveToFile();
            }
            for (int done = 0; done < count; ) {
                int inPage = (int) (length % PAGE);
                int part = Math.min(count - done, PAGE - inPage);
                if (file != null) {
                    file.write(length, bytes, offset + done, part);
                } else {
                    if (inPage == 0) {
                        pages.add(new byte[PAGE]);
                    }
                    System.arraycopy(bytes, offset + done, pages.get(pages.size() - 1), inPage, part);
                }
                done += part;
                length += part;
            }
            return start;
        } catch (IOException e) {
            throw IoRefusals.scratch(e).at(Place.file(folder));
        }
    }

    /** Returns a stream that appends, and whose closing leaves the store open. */
    public OutputStream appender() {
        return new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int count) {
                append(bytes, offset, count);
            }
        };
    }

    private void moveToFile() throws IOException {
        Path path = Files.createTempFile(folder, "inkfield-", ".scratch");
        SharedFile opened = SharedFile.open(
                path, Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE));
        try {
            for (int i = 0; i < pages.size(); i++) {
                opened.write((long) i * PAGE, pages.get(i), 0, PAGE);
            }
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        Collected.CLEANER.register(this, opened::close);
        file = opened;
        pages.clear();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public synchronized long length() {
        return length;
    }

    @Override
    public synchronized int read(long position, byte[] into, int offset, int count) {
        int wanted = (int) Math.max(0, Math.min(count, length - position));
        try {
            requireOpen();
            if (file != null) {
                return file.read(position, into, offset, wanted);
            }
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
        for (int done = 0; done < wanted; ) {
            int inPage = (int) ((position + done) % PAGE);
            int part = Math.min(wanted - done, PAGE - inPage);
            System.arraycopy(pages.get((int) ((position + done) / PAGE)), inPage, into, offset + done, part);
            done += part;
        }
        return wanted;
    }

    synchronized boolean isInMemory() {
        return file == null;
    }

    private void requireOpen() throws ClosedChannelException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        pages.clear();
        if (file != null) {
            file.close();
        }
    }

    /** Its thread starts only when a store first needs a file. */
    private static final class Collected {
        static final Cleaner CLEANER = Cleaner.create();
    }
}
