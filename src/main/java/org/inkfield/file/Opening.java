package org.inkfield.file;

import java.util.BitSet;
import java.util.Set;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Gate;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.repair.RestoredFile;
import org.inkfield.file.repair.Scan;
import org.inkfield.file.xref.BrokenStructure;
import org.inkfield.file.xref.Header;
import org.inkfield.file.xref.ObjectStream;
import org.inkfield.file.xref.Structure;
import org.inkfield.file.xref.Tail;
import org.inkfield.file.xref.XrefChain;
import org.inkfield.file.xref.XrefTable;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** Gets from a file's bytes to its objects: by its cross-references where they hold, and otherwise by a repair. */
final class Opening {
    private final Gate gate;
    private final String password;
    private Source source;
    private Header header;
    private boolean isRestored;
    private @Nullable Structure stated;
    private @Nullable Security known;

    Opening(Source source, Header header, Gate gate, String password) {
        this.source = source;
        this.header = header;
        this.gate = gate;
        this.password = password;
    }

    /** Takes the key of another version of the file in place of the password. */
    void reuse(@Nullable Security security) {
        known = security;
    }

    private StoredObjects open(Structure structure) {
        return known == null
                ? StoredObjects.open(source, structure, gate, password)
                : StoredObjects.open(source, structure, gate, known);
    }

    /** Returns null where not even a scan finds a catalog with pages. */
    @Nullable
    StoredObjects objects() {
        header.check(gate.object(0));
        StoredObjects objects = read();
        if (objects != null && header.isMissing()) {
            gate.object(0).report(Deviation.MISSING_HEADER, 0);
        }
        return objects;
    }

    private @Nullable StoredObjects read() {
        try {
            Structure structure = readStructure(Tail.read(source, gate.object(0)));
            StoredObjects objects = open(structure);
            if (!isCatalog(objects, structure.trailer().get("Root"))) {
                throw new BrokenStructure(Deviation.BAD_ROOT, 0, structure.origin() + structure.lastSection());
            }
            return objects;
        } catch (BrokenStructure broken) {
            // A file beyond repair gets a refusal alone, without word of a repair that did not work.
            if (gate.isStrict()) {
                broken.reportTo(gate);
            }
            RestoredFile restored = isRestored ? null : RestoredFile.of(source, header);
            if (restored != null) {
                return restore(restored);
            }
            StoredObjects rebuilt = rebuild();
            StoredObjects trimmed = rebuilt != null && broken.isWrongEntry() ? withoutDeadEntries(rebuilt) : null;
            if (trimmed != null) {
                return trimmed;
            }
            if (rebuilt != null) {
                broken.reportTo(gate);
            }
            return rebuilt;
        }
    }

    /** Returns the bytes that are read, which are not the given ones after a conversion has been undone. */
    Source source() {
        return source;
    }

    Header header() {
        return header;
    }

    private @Nullable StoredObjects restore(RestoredFile restored) {
        if (!restored.source().equals(source)) {
            source.close();
        }
        source = restored.source();
        header = restored.header();
        stated = null;
        isRestored = true;
        gate.object(0).report(restored.deviation(), header.offset());
        return objects();
    }

    private Structure readStructure(Tail tail) throws BrokenStructure {
        try {
            return readFrom(header.offset(), tail);
        } catch (BrokenStructure broken) {
            if (header.offset() == 0) {
                throw broken;
            }
            Structure fromStart = readFrom(0, tail);
            gate.object(0).report(Deviation.OFFSETS_FROM_JUNK, tail.position());
            return fromStart;
        }
    }

    private Structure readFrom(long origin, Tail tail) throws BrokenStructure {
        Structure structure = XrefChain.read(source, tail, origin, gate);
        stated = structure;
        structure.verify(source, gate);
        return structure;
    }

    private @Nullable StoredObjects rebuild() {
        var scan = new Scan(source, header.offset());
        Structure found = scan.structure();
        StoredObjects outer = open(found);
        for (int container : scan.objectStreams()) {
            addMembers(outer, container, scan.objectStreams());
        }
        if (stated != null) {
            keepTrueEntries(stated, found.table());
        }
        StoredObjects objects = outer.with(found);
        Value root = found.trailer().get("Root");
        root = isCatalog(objects, root) ? root : lastCatalog(objects);
        if (root == Null.NULL) {
            return null;
        }
        Dictionary trailer = found.trailer().with("Root", root);
        return objects.with(new Structure(found.table(), trailer, 0, -1, false, found.revisions()));
    }

