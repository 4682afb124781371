package org.inkfield.file;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.filter.Filters;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Gate;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.ParsedObject;
import org.inkfield.file.xref.Bounds;
import org.inkfield.file.xref.ObjectStream;
import org.inkfield.file.xref.Structure;
import org.inkfield.file.xref.XrefTable;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** A file's objects, each parsed and decrypted when first asked for. Threads may share it. ISO 32000-2, 7.5. */
final class StoredObjects extends ObjectSpace {
    private final Source source;
    private final Structure structure;
    private final XrefTable table;
    private final Gate gate;
    private final @Nullable Security security;
    private final Bounds bounds;
    private final SoftCache<Value> objects;
    private final SoftCache<ObjectStream> objectStreams;
    private final Set<Integer> decodedOnce = ConcurrentHashMap.newKeySet();
    private final DecodingLimit decodingLimit;

    private StoredObjects(Source source, Structure structure, Gate gate, Bounds bounds, @Nullable Security security) {
        this.source = source;
        this.structure = structure;
        this.gate = gate;
        this.bounds = bounds;
        this.security = security;
        table = structure.table();
        decodingLimit = new DecodingLimit(Limits.OBJECT_STREAMS, source);
        objects = new SoftCache<>(table.end(), 64);
        objectStreams = new SoftCache<>(table.end(), 16);
    }

    static StoredObjects open(Source source, Structure structure, Gate gate, String password) {
        Bounds bounds = Bounds.of(structure.table(), source.length());
        var plain = new StoredObjects(source, structure, gate, bounds, null);
        if (!structure.trailer().has("Encrypt")) {
            return plain;
        }
        Security security = Security.open(plain.new Uncompressed(), structure.trailer(), password);
        return new StoredObjects(source, structure, gate, bounds, security);
    }

    /** Opens another version of a file with the key that opened that, since its password is not kept. */
    static StoredObjects open(Source source, Structure structure, Gate gate, Security known) {
        Bounds bounds = Bounds.of(structure.table(), source.length());
        return new StoredObjects(
                source, structure, gate, bounds, structure.trailer().has("Encrypt") ? known : null);
    }

    /** Returns the objects of a structure that a repair has changed. */
    StoredObjects with(Structure repaired) {
        return new StoredObjects(source, repaired, gate, Bounds.of(repaired.table(), source.length()), security);
    }

    /** Returns the same objects, whose deviations nobody hears of. */
    StoredObjects unreported() {
        return new StoredObjects(source, structure, gate.unheard(), bounds, security);
    }

    Source source() {
        return source;
    }

    Structure structure() {
        return structure;
    }

    Gate gate() {
        return gate;
    }

    @Nullable
    Security security() {
        return security;
    }

    @Override
    Value object(int number) {
        Value known = number > 0 && number < table.end() ? objects.get(number) : Null.NULL;
        if (known != null) {
            return known;
        }
        return switch (table.kind(number)) {
            case PLAIN -> objects.keep(number, readPlain(number));
            case COMPRESSED -> objects.keep(number, readCompressed(number));
            default -> Null.NULL;
        };
    }

    /** Returns the offset of an object, or of the object stream that holds it. */
    long offsetOf(int number) {
        boolean isCompressed = table.kind(number) == XrefTable.Kind.COMPRESSED;
        return table.value(isCompressed ? (int) table.value(number) : number);
    }

    /** Returns how far an object that is in no object stream may reach. */
    long endOf(int number) {
        return bounds.endOf(table.value(number));
    }

    /** Returns the reference to an object with the generation that its label has. */
    Reference referenceTo(int number) {
        Reference label = table.kind(number) == XrefTable.Kind.PLAIN ? ParsedObject.readLabel(cursorAt(number)) : null;
        return label != null ? label : new Reference(number, 0);
    }

    private Cursor cursorAt(int number) {
        var cursor = new Cursor(source, table.value(number), endOf(number));
        cursor.skipSpace();
        return cursor;
    }

    private Value readPlain(int number) {
        Cursor cursor = cursorAt(number);
        Reference label = ParsedObject.readLabel(cursor);
        if (label == null) {
            return Null.NULL;
        }
        ParsedObject parsed = ParsedObject.read(label, cursor, gate.object(number));
        Value value = parsed.value();
        if (security != null && !isNeverEncrypted(label, parsed.dictionary())) {
            value = security.decryptStrings(label, value, gate.objectAt(number, table.value(number)));
        }
        return parsed.isStream() ? new Stream((Dictionary) value, new StoredData(this, parsed, cursor.end())) : value;
    }

    private boolean isNeverEncrypted(Reference label, Dictionary dictionary) {
        return label.equals(structure.trailer().get("Encrypt"))
                || label.equals(structure.trailer().get("ID"))
                || Security.isEncryptionDictionary(dictionary)
                || (dictionary.get("Type") instanceof Name type && type.raw().equals("XRef"));
    }

    private Value readCompressed(int number) {
        Reporter reporter = gate.objectAt(number, offsetOf(number));
        Value value = objectStream((int) table.value(number)).parse(number, reporter);
        if (value == null) {
            reporter.report(Deviation.LOST_OBJECT, -1);
        }
        return value == null ? Null.NULL : value;
    }

    boolean hasDecoded(int objectStream) {
        return decodedOnce.contains(objectStream);
    }

    ObjectStream objectStream(int number) {
        ObjectStream known = objectStreams.get(number);
        if (known != null) {
            return known;
        }
        var resolver = new Uncompressed();
        if (!(resolver.object(number) instanceof Stream stream && stream.data() instanceof StoredData data)) {
            return new ObjectStream(new byte[0], 0, 0, Reporter.SILENT);
        }
        Dictionary dictionary = stream.dictionary();
        byte[] decoded = Filters.readAll(Filters.decode(resolver, dictionary, data.open(resolver), data), data);
        decodingLimit.use(decodedOnce.add(number) ? decoded.length : 0, data);
        int count = resolver.integer(dictionary.get("N"), -1);
        int first = resolver.integer(dictionary.get("First"), -1);
        return objectStreams.keep(number, new ObjectStream(decoded, count, first, data));
    }

    /** What describes an object stream may not be in one, and so loading an object never recurses. */
    private final class Uncompressed extends ObjectSpace {
        @Override
        Value object(int number) {
            return table.kind(number) == XrefTable.Kind.PLAIN ? StoredObjects.this.object(number) : Null.NULL;
        }
    }
}
