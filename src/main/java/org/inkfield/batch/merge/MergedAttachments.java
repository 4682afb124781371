package org.inkfield.batch.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.attachment.EmbeddedFiles;
import org.inkfield.attachment.Invoice;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.assembly.Copier;
import org.inkfield.problem.Message;

/** The files that the rows embed. One that several rows have is written once, and others of one name are told apart. */
final class MergedAttachments {
    private final PackedWriter writer;
    private final Map<Value, Value> files = new LinkedHashMap<>();
    private final List<Value> associated = new ArrayList<>();
    private final Set<List<Value>> written = new HashSet<>();
    private boolean hasRows;

    MergedAttachments(PackedWriter writer) {
        this.writer = writer;
    }

    /** The metadata of a file can announce one invoice, and a program would book only that. */
    static void requireNoInvoice(Document row, Document base) {
        for (EmbeddedFiles.Entry file : EmbeddedFiles.list(row, row.catalog())) {
            if (Invoice.isFileName(file.name()) && base.resolve(file.specification()) == Null.NULL) {
                throw Refusals.unsupported(Message.of("attachment.merged-invoice"));
            }
        }
    }

    void add(Copier copier, String prefix) throws IOException {
        Document row = copier.source();
        List<Value> related = new ArrayList<>(
                row.array(row.catalog().get(EmbeddedFiles.ASSOCIATED)).items());
        for (EmbeddedFiles.Entry file : EmbeddedFiles.list(row, row.catalog())) {
            boolean isRelated = related.remove(file.specification());
            Stream content = file.content();
            if (written.add(List.of(file.key(), content == null ? Null.NULL : EmbeddedFiles.checksum(row, content)))) {
                Value copy = copy(file, copier, prefix);
                associated.addAll(isRelated ? List.of(copy) : List.of());
            }
        }
        if (!hasRows) {
            related.forEach(unlisted -> associated.add(copier.copy(unlisted)));
        }
        hasRows = true;
    }

    private Value copy(EmbeddedFiles.Entry file, Copier copier, String prefix) throws IOException {
        if (!files.containsKey(file.key())) {
            Value copy = copier.copy(file.specification());
            files.put(file.key(), copy);
            return copy;
        }
        String name = prefix + "-" + file.name();
        Reference renamed = writer.reserve();
        writer.write(renamed, copier.copy(EmbeddedFiles.named(copier.source().dictionary(file.specification()), name)));
        files.put(ByteString.ofText(name), renamed);
        return renamed;
    }

    /** Returns the merged file's catalog with the files in it. */
    Dictionary finish(Dictionary catalog) {
        Dictionary names =
                EmbeddedFiles.inNames(catalog.get("Names") instanceof Dictionary kept ? kept : Dictionary.EMPTY, files);
        return catalog.with("Names", names.isEmpty() ? Null.NULL : names)
                .with(EmbeddedFiles.ASSOCIATED, associated.isEmpty() ? Null.NULL : Array.of(associated));
    }
}
