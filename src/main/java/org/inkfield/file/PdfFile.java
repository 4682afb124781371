package org.inkfield.file;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.gate.Gate;
import org.inkfield.file.repair.LostHeader;
import org.inkfield.file.repair.OtherFormats;
import org.inkfield.file.xref.Header;
import org.inkfield.io.Scratch;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** An open file, which never changes. Threads may share it. ISO 32000-2, 7.5. */
public final class PdfFile implements AutoCloseable {
    /** The trailer's entries that describe one cross-reference section rather than the document. */
    private static final List<String> SECTION_KEYS =
            List.of("Size", "Prev", "XRefStm", "Type", "W", "Index", "Length", "Filter", "DecodeParms", "DL");

    private final StoredObjects objects;
    private final Header header;
    private final Dictionary trailer;
    private @Nullable Document document;
    private final Set<Scratch> scratches = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile @Nullable Boolean hasLoops;
    private volatile @Nullable Survey survey;

    private PdfFile(StoredObjects objects, Header header) {
        this.objects = objects;
        this.header = header;
        Dictionary kept = objects.structure().trailer();
        for (String key : SECTION_KEYS) {
            kept = kept.without(key);
        }
        trailer = kept;
    }

    /**
     * Takes the source over, and closes it also on a refusal. Strict mode reads the whole file at once, so that what it
     * refuses does not depend on the task.
     *
     * @param warnings takes each repair once, on whichever thread first reads the damaged part
     */
    public static PdfFile open(Source source, String password, boolean strict, Consumer<Warning> warnings) {
        return open(source, password, null, strict, warnings);
    }

    /** Opens a version of a file whose key, if it has one, is known. */
    static PdfFile open(
            Source source, String password, @Nullable Security known, boolean strict, Consumer<Warning> warnings) {
        Opening opening = null;
        try {
            byte[] start = source.read(0, Header.SEARCHED);
            Header header = Header.find(start);
            if ((header == null || header.offset() > 0) && LostHeader.isLikely(start, header)) {
                header = Header.MISSING;
            }
            if (header == null || OtherFormats.isArchive(start)) {
                throw OtherFormats.refusal(start);
            }
            var gate = new Gate(source.name(), strict, warnings);
            opening = new Opening(source, header, gate, password);
            opening.reuse(known);
            StoredObjects objects = opening.objects();
            if (objects == null) {
                throw header.isMissing() || (header.offset() > 0 && OtherFormats.isHtml(start))
                        ? OtherFormats.refusal(start)
                        : beyondRepair(opening.source());
            }
            var file = new PdfFile(objects, opening.header());
            if (strict) {
                Verification.require(file);
            }
            return file;
        } catch (PdfException e) {
            (opening == null ? source : opening.source()).close();
            throw e.at(Place.file(source.name()));
        }
    }

    private static PdfException beyondRepair(Source source) {
        return new PdfException(
                PdfException.Kind.DAMAGED, Message.of("file.beyond-repair").with("length", source.length()));
    }

    /** Returns the document as the file has it. */
    public Document document() {
        // Threads that race here make equal, immutable documents.
        Document known = document;
        if (known == null) {
            known = new Document(
                    this, Overlay.NONE, trailer, objects.structure().firstUnusedNumber());
            document = known;
        }
        return known;
    }

    /** Returns how many times the file has been written or appended to. */
    public int revisions() {
        return objects.structure().revisions();
    }

    /** Returns the file's length from its header on. */
    public long length() {
        return objects.source().length() - header.offset();
    }

    /** Returns how many bytes precede the header. Some signers count them in a byte range, and some do not. */
    public int lengthBeforeHeader() {
        return header.offset();
    }

    StoredObjects objects() {
        return objects;
    }

    Header header() {
        return header;
    }

    Dictionary trailer() {
        return trailer;
    }

    /** Returns whether the trees of pages and fields have loops. The first call looks, and reports them. */
    public boolean hasLoops() {
        if (hasLoops == null) {
            hasLoops = TreeLoops.cut(document().edit(), objects);
        }
        return hasLoops;
    }

    /** The first call searches the file, so only what changes or saves a document asks. */
    Survey survey() {
        Survey known = survey;
        if (known == null) {
            known = new Survey(objects);
            survey = known;
        }
        return known;
    }

    /** Returns a store that is closed with the file, unless it has been collected before. */
    synchronized Scratch newScratch() {
        var scratch = new Scratch();
        scratches.add(scratch);
        return scratch;
    }

    @Override
    public synchronized void close() {
        for (Scratch scratch : scratches) {
            scratch.close();
        }
        objects.source().close();
    }
}
