package org.inkfield.file;

import java.io.InputStream;
import org.inkfield.file.crypt.ObjectCipher;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.repair.StreamEnds;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.ParsedObject;
import org.inkfield.io.Source;
import org.inkfield.object.Numeric;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.problem.PdfException;

/** A stream's data as a range of the file. Even its length is looked up only when it is read. ISO 32000-2, 7.3.8. */
final class StoredData implements Stream.Data, Reporter {
    private final StoredObjects objects;
    private final ParsedObject parsed;
    private final long end;
    private volatile long storedLength = -1;
    private volatile boolean deviates;
    private volatile boolean isCorrupt;

    /** The object reaches no further than the end. */
    StoredData(StoredObjects objects, ParsedObject parsed, long end) {
        this.objects = objects;
        this.parsed = parsed;
        this.end = end;
    }

    @Override
    public InputStream open() {
        return open(objects);
    }

    InputStream open(Resolver resolver) {
        InputStream stored = objects.source().range(parsed.dataStart(), storedLength(resolver));
        Security security = objects.security();
        ObjectCipher cipher =
                security == null ? null : security.cipherOf(parsed.reference(), parsed.dictionary(), resolver);
        return cipher == null ? stored : cipher.decrypting(stored, this);
    }

    @Override
    public long length() {
        return objects.security() == null ? storedLength(objects) : Stream.Data.super.length();
    }

    Source source() {
        return objects.source();
    }

    /** Returns whether decoding has met a deviation, and yet has given all that the data holds. */
    boolean isWorthEncodingAnew() {
        return deviates && !isCorrupt;
    }

    private long storedLength(Resolver resolver) {
        long length = storedLength;
        if (length < 0) {
            length = measure(resolver);
            storedLength = length;
        }
        return length;
    }

    private long measure(Resolver resolver) {
        long stated = resolver.resolve(parsed.dictionary().get("Length")) instanceof Numeric n ? n.longValue() : -1;
        Reporter reporter = objects.gate().object(parsed.reference().number());
        var cursor = new Cursor(objects.source(), parsed.dataStart(), end);
        if (!parsed.hasLength(stated, cursor)) {
            return StreamEnds.measure(parsed, stated, objects.source(), end, reporter);
        }
        cursor.skipSpaceAndComments();
        if (!cursor.take("endobj")) {
            reporter.report(Deviation.MISSING_ENDOBJ, cursor.position());
        }
        return stated;
    }

    @Override
    public void report(Deviation deviation, long offset) {
        if (deviation == Deviation.CORRUPT_DATA) {
            isCorrupt = true;
        } else if (deviation != Deviation.BAD_PADDING) {
            deviates = true;
        }
        reporter().report(deviation, offset);
    }

    @Override
    public PdfException place(PdfException refusal, long offset) {
        return reporter().place(refusal, offset);
    }

    private Reporter reporter() {
        return objects.gate().objectAt(parsed.reference().number(), parsed.dataStart());
    }
}
