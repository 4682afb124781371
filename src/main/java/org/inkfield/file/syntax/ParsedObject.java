package org.inkfield.file.syntax;

import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/**
 * An indirect object as it stands in a file: its label, its value and, for a stream, where the data begins.
 * ISO 32000-2, 7.3.8 and 7.3.10.
 *
 * @param dataStart the offset of a stream's data, or -1
 */
public record ParsedObject(Reference reference, Value value, long dataStart) {
    /** Reads "12 0 obj", and returns null where anything else stands. */
    public static @Nullable Reference readLabel(Cursor cursor) {
        long number = cursor.unsigned();
        if (number < 0) {
            return null;
        }
        cursor.skipSpaceAndComments();
        long generation = cursor.unsigned();
        cursor.skipSpaceAndComments();
        if (generation < 0 || !cursor.take("obj")) {
            return null;
        }
        return new Reference((int) Math.min(number, Integer.MAX_VALUE), (int) Math.min(generation, 65_535));
    }

    /** Reads what follows the label. */
    public static ParsedObject read(Reference reference, Cursor cursor, Reporter reporter) {
        Value value = new Parser(cursor, reporter).value();
        cursor.skipSpaceAndComments();
        while (cursor.peek() == '>' || cursor.peek() == ']' || cursor.peek() == ')') {
            reporter.report(Deviation.STRAY_TOKEN, cursor.position());
            cursor.read();
            cursor.skipSpaceAndComments();
        }
        if (value instanceof Dictionary && cursor.take("stream")) {
            return new ParsedObject(reference, value, dataStart(cursor, reporter));
        }
        if (!cursor.take("endobj")) {
            // More entries after a dictionary's end mean that it was closed too early, and they are lost.
            reporter.report(cursor.peek() == '/' ? Deviation.STRAY_TOKEN : Deviation.MISSING_ENDOBJ, cursor.position());
        }
        return new ParsedObject(reference, value, -1);
    }

    private static long dataStart(Cursor cursor, Reporter reporter) {
        long afterKeyword = cursor.position();
        if (cursor.take('\n') || cursor.take("\r\n")) {
            return cursor.position();
        }
        reporter.report(Deviation.STREAM_LINE_END, afterKeyword);
        while (cursor.peek() == ' ' || cursor.peek() == '\t') {
            cursor.read();
        }
        boolean hasReturn = cursor.take('\r');
        return cursor.take('\n') || hasReturn ? cursor.position() : afterKeyword;
    }

    /** Returns whether a stream's data ends after this many bytes, and leaves the cursor after endstream if so. */
    public boolean hasLength(long length, Cursor cursor) {
        if (length < 0 || length > cursor.end() - dataStart) {
            return false;
        }
        cursor.seek(dataStart + length);
        cursor.skipSpace();
        return cursor.take("endstream");
    }

    public boolean isStream() {
        return dataStart >= 0;
    }

    /** Returns the value if it is a dictionary, and otherwise the empty one. */
    public Dictionary dictionary() {
        return value instanceof Dictionary dictionary ? dictionary : Dictionary.EMPTY;
    }
}
