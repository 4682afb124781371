package org.inkfield.page.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.NameTree;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work's additions to the structure tree: new elements, and the way back to them from content. A document
 * takes one of these at a time, from {@link #of} to {@link #flush}. ISO 32000-2, 14.7.2 and 14.7.5.4.
 */
public final class StructureTree {
    private static final Set<String> GROUPS = Set.of("Document", "Part", "Art", "Sect");
    private static final int DEEPEST = 256;

    private final Edit edit;
    private final Reference root;
    private final NumberTree parents;
    private final Map<Integer, List<Value>> claims = new LinkedHashMap<>();
    private final Map<Reference, List<Value>> changedKids = new LinkedHashMap<>();
    private final Map<Value, Value> identified = new LinkedHashMap<>();
    private int nextKey;

    private StructureTree(Edit edit, Reference root) {
        this.edit = edit;
        this.root = root;
        Dictionary tree = edit.dictionary(root);
        this.parents = NumberTree.read(edit, tree.get("ParentTree"));
        this.nextKey = Math.max(parents.firstFreeKey(), edit.integer(tree.get("ParentTreeNextKey"), 0));
    }

    /** Returns the document's tree, or null if it is not a tagged one. */
    public static @Nullable StructureTree ifTagged(Edit edit) {
        return new StructureReader(edit, edit.catalog()).isTagged() ? of(edit) : null;
    }

    /** Returns the document's tree, after making the document a tagged one if it is not. */
    public static StructureTree of(Edit edit) {
        if (!new StructureReader(edit, edit.catalog()).isTagged()) {
            Reference root = edit.reserve();
            Reference document = edit.add(Dictionary.builder()
                    .name("Type", "StructElem")
                    .name("S", "Document")
                    .put("P", root)
                    .build());
            edit.put(
                    root,
                    Dictionary.builder()
                            .name("Type", StructureReader.ROOT)
                            .put("K", document)
                            .build());
            edit.setCatalog(edit.catalog()
                    .with(StructureReader.ROOT, root)
                    .with("MarkInfo", Dictionary.of("Marked", Bool.TRUE)));
        }
        return new StructureTree(edit, (Reference) edit.catalog().get(StructureReader.ROOT));
    }

    /** Returns an action that leads to an element, and to a place for viewers that know no better. ISO 32000-2, 12.3.2.3. */
    public static Dictionary goTo(Array destination, Value element) {
        return Dictionary.builder()
                .name("S", "GoTo")
                .put("D", destination)
                .put("SD", destination.with(0, element))
                .build();
    }

    /** Tells readers that do not know a type which other it resembles. ISO 32000-2, 14.7.3. */
    public static void mapRole(Edit edit, String type, String role) {
        if (edit.catalog().get(StructureReader.ROOT) instanceof Reference root) {
            Dictionary roles = edit.dictionary(edit.dictionary(root).get("RoleMap"));
            if (!roles.has(type)) {
                edit.put(root, edit.dictionary(root).with("RoleMap", roles.with(type, new Name(role))));
            }
        }
    }

    /** Frees the key of an annotation that is going, and returns its tag, or null if it has none. */
    public @Nullable AnnotationTag release(Reference annotation) {
        int key = edit.integer(edit.dictionary(annotation).get("StructParent"), -1);
        Array kids = StructureReader.kidsOf(edit, edit.dictionary(parents.get(key)));
        // Pages copied from another file bring keys that mean something else here.
        for (int i = 0; key >= 0 && i < kids.size(); i++) {
            if (parents.get(key) instanceof Reference owner
                    && edit.dictionary(kids.get(i)).get("Obj").equals(annotation)) {
                parents.put(key, Null.NULL);
                return new AnnotationTag(this, owner, i);
            }
        }
        return null;
    }

    /** Returns the /StructParent for an annotation that belongs to an element. */
    int claim(Reference element) {
        parents.put(nextKey, element);
        return nextKey++;
    }

    /** Notes that a page's marked content belongs to an element. The page may get a /StructParents entry. */
    void claim(Reference page, int markedContentId, Reference element) {
        List<Value> owners = owners(page);
        while (owners.size() <= markedContentId) {
            owners.add(Null.NULL);
        }
        owners.set(markedContentId, element);
    }

    /** Returns the lowest marked-content identifier above those that the tree knows on a page. */
    public int firstFreeId(Reference page) {
        return owners(page).size();
    }

    private List<Value> owners(Reference page) {
        Dictionary dictionary = edit.dictionary(page);
        int key = edit.integer(dictionary.get("StructParents"), -1);
        if (key < 0 || edit.resolve(parents.get(key)) instanceof Dictionary) {
            key = nextKey;
            edit.put(page, dictionary.with("StructParents", new Int(key)));
        }
        nextKey = Math.max(nextKey, key + 1);
        return claims.computeIfAbsent(
                key, known -> new ArrayList<>(edit.array(parents.get(known)).items()));
    }

    /** Returns a new element at the end of the document. */
    public Element append(String type) {
        List<Value> kids = kids(root);
        boolean hasDocument = kids.size() == 1 && isGroup(kids.get(0));
        Reference parent = hasDocument ? (Reference) kids.get(0) : root;
        return insert(type, parent, kids(parent).size());
    }

    /** Returns a new element that is read after the block with a page's last content, or else at the end. */
    public Element appendOn(Reference page, String type) {
        List<Value> owners = owners(page);
        Value last = Null.NULL;
        for (int i = owners.size() - 1; i >= 0 && last == Null.NULL; i--) {
            last = owners.get(i);
        }
        for (int depth = 0; depth < DEEPEST && last instanceof Reference; depth++) {
            Value parent = edit.dictionary(last).get("P");
            int index = isGroup(parent) ? kids((Reference) parent).lastIndexOf(last) : -1;
            if (index >= 0) {
                return insert(type, (Reference) parent, index + 1);
            }
            last = parent;
        }
        return append(type);
    }

    /** Gives an element an identifier, which its object number makes unique. ISO 32000-2, 14.7.2. */
    public void identify(Element element) {
        ByteString id = ByteString.ofText("inkfield-" + element.reference().number());
        element.with("ID", id);
        identified.put(id, element.reference());
    }

    private Value idTree(Value earlier) {
        Map<ByteString, Value> all = new TreeMap<>((one, other) -> Arrays.compareUnsigned(one.bytes(), other.bytes()));
        for (Map<Value, Value> elements : List.of(NameTree.entries(edit, earlier), identified)) {
            elements.forEach((key, element) -> {
                if (key instanceof ByteString id) {
                    all.put(id, element);
                }
            });
        }
        identified.clear();
        List<Value> pairs = new ArrayList<>();
        all.forEach((id, element) -> pairs.addAll(List.of(id, element)));
        return edit.add(Dictionary.of("Names", Array.of(pairs)));
    }

    private Element insert(String type, Reference parent, int index) {
        var element = new Element(this, type, parent);
        changedKids.computeIfAbsent(parent, this::kids).add(index, element.reference());
        return element;
    }

    private boolean isGroup(Value element) {
        String type = edit.name(edit.dictionary(element).get("S"));
        String role =
                edit.name(edit.dictionary(edit.dictionary(root).get("RoleMap")).get(type));
        return element instanceof Reference && (GROUPS.contains(type) || GROUPS.contains(role));
    }

    private List<Value> kids(Reference element) {
        List<Value> changed = changedKids.get(element);
        return changed != null
                ? changed
                : new ArrayList<>(
                        StructureReader.kidsOf(edit, edit.dictionary(element)).items());
    }

    Edit edit() {
        return edit;
    }

    /** Writes everything but the new elements themselves; see {@link Element#write}. */
    public void flush() {
        changedKids.forEach(
                (parent, kids) -> edit.put(parent, edit.dictionary(parent).with("K", Array.of(kids))));
        changedKids.clear();
        claims.forEach((key, owners) -> {
            Array array = Array.of(owners);
            if (parents.get(key) instanceof Reference known) {
                edit.put(known, array);
            } else {
                parents.put(key, edit.add(array));
            }
        });
        claims.clear();
        Dictionary before = edit.dictionary(root);
        Dictionary after = before.with("ParentTree", parents.flush(edit)).with("ParentTreeNextKey", new Int(nextKey));
        after = identified.isEmpty() ? after : after.with("IDTree", idTree(before.get("IDTree")));
        if (!after.equals(before)) {
            edit.put(root, after);
        }
    }
}
