package org.inkfield.fieldtree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.file.Slot;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/**
 * The leaves of the tree that viewers treat as one field. ISO 32000-2, 12.7.4.2.
 *
 * @param name the full name, or a made-up one where that is missing or belongs to a field of another kind
 * @param leaves at least one
 */
public record TerminalField(String name, List<FieldNode> leaves) {
    /** Returns the leaf whose entries describe the field: the first on a page, if any is. */
    public FieldNode first() {
        for (FieldNode leaf : leaves) {
            if (leaf.page() > 0) {
                return leaf;
            }
        }
        return leaves.get(0);
    }

    /** Returns the leaves that have a page or a rectangle. */
    public List<FieldNode> widgets() {
        List<FieldNode> widgets = new ArrayList<>(leaves.size());
        for (FieldNode leaf : leaves) {
            if (leaf.page() > 0 || leaf.dictionary().has("Rect")) {
                widgets.add(leaf);
            }
        }
        return widgets;
    }

    /** Returns the dictionaries whose /V some viewer reads: the field's own, its namesakes', and strays below them. */
    public List<Slot> valueSlots(Resolver resolver) {
        if (leaves.size() == 1 && leaves.get(0).slot() == leaves.get(0).holder().slot()) {
            return List.of(leaves.get(0).slot());
        }
        Map<Object, Slot> slots = new LinkedHashMap<>();
        for (FieldNode leaf : leaves) {
            Dictionary entries = leaf.dictionary();
            add(slots, leaf.holder().slot());
            for (FieldNode node = leaf; node != null && node != leaf.holder(); node = node.parent) {
                if (node.dictionary().has("V")) {
                    add(slots, node.slot());
                }
            }
            // Tools that copy pages leave /Parent pointing at a twin of the field, which pdf.js then reads.
            if (!entries.has("T") && entries.get(FieldNode.PARENT) instanceof Reference parent) {
                Value twinName = resolver.dictionary(parent).get("T");
                if (twinName != Null.NULL && twinName.equals(leaf.inherited("T"))) {
                    add(slots, Slot.of(parent));
                }
            }
        }
        return List.copyOf(slots.values());
    }

    private static void add(Map<Object, Slot> slots, Slot slot) {
        Reference reference = slot.reference();
        slots.putIfAbsent(reference != null ? reference : slot, slot);
    }
}
