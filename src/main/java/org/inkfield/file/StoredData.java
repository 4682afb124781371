package org.inkfield.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.file.crypt.ObjectCipher;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.filter.Filters;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.repair.StreamEnds;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.syntax.ParsedObject;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Numeric;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.problem.PdfException;

/** A stream's data as a range of the file. Even its length is looked up only when it is read. ISO 32000-2, 7.3.8. */
final class StoredData implements Stream.Data, Reporter {
    private static final int XML_LOOK = 512;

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
        Security security = objects.security();
        if (security == null) {
            return stored(resolver);
        }
        boolean isExempt =
                security.mayExempt(parsed.dictionary(), resolver) && (isOfCatalog(resolver) || isPlainXml(resolver));
        ObjectCipher cipher = security.cipherOf(parsed.reference(), parsed.dictionary(), resolver, isExempt);
        return cipher == null ? stored(resolver) : cipher.decrypting(stored(resolver), this);
    }

    private InputStream stored(Resolver resolver) {
        return objects.source().range(parsed.dataStart(), storedLength(resolver));
    }

    private boolean isOfCatalog(Resolver resolver) {
        Dictionary catalog = resolver.dictionary(objects.structure().trailer().get("Root"));
        return parsed.reference().equals(catalog.get("Metadata"));
    }

    /** Many producers leave the XMP of pages and pictures unencrypted too. */
    private boolean isPlainXml(Resolver resolver) {
        try (InputStream in = Filters.decode(resolver, parsed.dictionary(), stored(resolver), Reporter.SILENT)) {
            String start = new String(in.readNBytes(XML_LOOK), ISO_8859_1).replace("\0", "");
            return start.contains("<?xpacket") || start.contains("<?xml") || start.contains("xmlns");
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    @Override
    public long length() {
        return objects.security() == null ? storedLength(objects) : Stream.Data.super.length();
    }

    /** Returns whether both are the same range of a file, which two of its revisions read. */
    boolean isAt(StoredData other) {
        return parsed.dataStart() == other.parsed.dataStart()
                && storedLength(objects) == other.storedLength(other.objects);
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
