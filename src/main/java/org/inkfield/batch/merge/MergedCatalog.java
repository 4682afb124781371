package org.inkfield.batch.merge;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.attachment.EmbeddedFiles;
import org.inkfield.conformance.Demands;
import org.inkfield.conformance.Faults;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Document;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Value;
import org.inkfield.page.assembly.Copier;
import org.inkfield.page.structure.MergedStructure;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** What the merged file says of itself. That is what its first row says, less what would be wrong of many. ISO 32000-2, 7.7.2. */
final class MergedCatalog {
    /** Made anew, or of signatures, whose loss has a warning of its own. */
    private static final Set<String> NOT_COPIED = Set.of(
            "Pages",
            "Outlines",
            "Metadata",
            "Names",
            "Perms",
            "DSS",
            "Legal",
            "NeedsRendering",
            Faults.KEY,
            Demands.KEY,
            EmbeddedFiles.ASSOCIATED,
            FormDictionary.KEY);

    private MergedCatalog() {}

    /** Copies the entries but for the metadata and the tags' root, and names each part that is left out. */
    static void copy(Copier copier, boolean hasFields, Dictionary.Builder entries, Consumer<Warning> warnings) {
        Document row = copier.source();
        Dictionary catalog = row.catalog();
        Set<Message> leftOut = new LinkedHashSet<>();
        for (String key : catalog.keys()) {
            Value value = catalog.get(key);
            switch (key) {
                case "PageLabels" -> leftOut.add(Message.of("merge.part-page-labels"));
                case "Threads" -> addIf(!row.array(value).isEmpty(), Message.of("merge.part-articles"), leftOut);
                default -> {
                    // Scripts name fields, and those have been renamed or flattened.
                    if (key.equals("AA")
                            || (key.equals("OpenAction")
                                    && row.dictionary(value).has("JS"))) {
                        addIf(!row.dictionary(value).isEmpty(), Message.of("merge.part-actions"), leftOut);
                    } else if (!NOT_COPIED.contains(key) && !MergedStructure.isMadeAnew(key)) {
                        entries.put(key, copier.copy(value));
                    }
                }
            }
        }
        // Fields' formats may call functions that the document defines.
        Dictionary names = EmbeddedFiles.inNames(row.dictionary(catalog.get("Names")), Map.of());
        Dictionary kept = hasFields ? names : names.without("JavaScript");
        entries.put("Names", kept.isEmpty() ? Null.NULL : copier.copy(kept));
        addIf(FormDictionary.of(row, catalog).has("XFA"), Message.of("merge.part-xfa"), leftOut);
        for (Message part : leftOut) {
            warnings.accept(
                    new Warning(Warning.Kind.PAGE, Message.of("merge.left-out").with("part", part)));
        }
    }

    private static void addIf(boolean isThere, Message part, Set<Message> leftOut) {
        if (isThere) {
            leftOut.add(part);
        }
    }
}
