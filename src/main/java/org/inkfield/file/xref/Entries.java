package org.inkfield.file.xref;

import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Gate;
import org.inkfield.file.gate.Limits;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.problem.Message;

/** Merges the entries of a file's sections, of which the newest comes first and wins. ISO 32000-2, 7.5.6 and 7.5.8.4. */
final class Entries {
    private final XrefTable table = new XrefTable();
    private final long origin;
    private final Gate gate;
    private int revision;
    private int count;
    private boolean hasTableEntries;

    Entries(long origin, Gate gate) {
        this.origin = origin;
        this.gate = gate;
    }

    XrefTable table() {
        return table;
    }

    void startRevision() {
        revision++;
        hasTableEntries = false;
    }

    void noteTableEntry() {
        hasTableEntries = true;
    }

    /** Returns whether the current revision only points at a hybrid file's stream. */
    boolean isBareHybrid(Dictionary trailer) {
        return trailer.has("XRefStm") && !hasTableEntries;
    }

    void plain(long number, long offset, long generation, long entryOffset) {
        if (number > Integer.MAX_VALUE) {
            // No reader can refer to such an object, so nothing is lost with its entry.
            gate.object(0).report(Deviation.BAD_NUMBER, entryOffset);
            return;
        }
        if (offset != 0) {
            if (add(number, XrefTable.Kind.PLAIN, origin + offset) && generation != 0) {
                table.putGeneration((int) number, generation);
            }
            return;
        }
        // Quartz writes such entries for the objects that it drops.
        gate.object(0).report(Deviation.ZERO_OFFSET, entryOffset);
        free(number);
    }

    void compressed(long number, long objectStream) {
        add(number, XrefTable.Kind.COMPRESSED, objectStream);
    }

    void free(long number) {
        add(number, XrefTable.Kind.FREE, revision);
    }

    /** Returns whether the entry counts. */
    private boolean add(long number, XrefTable.Kind kind, long value) {
        if (++count > Limits.ENTRIES) {
            throw Refusals.overLimit(Message.of("file.too-many-entries").with("limit", Limits.ENTRIES));
        }
        if (number > Limits.OBJECTS) {
            if (kind == XrefTable.Kind.FREE) {
                return false;
            }
            throw Limits.tooManyObjects();
        }
        XrefTable.Kind known = table.kind((int) number);
        // A hybrid file's table marks as free the objects that its stream lists.
        boolean isHidden = known == XrefTable.Kind.FREE && table.value((int) number) == revision;
        if (known == XrefTable.Kind.ABSENT || isHidden) {
            table.put(number, number == 0 ? XrefTable.Kind.FREE : kind, value);
            return true;
        }
        return false;
    }
}
