package org.inkfield.page.structure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.NameTree;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The structure tree of merged copies: each copy's elements in turn, and its part of the parent tree. ISO 32000-2, 14.7. */
public final class MergedStructure {
    /** Tags may take this many of the 8,388,607 objects that Acrobat reads in one file. */
    private static final long MOST_ELEMENTS = 2_000_000;

    private static final int ID_BASE = 10_000_000;
    private static final List<String> PARENT_KEYS = List.of("StructParent", "StructParents");

    private final PackedWriter writer;
    private long copies;
    private final boolean needsOneDocument;
    private final List<Reference> idLeaves = new ArrayList<>();
    private final Consumer<Warning> warnings;
    private final List<Value> kids = new ArrayList<>();
    private final List<Reference> leaves = new ArrayList<>();
    private final Dictionary.Builder entries = Dictionary.builder().name("Type", StructureReader.ROOT);
    private @Nullable Reference root;
    private @Nullable Reference document;
    private Value namespace = Null.NULL;
    private int added;
    private boolean decided;
    private int nextKey;

    /** PDF/UA-2 wants one Document element, which then holds those of the copies. */
    public MergedStructure(PackedWriter writer, long copies, boolean needsOneDocument, Consumer<Warning> warnings) {
        this.needsOneDocument = needsOneDocument;
        this.writer = writer;
        this.copies = copies;
        this.warnings = warnings;
    }

    /** Corrects the number of copies, which counts until the first has come. */
    public void expect(long count) {
        copies = count;
    }

    /** Returns what to add to the next source's keys in the parent tree, or -1 if the merged file has no tags. */
    public int keyOffset(Document source) {
        if (!decided && source.catalog().has(StructureReader.ROOT)) {
            long most = MOST_ELEMENTS / Math.max(1, new StructureReader(source, source.catalog()).objectCount());
            if (copies <= most) {
                root = writer.reserve();
                document = needsOneDocument ? writer.reserve() : null;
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

    /** Lets a source's top elements name its language, where the merged file has another. */
    public static void keepLanguage(Edit source, String merged) {
        String own = source.text(source.catalog().get("Lang"));
        if (own.isEmpty() || own.equals(merged)) {
            return;
        }
        for (Value kid : StructureReader.kidsOf(
                source, source.dictionary(source.catalog().get(StructureReader.ROOT)))) {
            if (kid instanceof Reference top && !source.dictionary(top).has("Lang")) {
                source.put(top, source.dictionary(top).with("Lang", ByteString.ofText(own)));
            }
        }
    }

    /** Returns whether an entry of the catalog is one that {@link #finish} makes. */
    public static boolean isMadeAnew(String key) {
        return key.equals(StructureReader.ROOT) || key.equals("MarkInfo");
    }

    public boolean isKept() {
        return root != null;
    }

    /** Returns the length of the longest array that grows with the copies. */
    public int longestList() {
        return kids.size();
    }

    /** Returns what the next source's identifiers begin with, which keeps them unique and in order. */
    public String idPrefix() {
        return Integer.toString(ID_BASE + added + 1).substring(1) + ".";
    }

    /** Returns an element with a prefix to its identifier, or attributes with one to each header that they name. */
    public static Dictionary withIdPrefix(Resolver resolver, Dictionary original, String prefix) {
        if (original.has("ID") && original.has("S") && resolver.resolve(original.get("ID")) instanceof ByteString id) {
            return original.with("ID", prefixed(prefix, id));
        }
        if (!original.has("Headers")) {
            return original;
        }
        List<Value> headers = new ArrayList<>();
        for (Value header : resolver.array(original.get("Headers"))) {
            headers.add(resolver.resolve(header) instanceof ByteString id ? prefixed(prefix, id) : header);
        }
        return original.with("Headers", Array.of(headers));
    }

    private static ByteString prefixed(String prefix, ByteString id) {
        String bytes = prefix + new String(id.bytes(), StandardCharsets.ISO_8859_1);
        return ByteString.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /**
     * Adds a source's elements, and returns the first or the null object.
     *
     * @param alias leads the source's references to an object to one of the merged file
     * @param copy returns a value of the source under the merged file's numbers
     */
    public Value add(Document source, BiConsumer<Value, Reference> alias, UnaryOperator<Value> copy)
            throws IOException {
        if (root == null) {
            return Null.NULL;
        }
        alias.accept(source.catalog().get(StructureReader.ROOT), document != null ? document : root);
        Dictionary tree = source.dictionary(source.catalog().get(StructureReader.ROOT));
        for (String key : kids.isEmpty() ? List.of("RoleMap", "ClassMap", "Namespaces") : List.<String>of()) {
            entries.put(key, copy.apply(tree.get(key)));
        }
        int first = kids.size();
        for (Value kid : StructureReader.kidsOf(source, tree)) {
            if (!source.dictionary(kid).isEmpty()) {
                namespace = kids.isEmpty() ? copy.apply(source.dictionary(kid).get("NS")) : namespace;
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
        addIds(NameTree.entries(source, tree.get("IDTree")), copy);
        added++;
        return first < kids.size() ? kids.get(first) : Null.NULL;
    }

    private void addIds(Map<Value, Value> elements, UnaryOperator<Value> copy) throws IOException {
        var sorted = new TreeMap<ByteString, Value>((one, other) -> Arrays.compareUnsigned(one.bytes(), other.bytes()));
        elements.forEach((key, element) -> {
            if (key instanceof ByteString id) {
                sorted.put(prefixed(idPrefix(), id), copy.apply(element));
            }
        });
        if (!sorted.isEmpty()) {
            List<Value> pairs = new ArrayList<>();
            sorted.forEach((id, element) -> pairs.addAll(List.of(id, element)));
            Reference leaf = writer.reserve();
            writer.write(
                    leaf,
                    Dictionary.of("Limits", Array.of(sorted.firstKey(), sorted.lastKey()))
                            .with("Names", Array.of(pairs)));
            idLeaves.add(leaf);
        }
    }

    /** Writes the root, and enters it in the catalog. */
    public void finish(Dictionary.Builder catalog) throws IOException {
        if (root != null) {
            if (document != null) {
                Dictionary.Builder whole =
                        Dictionary.builder().name("Type", "StructElem").name("S", "Document");
                writer.write(
                        document,
                        whole.put("NS", namespace)
                                .put("P", root)
                                .put("K", Array.of(kids))
                                .build());
            }
            entries.put("K", document != null ? document : Array.of(kids))
                    .put("IDTree", idLeaves.isEmpty() ? Null.NULL : Dictionary.of("Kids", Array.of(idLeaves)))
                    .put("ParentTree", NumberTree.rootOf(leaves))
                    .number("ParentTreeNextKey", nextKey);
            writer.write(root, entries.build());
            catalog.put(StructureReader.ROOT, root).put("MarkInfo", Dictionary.of("Marked", Bool.TRUE));
        }
    }
}
