package org.inkfield.file.xref;

import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.Parser;
import org.inkfield.object.Dictionary;

/** Reads a cross-reference table and its trailer, from after the keyword xref. ISO 32000-2, 7.5.4 and 7.5.5. */
final class TableSection {
    private static final int ENTRY_TEXT = 18;

    private final Cursor cursor;
    private final Entries entries;
    private final Reporter reporter;
    private boolean hasOddWidth;

    TableSection(Cursor cursor, Entries entries, Reporter reporter) {
        this.cursor = cursor;
        this.entries = entries;
        this.reporter = reporter;
    }

    /** Returns the trailer. */
    Dictionary read() throws BrokenStructure {
        for (cursor.skipSpaceAndComments(); !cursor.take("trailer"); cursor.skipSpaceAndComments()) {
            long first = number();
            long count = number();
            for (long i = 0; i < count; i++) {
                entry(first + i);
            }
        }
        long start = cursor.position();
        if (new Parser(cursor, reporter).value() instanceof Dictionary trailer) {
            return trailer;
        }
        throw new BrokenStructure(Deviation.BAD_SECTION, 0, start);
    }

    private void entry(long object) throws BrokenStructure {
        cursor.skipSpace();
        long start = cursor.position();
        long offset = number();
        long generation = number();
        cursor.skipSpace();
        entries.noteTableEntry();
        if (cursor.take('n')) {
            entries.plain(object, offset, generation, start);
        } else if (cursor.take('f')) {
            entries.free(object);
        } else {
            throw new BrokenStructure(Deviation.BAD_SECTION, 0, start);
        }
        boolean isExact = cursor.position() - start == ENTRY_TEXT
                && (cursor.take(" \n") || cursor.take("\r\n") || cursor.take(" \r"));
        if (!isExact && !hasOddWidth) {
            hasOddWidth = true;
            reporter.report(Deviation.ENTRY_WIDTH, start);
        }
    }

    private long number() throws BrokenStructure {
        cursor.skipSpace();
        long number = cursor.unsigned();
        if (number < 0) {
            throw new BrokenStructure(Deviation.BAD_SECTION, 0, cursor.position());
        }
        return number;
    }
}
