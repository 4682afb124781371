package org.inkfield.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Set;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** A file too large to keep in memory. It stays readable after a save has replaced it. */
final class FileSource implements Source {
    /** A file up to this size is read at once, so that no handle stays open and later changes to it do no harm. */
    private static final int LARGEST_IN_MEMORY = 8 << 20;

    private static final int SAMPLE = 4096;

    private final SharedFile file;
    private final String name;
    private final long length;
    private final byte[] head;
    private final byte[] tail;

    private FileSource(SharedFile file, String name, long length) {
        this.file = file;
        this.name = name;
        this.length = length;
        head = read(0, SAMPLE);
        tail = read(length - SAMPLE, SAMPLE);
    }

    static Source open(Path path) {
        String name = path.toString();
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new PdfException(PdfException.Kind.IO, Message.of("io.input-is-folder")).at(Place.file(name));
            }
            if (attributes.isRegularFile() && attributes.size() <= LARGEST_IN_MEMORY) {
                return new MemorySource(Files.readAllBytes(path), name);
            }
            if (attributes.isRegularFile() && path.getFileSystem().equals(FileSystems.getDefault())) {
                SharedFile file = SharedFile.open(path, Set.of(StandardOpenOption.READ));
                return new FileSource(file, name, attributes.size());
            }
            try (InputStream in = Files.newInputStream(path)) {
                var spooled = new SpooledSource(in, name);
                spooled.readAll();
                return spooled;
            }
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file(name));
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public int read(long position, byte[] into, int offset, int count) {
        int wanted = (int) Math.max(0, Math.min(count, length - position));
        try {
            if (file.read(position, into, offset, wanted) < wanted) {
                throw changed();
            }
            return wanted;
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file(name));
        }
    }

    /** An update appended to a file that another program has overwritten in place would point at the wrong bytes. */
    @Override
    public void copyTo(long start, OutputStream out) throws IOException {
        Source.super.copyTo(start, out);
        if (!Arrays.equals(head, read(0, SAMPLE)) || !Arrays.equals(tail, read(length - SAMPLE, SAMPLE))) {
            throw changed();
        }
    }

    private PdfException changed() {
        return new PdfException(PdfException.Kind.IO, Message.of("io.changed-while-open")).at(Place.file(name));
    }

    @Override
    public void close() {
        file.close();
    }
}