    /**
     * Returns the stated objects if all their wrong entries lead to nothing that a scan finds either. Then an update can
     * still build on the file, and its signatures survive.
     */
    private @Nullable StoredObjects withoutDeadEntries(StoredObjects rebuilt) {
        if (stated == null || header.offset() > 0) {
            return null;
        }
        XrefTable table = stated.table();
        var dead = new BitSet();
        for (int number = table.nextInUse(0); number > 0; number = table.nextInUse(number)) {
            if (!stated.isTrue(source, number, Reporter.SILENT)) {
                if (rebuilt.structure().table().isInUse(number) && !isXrefStream(rebuilt, number)) {
                    return null;
                }
                dead.set(number);
            }
        }
        if (!stated.trailer().get("Root").equals(rebuilt.structure().trailer().get("Root"))) {
            return null;
        }
        for (int number = dead.nextSetBit(0); number > 0; number = dead.nextSetBit(number + 1)) {
            long offset = table.kind(number) == XrefTable.Kind.PLAIN ? table.value(number) : stated.lastSection();
            gate.object(number)
                    .report(isXrefStream(rebuilt, number) ? Deviation.STALE_ENTRY : Deviation.MISSING_OBJECT, offset);
            table.put(number, XrefTable.Kind.FREE, 0);
        }
        StoredObjects trimmed = rebuilt.with(stated);
        return isCatalog(trimmed, stated.trailer().get("Root")) ? trimmed : null;
    }

    private static boolean isXrefStream(StoredObjects objects, int number) {
        return objects.name(objects.dictionary(objects.object(number)).get("Type"))
                .equals("XRef");
    }

    /** The members of an object stream replace the objects that stand before it in the file. */
    private static void addMembers(StoredObjects outer, int container, Set<Integer> containers) {
        XrefTable table = outer.structure().table();
        ObjectStream members = outer.objectStream(container);
        for (int i = 0; i < members.size(); i++) {
            int number = members.numberAt(i);
            boolean isNewer =
                    table.kind(number) != XrefTable.Kind.PLAIN || table.value(number) < table.value(container);
            if (isNewer && !containers.contains(number)) {
                table.put(number, XrefTable.Kind.COMPRESSED, container);
            }
        }
    }

    /** Where an entry does lead to its object, it knows better than a scan which copy counts. */
    private void keepTrueEntries(Structure structure, XrefTable into) {
        XrefTable from = structure.table();
        for (int number = from.nextInUse(0); number > 0; number = from.nextInUse(number)) {
            if (from.kind(number) == XrefTable.Kind.PLAIN && structure.isTrue(source, number, Reporter.SILENT)) {
                into.put(number, XrefTable.Kind.PLAIN, from.value(number));
            }
        }
    }

    private static Value lastCatalog(StoredObjects objects) {
        XrefTable table = objects.structure().table();
        Value last = Null.NULL;
        long lastOffset = -1;
        for (int number = table.nextInUse(0); number > 0; number = table.nextInUse(number)) {
            Reference candidate = objects.referenceTo(number);
            Dictionary dictionary = objects.dictionary(candidate);
            if (dictionary.has("Pages") && isCatalog(objects, candidate) && objects.offsetOf(number) > lastOffset) {
                last = candidate;
                lastOffset = objects.offsetOf(number);
            }
        }
        return last;
    }

    private static boolean isCatalog(Resolver resolver, Value root) {
        if (!(resolver.resolve(root) instanceof Dictionary catalog)) {
            return false;
        }
        String type = resolver.name(catalog.get("Type"));
        if (!catalog.has("Pages")) {
            return type.equals("Catalog");
        }
        Dictionary pages = resolver.dictionary(catalog.get("Pages"));
        boolean hasKids = resolver.resolve(pages.get("Kids")) != Null.NULL;
        boolean isPageNode = resolver.name(pages.get("Type")).startsWith("Page")
                || resolver.resolve(pages.get("Contents")) != Null.NULL;
        return hasKids || (type.equals("Catalog") && isPageNode);
    }
}
