package org.inkfield.batch.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Document;
import org.inkfield.file.DocumentWriter;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.assembly.Copier;
import org.inkfield.page.assembly.MergedPages;
import org.inkfield.page.structure.MergedStructure;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Writes each row's pages, fields and tags as it comes, and at the end the catalog that joins them. */
public final class Merger {
    private static final List<String> KEPT_IN_CATALOG = List.of(
            "Version", "Extensions", "Lang", "ViewerPreferences", "PageLayout", "OCProperties", "OutputIntents", "URI");

    private final PackedWriter writer;
    private final SharedObjects shared;
    private final Reference catalog;
    private final MergedPages pages;
    private final MergedFields fields;
    private final MergedStructure tags;
    private final MergedBookmarks bookmarks;
    private final Dictionary.Builder entries = Dictionary.builder().name("Type", "Catalog");
    private Value info = Null.NULL;
    private final long rows;
    private long added;
    private int usedByFirst;

    /** The rows are all edits of the base, whose encryption the file keeps. */
    public Merger(Document base, long rows, OutputStream out, Consumer<Warning> warnings) throws IOException {
        this.rows = rows;
        writer = DocumentWriter.packed(base, out);
        shared = new SharedObjects(base);
        catalog = writer.reserve();
        pages = new MergedPages(writer);
        fields = new MergedFields(writer);
        tags = new MergedStructure(writer, rows, warnings);
        bookmarks = new MergedBookmarks(writer);
    }

    /**
     * Appends a row.
     *
     * @param row its document, whose font subsets may be yet to be written
     * @param prefix the name under which its fields go
     * @param title its bookmark
     */
    public void add(Document row, String prefix, String title) throws IOException {
        var copier = new RowCopier(row, shared, writer, tags.keyOffset(row));
        copier.alias(row.trailer().get("Root"), catalog);
        bookmarks.add(title, pages.add(copier));
        fields.add(prefix, copier);
        tags.add(row, copier::alias, copier::copy);
        if (++added == 1) {
            describe(row, copier);
        }
        copier.drain();
        if (added <= 2) {
            requireRoom();
        }
    }

    /** The second row shows what each takes, so a file that would be too large is refused in its first moments. */
    private void requireRoom() {
        int used = writer.reserve().number();
        long fitting = added == 1 ? Long.MAX_VALUE : 1 + (Limits.OBJECTS - usedByFirst) / (used - usedByFirst);
        usedByFirst = used;
        if (rows > fitting) {
            throw Refusals.overLimit(
                    Message.of("merge.too-many-rows").with("limit", fitting).with("rows", rows));
        }
    }

    private void describe(Document row, Copier copier) {
        for (String key : KEPT_IN_CATALOG) {
            entries.put(key, copier.copy(row.catalog().get(key)));
        }
        // Fields' formats may call functions that the document defines.
        Value scripts = row.dictionary(row.catalog().get("Names")).get("JavaScript");
        if (scripts != Null.NULL && !fields.isEmpty()) {
            entries.put("Names", Dictionary.of("JavaScript", copier.copy(scripts)));
        }
        info = copier.copy(row.trailer().get("Info"));
    }

    /** Ends the file. The document holds the font subsets that the rows refer to. */
    public void finish(Document fonts) throws IOException {
        var copier = new RowCopier(fonts, shared, writer, -1);
        shared.promised().forEach(copier::enqueue);
        copier.drain();
        entries.put("Pages", pages.finish())
                .put(FormDictionary.KEY, fields.finish())
                .put("Outlines", bookmarks.finish());
        tags.finish(entries);
        writer.write(catalog, entries.build());
        writer.finish(Dictionary.of("Root", catalog).with("Info", info));
    }
}
