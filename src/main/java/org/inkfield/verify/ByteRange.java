package org.inkfield.verify;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.CharacterClass;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.Lexer;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Int;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** The bytes that a signature signs: a file's first ones, but for one gap. ISO 32000-2, 12.8.1. */
record ByteRange(long gapStart, long gapEnd, long end) {
    static final String KEY = "ByteRange";

    /** Each signature takes a pass over the file. */
    static final int MOST = 1000;

    private static final int CHUNK = 256 << 10;

    /** Returns null for anything but two ranges in order, of which the first starts the file. */
    static @Nullable ByteRange read(Resolver resolver, Value entry) {
        Array array = resolver.array(entry);
        long[] numbers = new long[4];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = resolver.resolve(array.get(i)) instanceof Int number ? number.longValue() : -1;
        }
        return array.size() == numbers.length ? of(numbers) : null;
    }

    private static @Nullable ByteRange of(long[] n) {
        boolean isInOrder = n[0] == 0 && n[1] > 0 && n[2] > n[1] && n[3] > 0 && n[2] + n[3] > 0;
        return isInOrder ? new ByteRange(n[1], n[2], n[2] + n[3]) : null;
    }

    /** Finds the ranges that stand anywhere in a file and fit it, so also those of signatures that were removed. */
    static Set<ByteRange> search(Source source, Cancellation cancellation) {
        Set<ByteRange> found = new LinkedHashSet<>();
        var cursor = new Cursor(source, 0);
        while (cursor.find("/" + KEY) && cursor.take("/" + KEY)) {
            cancellation.check();
            cursor.skipSpace();
            cursor.take('[');
            long[] numbers = new long[4];
            for (int i = 0; i < numbers.length; i++) {
                cursor.skipSpace();
                numbers[i] = cursor.unsigned();
            }
            ByteRange range = of(numbers);
            if (range != null && cursor.position() < range.end && range.gap(source) != null) {
                found.add(range);
                requireFew(found.size());
            }
        }
        return found;
    }

    static void requireFew(int count) {
        if (count > MOST) {
            throw Refusals.overLimit(Message.of("verify.too-many").with("limit", MOST));
        }
    }

    /** Returns the string that fills the gap, or null where the gap holds anything else or the file is too short. */
    @Nullable
    ByteString gap(Source source) {
        if (end > source.length()) {
            return null;
        }
        var cursor = new Cursor(source, gapStart, gapEnd);
        if (!cursor.take('<')) {
            return null;
        }
        while (cursor.peek() >= 0
                && (Character.digit(cursor.peek(), 16) >= 0 || CharacterClass.isSpace(cursor.peek()))) {
            cursor.read();
        }
        if (!cursor.take('>') || cursor.position() != gapEnd) {
            return null;
        }
        var lexer = new Lexer(new Cursor(source, gapStart, gapEnd), Reporter.SILENT);
        lexer.next();
        return lexer.value() instanceof ByteString string ? string : null;
    }

    void copy(Source source, OutputStream out, Cancellation cancellation) throws IOException {
        copy(source, 0, gapStart, out, cancellation);
        copy(source, gapEnd, end, out, cancellation);
    }

    static void copy(Source source, long from, long to, OutputStream out, Cancellation cancellation)
            throws IOException {
        byte[] chunk = new byte[(int) Math.min(CHUNK, to - from)];
        for (long at = from; at < to; at += chunk.length) {
            cancellation.check();
            out.write(chunk, 0, source.read(at, chunk, 0, (int) Math.min(chunk.length, to - at)));
        }
    }
}
