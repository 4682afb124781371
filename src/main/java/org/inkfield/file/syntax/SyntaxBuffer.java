package org.inkfield.file.syntax;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Real;
import org.inkfield.object.Reference;
import org.inkfield.object.SerializedEntries;
import org.inkfield.object.Value;

/** Growing bytes in PDF syntax. It adds white space only inside arrays and dictionaries. ISO 32000-2, 7.2 and 7.3. */
public final class SyntaxBuffer {
    private static final String HEX = "0123456789ABCDEF";
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};
    private static final int MOST_DECIMALS = POWERS.length - 1;
    private static final double LARGEST_SCALED = 1e12;

    private byte[] bytes;
    private int size;

    public SyntaxBuffer() {
        this(256);
    }

    public SyntaxBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    public SyntaxBuffer put(int oneByte) {
        if (size == bytes.length) {
            grow(1);
        }
        bytes[size++] = (byte) oneByte;
        return this;
    }

    public SyntaxBuffer put(byte[] more) {
        return put(more, 0, more.length);
    }

    public SyntaxBuffer put(byte[] more, int offset, int length) {
        ensure(length);
        System.arraycopy(more, offset, bytes, size, length);
        size += length;
        return this;
    }

    /** Appends keywords and punctuation as they are. */
    public SyntaxBuffer ascii(String text) {
        int length = text.length();
        ensure(length);
        for (int i = 0; i < length; i++) {
            bytes[size + i] = (byte) text.charAt(i);
        }
        size += length;
        return this;
    }

    public SyntaxBuffer integer(long value) {
        if (value < 0) {
            return ascii(Long.toString(value));
        }
        int digits = 1;
        for (long rest = value; rest >= 10; rest /= 10) {
            digits++;
        }
        return digits(value, digits);
    }

    /** Appends exactly this many decimal digits, with leading zeros. */
    public SyntaxBuffer digits(long value, int count) {
        ensure(count);
        long rest = value;
        for (int i = size + count - 1; i >= size; i--) {
            bytes[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += count;
        return this;
    }

    /** Appends a number rounded to at most six decimals, without trailing zeros or an exponent. */
    public SyntaxBuffer number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " cannot be written in a PDF");
        }
        if (Math.abs(value) >= LARGEST_SCALED) {
            return ascii(BigDecimal.valueOf(value).toPlainString());
        }
        long scaled = Math.round(Math.abs(value) * POWERS[decimals]);
        if (value < 0 && scaled != 0) {
            put('-');
        }
        integer(scaled / POWERS[decimals]);
        long fraction = scaled % POWERS[decimals];
        if (fraction == 0) {
            return this;
        }
        int count = decimals;
        while (fraction % 10 == 0) {
            fraction /= 10;
            count--;
        }
        return put('.').digits(fraction, count);
    }

    /** Appends a name, given in its raw form. */
    public SyntaxBuffer name(String raw) {
        int length = raw.length();
        ensure(1 + 3 * length);
        byte[] to = bytes;
        int at = size;
        to[at++] = '/';
        for (int i = 0; i < length; i++) {
            int c = raw.charAt(i) & 0xFF;
            if (c > ' ' && c <= '~' && c != '#' && CharacterClass.isRegular(c)) {
                to[at++] = (byte) c;
            } else {
                to[at++] = '#';
                to[at++] = (byte) HEX.charAt(c >> 4);
                to[at++] = (byte) HEX.charAt(c & 0xF);
            }
        }
        size = at;
        return this;
    }

    /** Appends one byte as two hexadecimal digits. */
    public SyntaxBuffer hex(int oneByte) {
        return put(HEX.charAt(oneByte >> 4 & 0xF)).put(HEX.charAt(oneByte & 0xF));
    }

    /** Appends one byte of a literal string, escaped where a reader would take it for something else. */
    public SyntaxBuffer escaped(int oneByte) {
        return switch (oneByte) {
            case '(', ')', '\\' -> put('\\').put(oneByte);
            case '\r' -> put('\\').put('r');
            case '\n' -> put('\\').put('n');
            default -> put(oneByte);
        };
    }

    public SyntaxBuffer string(ByteString string) {
        put('(');
        for (int i = 0; i < string.length(); i++) {
            escaped(string.at(i));
        }
        return put(')');
    }

    /** Appends any value but a stream, which exists only as an indirect object. */
    public SyntaxBuffer value(Value value) {
        if (value instanceof Name name) {
            return name(name.raw());
        } else if (value instanceof Reference reference) {
            return integer(reference.number())
                    .put(' ')
                    .integer(reference.generation())
                    .ascii(" R");
        } else if (value instanceof Int number) {
            return integer(number.longValue());
        } else if (value instanceof Real number) {
            return real(number.doubleValue());
        } else if (value instanceof ByteString string) {
            return string(string);
        } else if (value instanceof Dictionary dictionary) {
            return ascii("<<").entries(dictionary).ascii(">>");
        } else if (value instanceof Array array) {
            return array(array);
        } else if (value instanceof Bool bool) {
            return ascii(bool == Bool.TRUE ? "true" : "false");
        } else if (value == Null.NULL) {
            return ascii("null");
        }
        throw new IllegalArgumentException("A stream cannot stand inside another object");
    }

    /** Appends a dictionary's keys and values without its brackets. */
    public SyntaxBuffer entries(Dictionary dictionary) {
        Dictionary origin = dictionary.origin();
        SerializedEntries known = origin == null ? SerializedEntries.SEEN_ONCE : serialized(origin, dictionary);
        int i = 0;
        while (i < dictionary.size()) {
            int first = i;
            while (origin != null && known.has(i) && dictionary.valueAt(i) == origin.valueAt(i)) {
                i++;
            }
            if (i > first) {
                put(known.bytes(), known.start(first), known.start(i) - known.start(first));
            } else {
                entry(dictionary.keyAt(i), dictionary.valueAt(i));
                i++;
            }
        }
        return this;
    }

    /** Serializes the entries that a copy kept of its origin, from the second copy on. */
    private static SerializedEntries serialized(Dictionary origin, Dictionary copy) {
        SerializedEntries known = origin.serialized();
        if (known == null) {
            known = SerializedEntries.SEEN_ONCE;
            origin.remember(known);
        } else if (known == SerializedEntries.SEEN_ONCE) {
            var out = new SyntaxBuffer();
            int[] starts = new int[origin.size() + 1];
            for (int i = 0; i < origin.size(); i++) {
                if (copy.valueAt(i) == origin.valueAt(i)) {
                    out.entry(origin.keyAt(i), origin.valueAt(i));
                }
                starts[i + 1] = out.size;
            }
            known = new SerializedEntries(out.toByteArray(), starts);
            origin.remember(known);
        }
        return known;
    }

    private void entry(String key, Value value) {
        name(key);
        if (!startsWithDelimiter(value) || key.isEmpty()) {
            put(' ');
        }
        value(value);
    }

    private SyntaxBuffer array(Array array) {
        put('[');
        for (int i = 0; i < array.size(); i++) {
            if (i > 0) {
                put(' ');
            }
            value(array.get(i));
        }
        return put(']');
    }

    /** A number read from a file is written back exactly, and stays a real. */
    private SyntaxBuffer real(double value) {
        double scale = (double) POWERS[MOST_DECIMALS];
        if (Math.abs(value) < LARGEST_SCALED && Math.round(value * scale) / scale == value) {
            number(value, MOST_DECIMALS);
        } else {
            ascii(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        }
        return value == Math.rint(value) ? ascii(".0") : this;
    }

    private static boolean startsWithDelimiter(Value value) {
        return value instanceof Name
                || value instanceof ByteString
                || value instanceof Array
                || value instanceof Dictionary;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
    }

    private void ensure(int more) {
        if (more > bytes.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
    }
}
