package org.inkfield.page.structure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The structure tree of merged copies: each copy's elements in turn, and its part of the parent tree. ISO 32000-2, 14.7. */
public final class MergedStructure {
    /** Tags may take this many of the 8,388,607 objects that Acrobat reads in one file. */
    private static final long MOST_ELEMENTS = 2_000_000;

    private static final List<String> PARENT_KEYS = List.of("StructParent", "StructParents");

    private final PackedWriter writer;
    private final long copies;
    private final Consumer<Warning> warnings;
    private final List<Value> kids = new ArrayList<>();
    private final List<Reference> leaves = new ArrayList<>();
    private final Dictionary.Builder entries = Dictionary.builder().name("Type", StructureReader.ROOT);
    private @Nullable Reference root;
    private boolean decided;
    private int nextKey;

    public MergedStructure(PackedWriter writer, long copies, Consumer<Warning> warnings) {
        this.writer = writer;
        this.copies = copies;
        this.warnings = warnings;
    }

    /** Returns what to add to the next source's keys in the parent tree, or -1 if the merged file has no tags. */
    public int keyOffset(Document source) {
        if (!decided && source.catalog().has(StructureReader.ROOT)) {
            long most = MOST_ELEMENTS / Math.max(1, new StructureReader(source, source.catalog()).objectCount());
            if (copies <= most) {
                root = writer.reserve();
            } else {
                warnings.accept(new Warning(
                        Warning.Kind.PAGE, Message.of("merge.tags-left-out").with("limit", most)));
            }
        }
        decided = true;
        return root == null ? -1 : nextKey;
    }

    /** Returns an object's entries with an offset added to its key in the parent tree, or without the key for -1. */
    public static Dictionary withKeyOffset(Dictionary original, int offset) {
        Dictionary shifted = original;
        for (String key : PARENT_KEYS) {
            if (shifted.get(key) instanceof Int number) {
                shifted = shifted.with(key, offset < 0 ? Null.NULL : new Int(number.longValue() + offset));
            }
        }
        return shifted;
    }

    /**
     * Adds a source's elements.
     *
     * @param alias leads the source's references to an object to one of the merged file
     * @param copy returns a value of the source under the merged file's numbers
     */
    public void add(Document source, BiConsumer<Value, Reference> alias, UnaryOperator<Value> copy) throws IOException {
        if (root == null) {
            return;
        }
        alias.accept(source.catalog().get(StructureReader.ROOT), root);
        Dictionary tree = source.dictionary(source.catalog().get(StructureReader.ROOT));
        for (String key : kids.isEmpty() ? List.of("RoleMap", "ClassMap", "Namespaces") : List.<String>of()) {
            entries.put(key, copy.apply(tree.get(key)));
        }
        for (Value kid : StructureReader.kidsOf(source, tree)) {
            if (!source.dictionary(kid).isEmpty()) {
                kids.add(copy.apply(kid));
            }
        }
        var parents = new TreeMap<Integer, Value>();
        NumberTree.read(source, tree.get("ParentTree"))
                .entries()
                .tailMap(0)
                .forEach((key, value) -> parents.put(key + nextKey, copy.apply(value)));
        if (!parents.isEmpty()) {
            Reference leaf = writer.reserve();
            writer.write(leaf, NumberTree.leaf(parents));
            leaves.add(leaf);
            nextKey = parents.lastKey() + 1;
        }
    }

    /** Writes the root, and enters it in the catalog. */
    public void finish(Dictionary.Builder catalog) throws IOException {
        if (root != null) {
            entries.put("K", Array.of(kids))
                    .put("ParentTree", NumberTree.rootOf(leaves))
                    .number("ParentTreeNextKey", nextKey);
            writer.write(root, entries.build());
            catalog.put(StructureReader.ROOT, root).put("MarkInfo", Dictionary.of("Marked", Bool.TRUE));
        }
    }
}
