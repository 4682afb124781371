package org.inkfield.io;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/** A stream that cannot seek, kept in a scratch store. It is read on demand, so that a wrong input is refused early. */
final class SpooledSource implements Source {
    private final Scratch scratch = new Scratch();
    private final byte[] buffer = new byte[64 << 10];
    private final String name;
    private @Nullable InputStream unread;

    SpooledSource(InputStream in, String name) {
        this.unread = in;
        this.name = name;
    }

    void readAll() {
        readUpTo(Long.MAX_VALUE);
    }

    private synchronized void readUpTo(long end) {
        try {
            while (unread != null && scratch.length() < end) {
                int count = unread.readNBytes(buffer, 0, buffer.length);
                scratch.append(buffer, 0, count);
                if (count < buffer.length) {
                    unread = null;
                }
            }
        } catch (IOException e) {
            close();
            throw IoRefusals.reading(e).at(Place.file(name));
        } catch (PdfException e) {
            close();
            throw e;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long length() {
        readAll();
        return scratch.length();
    }

    @Override
    public int read(long position, byte[] into, int offset, int count) {
        readUpTo(position + count);
        return scratch.read(position, into, offset, count);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
