package org.inkfield.file.syntax;

import org.inkfield.io.Source;
import org.jspecify.annotations.Nullable;

/** A position in an array or a source, which it reads through a small window. It belongs to one thread. */
public final class Cursor {
    private static final int FIRST_WINDOW = 512;
    private static final int LARGEST_WINDOW = 64 << 10;
    private static final long LARGEST_NUMBER = Long.MAX_VALUE / 100;

    private final @Nullable Source windowed;
    private final long end;
    private byte[] window;
    private long windowStart;
    private int index;
    private int limit;

    public Cursor(byte[] bytes, int start, int end) {
        this(Source.of(bytes), start, end);
    }

    public Cursor(Source source, long start) {
        this(source, start, source.length());
    }

    /** Nothing at or past the end is ever read. */
    public Cursor(Source source, long start, long end) {
        byte[] whole = source.array();
        this.end = Math.min(end, source.length());
        windowed = whole == null ? source : null;
        window = whole == null ? new byte[0] : whole;
        limit = whole == null ? 0 : (int) this.end;
        seek(start);
    }

    public long position() {
        return windowStart + index;
    }

    public long end() {
        return end;
    }

    public void seek(long position) {
        long target = Math.max(0, Math.min(position, end));
        if (target >= windowStart && target <= windowStart + limit) {
            index = (int) (target - windowStart);
        } else {
            windowStart = target;
            index = 0;
            limit = 0;
        }
    }

    /** Returns the next byte, or -1 at the end. */
    public int peek() {
        return index < limit || slide() ? window[index] & 0xFF : -1;
    }

    /** Returns the next byte and moves past it, or returns -1 at the end. */
    public int read() {
        return index < limit || slide() ? window[index++] & 0xFF : -1;
    }

    /** The window grows while reading goes on in order, and is small again after a jump. */
    private boolean slide() {
        long position = position();
        if (windowed == null || position >= end) {
            return false;
        }
        int size = (int) Math.min(end - position, Math.max(FIRST_WINDOW, Math.min(LARGEST_WINDOW, 4 * limit)));
        if (window.length < size) {
            window = new byte[size];
        }
        windowStart = position;
        index = 0;
        limit = windowed.read(position, window, 0, size);
        return limit > 0;
    }

    public void skipSpace() {
        while (CharacterClass.isSpace(peek())) {
            index++;
        }
    }

    public void skipSpaceAndComments() {
        skipSpace();
        while (peek() == '%') {
            for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
                index++;
            }
            skipSpace();
        }
    }

    /** Moves past the byte if it comes next. */
    public boolean take(char expected) {
        if (peek() != expected) {
            return false;
        }
        index++;
        return true;
    }

    /** Moves past the word if it comes next. */
    public boolean take(String word) {
        long start = position();
        for (int i = 0; i < word.length(); i++) {
            if (!take(word.charAt(i))) {
                seek(start);
                return false;
            }
        }
        return true;
    }

    public boolean isAt(String word) {
        long start = position();
        boolean found = take(word);
        seek(start);
        return found;
    }

    /** Reads decimal digits and returns their value, which stops growing when it is absurd, or -1 without any. */
    public long unsigned() {
        long value = -1;
        for (int c = peek(); CharacterClass.isDigit(c); c = peek()) {
            value = Math.min(LARGEST_NUMBER, Math.max(0, value) * 10 + (c - '0'));
            index++;
        }
        return value;
    }

    /** Moves to the next occurrence of the word, or to the end if there is none. */
    public boolean find(String word) {
        int first = word.charAt(0);
        for (int c = peek(); c >= 0; c = peek()) {
            if (c == first && isAt(word)) {
                return true;
            }
            read();
        }
        return false;
    }
}
