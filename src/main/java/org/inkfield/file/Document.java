package org.inkfield.file;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.crypt.Security;
import org.inkfield.file.write.Update;
import org.inkfield.file.xref.Header;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.IndirectObject;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** An unchanging file plus an overlay of changed objects. It is immutable, and threads may share it. */
public final class Document extends ObjectSpace {
    private static final String NEW_VERSION = "1.7";

    private final @Nullable PdfFile file;
    private final Overlay overlay;
    private final Dictionary trailer;
    private final int nextNumber;

    Document(@Nullable PdfFile file, Overlay overlay, Dictionary trailer, int nextNumber) {
        this.file = file;
        this.overlay = overlay;
        this.trailer = trailer;
        this.nextNumber = nextNumber;
    }

    /** Returns a new document with a catalog and no pages. */
    public static Document empty() {
        Edit edit = new Document(null, Overlay.NONE, Dictionary.EMPTY, 1).edit();
        Reference pages = edit.add(Dictionary.builder()
                .name("Type", "Pages")
                .put("Kids", Array.EMPTY)
                .number("Count", 0)
                .build());
        edit.setCatalog(
                Dictionary.builder().name("Type", "Catalog").put("Pages", pages).build());
        return edit.commit();
    }

    /** Returns the trailer without the entries that describe a cross-reference section. */
    public Dictionary trailer() {
        return trailer;
    }

    public Dictionary catalog() {
        return dictionary(trailer.get("Root"));
    }

    public Permissions permissions() {
        Security security = security();
        return security == null || security.isOwner()
                ? Permissions.ALL
                : Permissions.of(security.permissions(), security.revision());
    }

    public boolean isEncrypted() {
        return security() != null;
    }

    /** Returns the repairs so far; objects are read, and so repaired, when first asked for. */
    public List<Warning> repairs() {
        return file == null ? List.of() : file.objects().gate().repairs();
    }

    /** Returns whether the file is too damaged to be appended to, so that any save rewrites it. */
    public boolean mustBeRewritten() {
        return file != null && RepairsOnSave.needsRewrite(file);
    }

    /** Returns whether the file holds anything like a signature, usage rights included. The first call searches it. */
    public boolean hasSignedBytes() {
        return file != null && file.survey().hasSignature();
    }

    /** Returns what messages call the file, or an empty string. */
    public String fileName() {
        return file == null ? "" : file.objects().source().name();
    }

    /** Returns the file's length from its header on, or 0 for a new document. */
    public long fileLength() {
        return file == null ? 0 : file.length();
    }

    /** Returns whether anything differs from the file. */
    public boolean isChanged() {
        return file == null || !overlay.objects().isEmpty() || !trailer.equals(file.trailer());
    }

    /** Returns whether the document was made here, and not read from a file. */
    public boolean isNew() {
        return file == null;
    }

    /** Returns whether an update's cross-references are a stream, as the file's are. */
    public boolean hasCrossReferenceStream() {
        return file != null && file.objects().structure().usesStreams();
    }

    /** Returns the objects that were added, replaced or removed, in the order of their numbers. */
    public List<Reference> changed() {
        List<Reference> references = new ArrayList<>();
        for (IndirectObject object : overlay.objects()) {
            references.add(object.reference());
        }
        return references;
    }

    /** Returns the {@link #changed} objects without the new ones that nothing refers to, which a save leaves out. */
    public List<Reference> changedAndUsed() {
        List<Reference> references = changed();
        if (file != null) {
            references.removeIf(not(update(file)::writes));
        }
        return references;
    }

    /** Returns the document as its file has it, which for a new one is empty. */
    public Document original() {
        return file == null ? empty() : file.document();
    }

    /** Returns what the changes took out, and an appended save would leave readable. */
    public List<Removal> removals() {
        return overlay.removals;
    }

    /** Returns the PDF version, such as 1.7: the header's, or the catalog's where that is later. */
    public String version() {
        String header = file == null ? NEW_VERSION : file.header().versionOrDefault();
        String stated = name(catalog().get("Version"));
        return Header.isVersion(stated) && stated.compareTo(header) > 0 ? stated : header;
    }

    public Edit edit() {
        return new Edit(this);
    }

    @Override
    Value object(int number) {
        Value changed = overlay.get(number);
        if (changed != null) {
            return changed;
        }
        return file == null ? Null.NULL : file.objects().object(number);
    }

    /** Returns how the file is encrypted, or null. */
    public @Nullable Security security() {
        return file == null ? null : file.objects().security();
    }

    @Nullable
    PdfFile file() {
        return file;
    }

    Update update(PdfFile earlier) {
        return new Update(earlier.objects().structure(), earlier.survey(), overlay.objects(), trailer);
    }

    Overlay overlay() {
        return overlay;
    }

    int nextNumber() {
        return nextNumber;
    }
}
