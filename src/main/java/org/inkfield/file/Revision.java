package org.inkfield.file;

import java.util.Objects;
import java.util.Set;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.file.xref.BrokenStructure;
import org.inkfield.file.xref.Structure;
import org.inkfield.file.xref.Tail;
import org.inkfield.inspection.Finding;
import org.inkfield.io.Source;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A file as it stood after one of its saves, read as if nothing followed. It tells nobody of its repairs, and answers
 * whether other readers might see something else. ISO 32000-2, 7.5.6.
 */
public final class Revision implements AutoCloseable {
    /** Harmless in an honest file, but readers differ on them. */
    private static final Set<String> AMBIGUOUS = Set.of("syntax.duplicate-key", "syntax.missing-endstream");

    private final PdfFile file;
    private final Document origin;
    private final @Nullable Document pending;

    private Revision(PdfFile file, Document origin, @Nullable Document pending) {
        this.pending = pending;
        this.file = file;
        this.origin = origin;
    }

    /** Returns the whole of an open file, which stays open when the revision is closed. */
    public static Revision of(PdfFile file) {
        return prefix(file.objects().source(), file.objects().source().length(), file.document());
    }

    /** Returns the whole of a file that a document was saved as, and takes the source over. */
    public static Revision ofSaved(Source source, Document document) {
        PdfFile file = PdfFile.open(source, "", document.security(), false, warning -> {});
        return new Revision(file, file.document(), null);
    }

    /** Returns the revision that an appended save of a changed file would make. The file stays open. */
    public static Revision pending(Document changed) {
        Revision stored = of(Objects.requireNonNull(changed.file()));
        return new Revision(stored.file, stored.origin, changed);
    }

    /** Returns whether it is not written yet, so that its bytes are still those of the revision before. */
    public boolean isPending() {
        return pending != null;
    }

    /** Returns the earlier revision that ends at an offset, or refuses bytes that are no PDF. */
    public Revision upTo(long end) {
        return prefix(source(), end, origin);
    }

    private static Revision prefix(Source source, long end, Document origin) {
        return new Revision(
                PdfFile.open(new Prefix(source, end), "", origin.security(), false, warning -> {}), origin, null);
    }

    public Document document() {
        return pending != null ? pending : file.document();
    }

    public Source source() {
        return file.objects().source();
    }

    /** Returns whether the bytes are not the file's own, because a conversion of its line ends was undone. */
    public boolean isConverted() {
        return hasRepair(origin, "syntax.converted-line-ends");
    }

    private static boolean hasRepair(Document document, String code) {
        return document.repairs().stream().map(Warning::code).anyMatch(code::equals);
    }

    /** Returns whether the objects were found by the file's own cross-references. */
    public boolean isSound() {
        return structure().isSound() && !hasRepair(document(), "syntax.joined-files");
    }

    /** Returns where the newest cross-reference section begins. */
    public long lastSection() {
        return structure().origin() + structure().lastSection();
    }

    /** Returns whether it ends as a save does, with nothing but white space after %%EOF. */
    public boolean isComplete() {
        try {
            var cursor =
                    new Cursor(source(), Tail.read(source(), Reporter.SILENT).position());
            cursor.take("startxref");
            cursor.skipSpace();
            cursor.unsigned();
            cursor.skipSpace();
            return cursor.take("%%EOF") && isBlankFrom(cursor.position());
        } catch (BrokenStructure none) {
            return false;
        }
    }

    /** Returns whether only white space follows an offset. */
    public boolean isBlankFrom(long offset) {
        var cursor = new Cursor(source(), offset);
        cursor.skipSpace();
        return cursor.peek() < 0;
    }

    /** Returns whether any of what has been read so far, from an offset on, was damaged or can be read in two ways. */
    public boolean hasDoubtsFrom(long offset) {
        return file.objects().gate().findings().stream()
                .filter(finding -> finding.offset() >= offset)
                .anyMatch(finding ->
                        finding.severity() != Finding.Severity.HARMLESS || AMBIGUOUS.contains(finding.code()));
    }

    /** Returns whether a reference leads to its object also for readers that mind generations and /Size. */
    public boolean isExact(Reference reference) {
        int number = reference.number();
        if (pending != null && pending.overlay().get(number) != null) {
            return true;
        }
        return structure().table().generation(number) == reference.generation()
                && file.objects().referenceTo(number).equals(reference)
                && number < document().integer(structure().trailer().get("Size"), Integer.MAX_VALUE);
    }

    /** Returns whether the streams of two revisions of a file are the very same bytes of it. */
    public static boolean shareData(Stream one, Stream other) {
        return one.data() instanceof StoredData first
                && other.data() instanceof StoredData second
                && first.isAt(second);
    }

    private Structure structure() {
        return file.objects().structure();
    }

    @Override
    public void close() {
        file.close();
    }

    /** The first bytes of a source, which stays open. */
    private record Prefix(Source whole, long length) implements Source {
        @Override
        public String name() {
            return whole.name();
        }

        @Override
        public int read(long position, byte[] into, int offset, int count) {
            return position >= length
                    ? 0
                    : whole.read(position, into, offset, (int) Math.min(count, length - position));
        }

        @Override
        public void close() {}
    }
}
