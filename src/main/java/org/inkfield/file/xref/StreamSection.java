package org.inkfield.file.xref;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.file.filter.DirectValues;
import org.inkfield.file.filter.Filters;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Gate;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.ParsedObject;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Reads a cross-reference stream. ISO 32000-2, 7.5.8. */
final class StreamSection {
    private static final Resolver DIRECT = DirectValues.ONLY;
    private static final int WIDEST_FIELD = 8;
    private static final long LARGEST_VALUE = 1L << 60;
    private static final int ROWS_AT_ONCE = 1024;

    private final Entries entries;
    private final Reporter reporter;
    private final long offset;
    private final BrokenStructure broken;
    private final int[] widths = new int[3];

    private StreamSection(Entries entries, Reporter reporter, long offset) {
        this.entries = entries;
        this.reporter = reporter;
        this.offset = offset;
        broken = new BrokenStructure(Deviation.BAD_SECTION, 0, offset);
    }

    /** Returns the stream's dictionary, or null where no such stream stands. */
    static @Nullable Dictionary read(Source source, Cursor cursor, Entries entries, Gate gate) throws BrokenStructure {
        long offset = cursor.position();
        Reference label = ParsedObject.readLabel(cursor);
        if (label == null || label.number() > Limits.OBJECTS) {
            return null;
        }
        ParsedObject parsed = ParsedObject.read(label, cursor, gate.object(label.number()));
        Dictionary dictionary = parsed.dictionary();
        if (!parsed.isStream() || !dictionary.has("W")) {
            return null;
        }
        var section = new StreamSection(entries, gate.objectAt(label.number(), offset), offset);
        InputStream encoded = source.range(parsed.dataStart(), section.length(parsed, cursor));
        try (InputStream rows = Filters.decode(DIRECT, dictionary, encoded, section.reporter)) {
            section.readSubsections(dictionary, rows);
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        } catch (PdfException e) {
            if (e.kind() == PdfException.Kind.UNSUPPORTED) {
                return null;
            }
            throw e;
        }
        return dictionary;
    }

    private long length(ParsedObject parsed, Cursor cursor) throws BrokenStructure {
        Value stated = parsed.dictionary().get("Length");
        if (stated instanceof Int length && parsed.hasLength(length.longValue(), cursor)) {
            return length.longValue();
        }
        cursor.seek(parsed.dataStart());
        if (!(stated instanceof Reference) || !cursor.find("endstream")) {
            throw broken;
        }
        return cursor.position() - parsed.dataStart();
    }

    private void readSubsections(Dictionary dictionary, InputStream rows) throws IOException, BrokenStructure {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = DIRECT.integer(DIRECT.array(dictionary.get("W")).get(i), -1);
            if (widths[i] < 0 || widths[i] > WIDEST_FIELD) {
                throw broken;
            }
        }
        double[] index = dictionary.has("Index")
                ? DIRECT.numbers(dictionary.get("Index"))
                : new double[] {0, DIRECT.number(dictionary.get("Size"), -1)};
        if (widths[1] == 0 || index.length % 2 != 0) {
            throw broken;
        }
        for (int i = 0; i < index.length; i += 2) {
            if (index[i] < 0 || index[i + 1] < 0) {
                throw broken;
            }
            readRows((long) Math.min(index[i], Integer.MAX_VALUE), (long) index[i + 1], rows);
        }
    }

    private void readRows(long first, long count, InputStream rows) throws IOException, BrokenStructure {
        int width = widths[0] + widths[1] + widths[2];
        byte[] chunk = new byte[(int) Math.min(count, ROWS_AT_ONCE) * width];
        for (long done = 0; done < count; ) {
            int size = (int) Math.min(count - done, ROWS_AT_ONCE) * width;
            if (rows.readNBytes(chunk, 0, size) < size) {
                throw broken;
            }
            for (int row = 0; row < size; row += width) {
                long type = widths[0] == 0 ? 1 : field(chunk, row, widths[0]);
                long value = field(chunk, row + widths[0], widths[1]);
                long number = first + done++;
                if (type == 1) {
                    entries.plain(number, value, field(chunk, row + widths[0] + widths[1], widths[2]), offset);
                } else if (type == 2) {
                    entries.compressed(number, value);
                } else {
                    entries.free(number);
                }
            }
        }
    }

    private static long field(byte[] chunk, int start, int width) {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = value << 8 | (chunk[start + i] & 0xFF);
        }
        return value < 0 ? LARGEST_VALUE : Math.min(value, LARGEST_VALUE);
    }
}
