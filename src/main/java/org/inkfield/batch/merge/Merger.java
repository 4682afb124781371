package org.inkfield.batch.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.conformance.Conformance;
import org.inkfield.conformance.Demands;
import org.inkfield.conformance.Faults;
import org.inkfield.conformance.LimitRules;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Document;
import org.inkfield.file.DocumentWriter;
import org.inkfield.file.Edit;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.page.assembly.Copier;
import org.inkfield.page.assembly.MergedPages;
import org.inkfield.page.structure.MergedStructure;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Writes each row's pages, fields and tags as it comes, and at the end the catalog that joins them. */
public final class Merger {
    private final PackedWriter writer;
    private final SharedObjects shared;
    private final Reference catalog;
    private final MergedPages pages;
    private final MergedFields fields;
    private final MergedStructure tags;
    private final MergedBookmarks bookmarks;
    private final Dictionary.Builder entries = Dictionary.builder().name("Type", "Catalog");
    private final MergedAttachments attachments;
    private final Document base;

    /** Those of the first row, joined by the others'. */
    private volatile Faults faults;

    private boolean hasJudgedRow;
    private final Consumer<Warning> warnings;
    private Document first;
    private Value info = Null.NULL;
    private final long rows;
    private long added;
    private int usedByFirst;
    private int rowsInEach = 1;

    /** The rows are all edits of the base, whose encryption the file keeps. */
    public Merger(Document base, long rows, OutputStream out, Consumer<Warning> warnings) throws IOException {
        this.rows = rows;
        this.warnings = warnings;
        this.base = base;
        first = base;
        faults = new Faults(base);
        writer = DocumentWriter.packed(base, out, faults.claims().allowObjectStreams());
        shared = new SharedObjects(base);
        catalog = writer.reserve();
        pages = new MergedPages(writer);
        fields = new MergedFields(writer);
        tags = new MergedStructure(writer, rows, faults.claims().pdfUaPart() > 1, warnings);
        bookmarks = new MergedBookmarks(writer);
        attachments = new MergedAttachments(writer);
    }

    /** Says how many rows each document that is added holds, as a sheet of labels holds many. */
    public void setRowsInEach(int count) {
        rowsInEach = count;
        tags.expect((rows + count - 1) / count);
    }

    /**
     * Appends a row.
     *
     * @param filled its document, whose font subsets may be yet to be written
     * @param prefix the name under which its fields go
     * @param title its bookmark
     */
    public void add(Document filled, String prefix, String title) throws IOException {
        Edit edit = filled.edit();
        List<Reference> roots = MergedFields.roots(edit);
        if (added == 0) {
            Conformance.mendCatalog(edit, faults);
        } else {
            MergedStructure.keepLanguage(edit, first.text(first.catalog().get("Lang")));
        }
        Document row = edit.commit();
        var copier = new RowCopier(row, shared, writer, tags.keyOffset(row), tags.idPrefix());
        copier.alias(row.trailer().get("Root"), catalog);
        Value page = pages.add(copier);
        fields.add(prefix, roots, copier);
        Value element = tags.add(row, copier::alias, copier::copy);
        bookmarks.add(title, page, faults.claims().pdfUaPart() > 1 ? element : Null.NULL, copier);
        attachments.add(copier, prefix);
        if (++added == 1) {
            describe(row, copier);
        }
        copier.drain();
        if (added == 1 && !tags.isKept()) {
            Demands.of(row, row.catalog()).refuseInPdfUa(Message.of("conformance.tags-left-out"), Place.NONE);
        }
        if (added <= 2) {
            requireRoom();
        }
    }

    /** The second row shows what each takes, so a file that would be too large is refused in its first moments. */
    private void requireRoom() {
        int used = writer.reserve().number();
        long fitting =
                added == 1 ? Long.MAX_VALUE : rowsInEach * (1L + (Limits.OBJECTS - usedByFirst) / (used - usedByFirst));
        usedByFirst = used;
        if (rows > fitting) {
            throw Refusals.overLimit(
                    Message.of("merge.too-many-rows").with("limit", fitting).with("rows", rows));
        }
    }

    /** Holds a filled row to the standards that it claims, and returns it for {@link #add}. */
    public Document conforming(Draft row) {
        Document filled = row.edit().commit();
        if (rows > 1) {
            MergedAttachments.requireNoInvoice(filled, base);
        }
        var own = new Faults(filled);
        Conformance.mend(row, own);
        own.requireDemands();
        if (hasJudgedRow) {
            faults.join(own);
        } else {
            faults = own;
        }
        hasJudgedRow = true;
        return row.edit().commit();
    }

    private void describe(Document row, Copier copier) {
        MergedCatalog.copy(copier, !fields.isEmpty(), entries, warnings);
        info = copier.copy(row.trailer().get("Info"));
        first = row;
    }

    /** The metadata comes last, when it is known which of its claims hold. */
    private void copyMetadata(Document row) throws IOException {
        if (!tags.isKept() && faults.claims().needTags()) {
            faults.inTags(Message.of("conformance.tags-left-out"));
        }
        if (faults.claims().pdfAPart() == 1 && Math.max(fields.count(), tags.longestList()) > LimitRules.MOST_ITEMS) {
            faults.inPdfA(LimitRules.fault());
        }
        Edit edit = row.edit();
        faults.withdraw(edit, true, warnings);
        var copier = new Copier(edit.commit(), writer);
        entries.put("Metadata", copier.copy(edit.catalog().get("Metadata")));
        copier.drain();
    }

    /** Ends the file. The document holds the font subsets that the rows refer to. */
    public void finish(Document fonts) throws IOException {
        var copier = new RowCopier(fonts, shared, writer, -1, "");
        shared.promised().forEach(copier::enqueue);
        copier.drain();
        Conformance.judgeFonts(fonts, faults);
        copyMetadata(first);
        entries.put("Pages", pages.finish())
                .put(FormDictionary.KEY, fields.finish())
                .put("Outlines", bookmarks.finish());
        tags.finish(entries);
        writer.write(catalog, attachments.finish(entries.build()));
        writer.finish(Dictionary.of("Root", catalog).with("Info", info));
    }
}
