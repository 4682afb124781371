package org.inkfield.batch.merge;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Reference;
import org.inkfield.object.Trees;
import org.inkfield.object.Value;
import org.inkfield.page.structure.StructureTree;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The merged structure tree: each row's elements in turn, and its part of the parent tree. ISO 32000-2, 14.7. */
final class MergedStructure {
    /** Tags may take this many of the 8,388,607 objects that Acrobat reads in one file. */
    private static final long MOST_ELEMENTS = 2_000_000;

    private final PackedWriter writer;
    private final long rows;
    private final Consumer<Warning> warnings;
    private final List<Value> kids = new ArrayList<>();
    private final List<Reference> leaves = new ArrayList<>();
    private final Dictionary.Builder entries = Dictionary.builder().name("Type", "StructTreeRoot");
    private @Nullable Reference root;
    private boolean decided;
    private int nextKey;

    MergedStructure(PackedWriter writer, long rows, Consumer<Warning> warnings) {
        this.writer = writer;
        this.rows = rows;
        this.warnings = warnings;
    }

    /** Returns what to add to the row's keys in the parent tree, or -1 if the file has no tags. */
    int keyOffset(Document row) {
        if (!decided && row.catalog().has("StructTreeRoot")) {
            long most = MOST_ELEMENTS / Math.max(1, countElements(row));
            if (rows <= most) {
                root = writer.reserve();
            } else {
                warnings.accept(new Warning(
                        Warning.Kind.PAGE,
                        "",
                        "One file cannot hold the accessibility tags of more than " + most
                                + " copies, so they were left out. Split the run with --rows to keep them."));
            }
        }
        decided = true;
        return root == null ? -1 : nextKey;
    }

    private static int countElements(Document row) {
        var seen = new HashSet<Reference>();
        var waiting = new ArrayDeque<>(List.of(row.catalog().get("StructTreeRoot")));
        for (Value next = waiting.poll(); next != null; next = waiting.poll()) {
            if (next instanceof Reference reference && !seen.add(reference)) {
                continue;
            }
            waiting.addAll(row.array(next).items());
            if (row.dictionary(next).has("K")) {
                waiting.add(row.dictionary(next).get("K"));
            }
        }
        return seen.size();
    }

    void add(Copier copier) throws IOException {
        Document row = copier.row();
        if (root == null) {
            return;
        }
        copier.alias(row.catalog().get("StructTreeRoot"), root);
        Dictionary tree = row.dictionary(row.catalog().get("StructTreeRoot"));
        for (String key : kids.isEmpty() ? List.of("RoleMap", "ClassMap", "Namespaces") : List.<String>of()) {
            entries.put(key, copier.copy(tree.get(key)));
        }
        for (Value kid : StructureTree.kidsOf(row, tree)) {
            if (!row.dictionary(kid).isEmpty()) {
                kids.add(copier.copy(kid));
            }
        }
        var parents = new TreeMap<Integer, Value>();
        Trees.entries(row, tree.get("ParentTree"), "Nums")
                .forEach((key, value) -> parents.put(row.integer(key, -1), value));
        var pairs = new ArrayList<Value>();
        parents.tailMap(0)
                .forEach((key, value) -> pairs.addAll(List.of(new Int((long) key + nextKey), copier.copy(value))));
        if (!pairs.isEmpty()) {
            Reference leaf = writer.reserve();
            Array limits = Array.of(pairs.get(0), pairs.get(pairs.size() - 2));
            writer.write(leaf, Dictionary.of("Limits", limits).with("Nums", Array.of(pairs)));
            leaves.add(leaf);
            nextKey += parents.lastKey() + 1;
        }
    }

    void finish(Dictionary.Builder catalog) throws IOException {
        if (root != null) {
            entries.put("K", Array.of(kids))
                    .put("ParentTree", Dictionary.of(leaves.isEmpty() ? "Nums" : "Kids", Array.of(leaves)))
                    .number("ParentTreeNextKey", nextKey);
            writer.write(root, entries.build());
            catalog.put("StructTreeRoot", root).put("MarkInfo", Dictionary.of("Marked", Bool.TRUE));
        }
    }
}
