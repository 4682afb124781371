package org.inkfield.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.problem.Message;

/**
 * How much a task may decode in one file. It grows with the file as fast as Flate can, so that only streams that are
 * compressed over and over can use it up.
 */
final class DecodingLimit {
    private final long limit;
    private long used;

    DecodingLimit(long base, Source file) {
        limit = base + Limits.EXPANSION * file.length();
    }

    synchronized void use(long bytes, Reporter reporter) {
        used += bytes;
        if (used > limit) {
            throw reporter.place(
                    Refusals.overLimit(Message.of("file.streams-too-large").with("limit", limit)), -1);
        }
    }

    /** Decodes a stream and discards the result. */
    void drain(Resolver resolver, Stream stream) {
        try (InputStream in = resolver.open(stream)) {
            use(in.transferTo(OutputStream.nullOutputStream()), ObjectSpace.reporterOf(stream));
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }
}
