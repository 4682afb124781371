package org.inkfield.batch.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.assembly.Copier;

/**
 * The merged form. Fields of one name share their value, so each row's go under a parent of their own. XFA is left out,
 * as it describes one copy only. ISO 32000-2, 12.7.4.2.
 */
final class MergedFields {
    private static final int MOST_ANCESTORS = 64;

    private final PackedWriter writer;
    private final List<Reference> parents = new ArrayList<>();
    private final Dictionary.Builder form = Dictionary.builder();

    MergedFields(PackedWriter writer) {
        this.writer = writer;
    }

    boolean isEmpty() {
        return parents.isEmpty();
    }

    void add(String prefix, Copier copier) throws IOException {
        Document row = copier.source();
        Dictionary original = row.dictionary(row.catalog().get("AcroForm"));
        var roots = new LinkedHashSet<Value>();
        row.array(original.get("Fields")).forEach(field -> roots.add(topAncestor(row, field)));
        roots.removeIf(field -> row.dictionary(field).isEmpty());
        if (roots.isEmpty()) {
            return;
        }
        Reference parent = writer.reserve();
        var kids = new ArrayList<Reference>();
        for (Value field : roots) {
            kids.add(copier.replace(field, row.dictionary(field), Dictionary.of("Parent", parent)));
        }
        writer.write(
                parent,
                Dictionary.builder()
                        .text("T", prefix)
                        .put("Kids", Array.of(kids))
                        .build());
        for (String key : isEmpty() ? List.of("DA", "DR", "Q", "NeedAppearances") : List.<String>of()) {
            form.put(key, copier.copy(original.get(key)));
        }
        parents.add(parent);
    }

    /** Some producers list widgets in /Fields instead of their parents. */
    private static Value topAncestor(Document row, Value field) {
        Value top = field;
        for (int depth = 0; depth < MOST_ANCESTORS; depth++) {
            Value parent = row.dictionary(top).get("Parent");
            if (row.dictionary(parent).isEmpty()) {
                break;
            }
            top = parent;
        }
        return top;
    }

    Value finish() throws IOException {
        if (isEmpty()) {
            return Null.NULL;
        }
        Reference label = writer.reserve();
        writer.write(label, form.put("Fields", Array.of(parents)).build());
        return label;
    }
}
