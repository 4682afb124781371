package org.inkfield.form.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leaves of the tree of fields: down from /Fields, and up from the widgets on the pages, which /Fields often
 * misses. ISO 32000-2, 12.7.4.1.
 */
final class FieldTree {
    /** Where a widget stands: its page and its place in that page's /Annots. */
    record Spot(int page, int order, PageGeometry geometry) {}

    private record Branch(Slot slot, Value value, @Nullable FieldNode parent) {}

    private static final int MOST_WIDGETS = 1_000_000;

    private final Resolver resolver;
    private final Map<Reference, FieldNode> nodes = new HashMap<>();
    private final Set<Reference> walked = new HashSet<>();
    private final List<FieldNode> leaves = new ArrayList<>();
    private final IdentityHashMap<FieldNode, Spot> spots = new IdentityHashMap<>();
    private int listedLeaves;

    private FieldTree(Resolver resolver) {
        this.resolver = resolver;
    }

    static FieldTree read(Resolver resolver, Slot formSlot, Dictionary form, PageTree pages) {
        var tree = new FieldTree(resolver);
        tree.descend(formSlot, form);
        tree.listedLeaves = tree.leaves.size();
        for (int page = 1; page <= pages.count(); page++) {
            tree.readPage(pages, page);
        }
        return tree;
    }

    List<FieldNode> leaves() {
        return leaves;
    }

    @Nullable
    Spot spot(FieldNode leaf) {
        return spots.get(leaf);
    }

    /** Returns the roots of the fields that /Fields lacks, unless it has other fields of the same name. */
    List<Reference> unlistedRoots() {
        List<Reference> roots = new ArrayList<>();
        if (listedLeaves == leaves.size()) {
            return roots;
        }
        Set<String> listedNames = new HashSet<>();
        leaves.subList(0, listedLeaves).forEach(leaf -> listedNames.add(leaf.fullName));
        Set<Reference> seen = new HashSet<>(walked);
        for (FieldNode leaf : leaves.subList(listedLeaves, leaves.size())) {
            Reference root = leaf.root().slot.reference();
            if (root != null && leaf.named != null && !listedNames.contains(leaf.fullName) && seen.add(root)) {
                roots.add(root);
            }
        }
        return roots;
    }

    private void descend(Slot formSlot, Dictionary form) {
        Deque<Branch> pending = new ArrayDeque<>();
        push(pending, formSlot, form, "Fields", null);
        while (!pending.isEmpty()) {
            Branch branch = pending.pop();
            Dictionary dictionary = resolver.dictionary(branch.value);
            if (dictionary.isEmpty() || !isFirstVisit(branch.value)) {
                continue;
            }
            FieldNode parent = branch.parent != null ? branch.parent : ancestry(dictionary, branch.value);
            FieldNode node = add(branch.slot, dictionary, parent);
            if (!push(pending, branch.slot, dictionary, "Kids", node)) {
                addLeaf(node);
            }
        }
    }

    private boolean push(Deque<Branch> pending, Slot slot, Dictionary owner, String key, @Nullable FieldNode parent) {
        Array kids = resolver.array(owner.get(key));
        if (!kids.isEmpty() && isFirstVisit(owner.get(key))) {
            Slot array = slot.entry(owner, key);
            for (int i = kids.size() - 1; i >= 0; i--) {
                pending.push(new Branch(array.item(i, kids.get(i)), kids.get(i), parent));
            }
        }
        return !kids.isEmpty();
    }

    private boolean isFirstVisit(Value value) {
        return !(value instanceof Reference reference) || walked.add(reference);
    }

    private void readPage(PageTree pages, int number) {
        Dictionary page = resolver.dictionary(pages.reference(number));
        List<Annotation> annotations = Annotations.on(resolver, page);
        Slot array = Slot.of(pages.reference(number)).entry(page, Annotations.KEY);
        Set<Reference> seen = new HashSet<>();
        PageGeometry geometry = null;
        for (int i = 0; i < annotations.size(); i++) {
            Value item = annotations.get(i).stored();
            FieldNode leaf = item instanceof Reference reference && !seen.add(reference)
                    ? null
                    : leaf(array.item(i, item), annotations.get(i));
            if (leaf != null) {
                geometry = geometry != null ? geometry : pages.page(number).geometry();
                spots.put(leaf, new Spot(number, i, geometry));
            }
        }
    }

    /** Returns the leaf for an annotation, or null if it is no widget. */
    private @Nullable FieldNode leaf(Slot slot, Annotation annotation) {
        FieldNode known = nodes.get(slot.reference());
        if (known != null && spots.containsKey(known)) {
            // A page that was duplicated shares its widgets with the original.
            return addLeaf(new FieldNode(resolver, slot, known.dictionary, known.parent));
        }
        if (known != null
                && walked.contains(slot.reference())
                && resolver.array(known.dictionary.get("Kids")).isEmpty()) {
            return known;
        }
        if (!annotation.isWidget()) {
            return null;
        }
        Dictionary entries = annotation.dictionary();
        return addLeaf(known != null ? known : add(slot, entries, ancestry(entries, annotation.stored())));
    }

    private FieldNode addLeaf(FieldNode leaf) {
        if (leaves.size() == MOST_WIDGETS) {
            throw new PdfException(
                    PdfException.Kind.LIMIT,
                    Message.of("annotation.too-many-widgets").with("limit", MOST_WIDGETS));
        }
        leaves.add(leaf);
        return leaf;
    }

    /** Follows /Parent up to a known node or a root, and returns the dictionary's parent. */
    private @Nullable FieldNode ancestry(Dictionary dictionary, Value self) {
        List<Reference> chain = new ArrayList<>();
        FieldNode above = null;
        Value next = dictionary.get("Parent");
        while (above == null && next instanceof Reference parent && !parent.equals(self) && !chain.contains(parent)) {
            above = nodes.get(parent);
            Dictionary entries = resolver.dictionary(parent);
            if (above == null && !entries.isEmpty()) {
                chain.add(parent);
            }
            if (chain.size() > FieldNode.DEEPEST) {
                throw FieldNode.tooDeep();
            }
            next = entries.get("Parent");
        }
        for (int i = chain.size() - 1; i >= 0; i--) {
            above = add(Slot.of(chain.get(i)), resolver.dictionary(chain.get(i)), above);
        }
        return above;
    }

    private FieldNode add(Slot slot, Dictionary dictionary, @Nullable FieldNode parent) {
        var node = new FieldNode(resolver, slot, dictionary, parent);
        Reference reference = slot.reference();
        FieldNode known = reference == null ? null : nodes.putIfAbsent(reference, node);
        return known != null ? known : node;
    }
}
