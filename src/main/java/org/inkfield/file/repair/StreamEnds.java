package org.inkfield.file.repair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.CharacterClass;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.ParsedObject;
import org.inkfield.io.Source;

/** Finds the end of a stream whose /Length does not lead to endstream. */
public final class StreamEnds {
    private StreamEnds() {}

    /** Returns the length of the data. The cursor must end where the next object begins. */
    public static long measure(ParsedObject stream, long statedLength, Source source, long end, Reporter reporter) {
        long start = stream.dataStart();
        var cursor = new Cursor(source, start, end);
        if (statedLength >= 0 && statedLength <= end - start) {
            cursor.seek(start + statedLength);
            cursor.skipSpace();
            if (cursor.isAt("endobj") && !endsWithKeyword(source, start, start + statedLength)) {
                reporter.report(Deviation.MISSING_ENDSTREAM, cursor.position());
                return statedLength;
            }
        }
        reporter.report(Deviation.WRONG_LENGTH, start);
        cursor.seek(start);
        skipData(cursor);
        long length = cursor.position() - start;
        String last = new String(source.read(Math.max(0, cursor.position() - 2), 2), ISO_8859_1);
        int lineEnd = last.equals("\r\n") ? 2 : last.endsWith("\n") || last.endsWith("\r") ? 1 : 0;
        return cursor.peek() < 0 ? length : Math.max(0, length - lineEnd);
    }

    private static boolean endsWithKeyword(Source source, long start, long end) {
        return new Cursor(source, Math.max(start, end - 16), end).find("endstream");
    }

    /** Moves from the start of a stream's data to the keyword that ends it, or to the cursor's end. */
    static void skipData(Cursor cursor) {
        long start = cursor.position();
        if (cursor.isAt("%PDF-") && skipAttachedPdf(cursor)) {
            return;
        }
        cursor.seek(start);
        while (cursor.find("end") && !isAtEnd(cursor)) {
            cursor.read();
        }
    }

    /** An uncompressed PDF inside a stream has keywords of its own. */
    private static boolean skipAttachedPdf(Cursor cursor) {
        while (cursor.find("%%EOF")) {
            cursor.take("%%EOF");
            cursor.skipSpace();
            if (cursor.isAt("endstream")) {
                return true;
            }
        }
        return false;
    }

    /** Page content may show these words as text, where a bracket or more words follow them. */
    private static boolean isAtEnd(Cursor cursor) {
        long position = cursor.position();
        boolean isKeyword = cursor.take("endstream") || cursor.take("endobj");
        while (isKeyword && cursor.peek() == ' ') {
            cursor.read();
        }
        int next = cursor.peek();
        boolean isEnd = isKeyword
                && (next < 0 || CharacterClass.isSpace(next) || CharacterClass.isDigit(next) || cursor.isAt("endobj"));
        cursor.seek(position);
        return isEnd;
    }
}
