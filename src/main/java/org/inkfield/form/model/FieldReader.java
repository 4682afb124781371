package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.field.FieldKind;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.signature.Protection;

/** Gathers the leaves that share a full name into fields, as viewers do. ISO 32000-2, 12.7.4.2. */
final class FieldReader {
    private static final String NAMELESS = "unnamed";

    final Resolver resolver;
    final FieldTree tree;
    final Protection protection;
    final XfaLabels xfaLabels;
    private final Map<Reference, Integer> calculationRanks = new HashMap<>();
    private int widgetCount;

    FieldReader(Resolver resolver, Dictionary form, FieldTree tree, Protection protection) {
        this.resolver = resolver;
        this.tree = tree;
        this.protection = protection;
        this.xfaLabels = new XfaLabels(resolver, form, tree.leaves());
        Array order = resolver.array(form.get("CO"));
        for (int i = 0; i < order.size(); i++) {
            if (order.get(i) instanceof Reference reference) {
                calculationRanks.putIfAbsent(reference, i);
            }
        }
    }

    List<FormField> fields() {
        Map<String, List<FieldNode>> groups = new LinkedHashMap<>();
        Set<String> realNames = new HashSet<>();
        for (FieldNode leaf : tree.leaves()) {
            realNames.add(leaf.fullName);
        }
        Map<String, String> renamed = new HashMap<>();
        for (FieldNode leaf : tree.leaves()) {
            if (tree.spot(leaf) == null && (leaf.named == null || leaf.inherited("FT") == Null.NULL)) {
                continue;
            }
            String name = leaf.fullName;
            List<FieldNode> group = groups.get(name);
            if (leaf.named == null) {
                name = numbered(NAMELESS, groups.size() + 1, realNames);
            } else if (group != null && kind(group.get(0)) != kind(leaf)) {
                name = renamed.computeIfAbsent(kind(leaf) + name, key -> numbered(leaf.fullName, 2, realNames));
            }
            if (!groups.containsKey(name)) {
                groups.put(name, new ArrayList<>(1));
            }
            groups.get(name).add(leaf);
        }
        List<FormField> fields = new ArrayList<>(groups.size());
        for (Map.Entry<String, List<FieldNode>> group : groups.entrySet()) {
            fields.add(new FormField(this, fields.size(), group.getKey(), group.getValue()));
        }
        return List.copyOf(fields);
    }

    /** Fields without a name, and fields of different kinds that share one, need names of their own. */
    private static String numbered(String name, int first, Set<String> taken) {
        int number = first;
        while (!taken.add(name + "#" + number)) {
            number++;
        }
        return name + "#" + number;
    }

    FieldKind kind(FieldNode leaf) {
        int flags = resolver.integer(leaf.inherited("Ff"), 0);
        return switch (resolver.name(leaf.inherited("FT"))) {
            case "Tx" -> FieldKind.TEXT;
            case "Ch" -> FieldFlag.COMBO.isIn(flags) ? FieldKind.COMBO_BOX : FieldKind.LIST_BOX;
            case "Sig" -> FieldKind.SIGNATURE;
            case "Btn" -> {
                if (FieldFlag.PUSH_BUTTON.isIn(flags)) {
                    yield FieldKind.PUSH_BUTTON;
                }
                yield FieldFlag.RADIO.isIn(flags) ? FieldKind.RADIO_GROUP : FieldKind.CHECK_BOX;
            }
            default -> guessKind(leaf);
        };
    }

    private FieldKind guessKind(FieldNode leaf) {
        Value normal = resolver.dictionary(leaf.dictionary.get("AP")).get("N");
        if (!(resolver.resolve(normal) instanceof Stream) && leaf.dictionary.has("AS")) {
            return FieldKind.CHECK_BOX;
        }
        return leaf.inherited("DA") != Null.NULL ? FieldKind.TEXT : FieldKind.PUSH_BUTTON;
    }

    /** Returns the dictionaries whose /V some viewer reads: the field's own, its namesakes', and strays on widgets. */
    List<Slot> holders(List<FieldNode> leaves) {
        if (leaves.size() == 1 && leaves.get(0).slot == holder(leaves.get(0))) {
            return List.of(leaves.get(0).slot);
        }
        Map<Object, Slot> holders = new LinkedHashMap<>();
        for (FieldNode leaf : leaves) {
            addHolder(holders, holder(leaf));
            if (leaf.dictionary.has("V")) {
                addHolder(holders, leaf.slot);
            }
            // Tools that copy pages leave /Parent pointing at a twin of the field, which pdf.js then reads.
            if (!leaf.dictionary.has("T") && leaf.dictionary.get("Parent") instanceof Reference parent) {
                Value twinName = resolver.dictionary(parent).get("T");
                if (twinName != Null.NULL && twinName.equals(leaf.inherited("T"))) {
                    addHolder(holders, Slot.of(parent));
                }
            }
        }
        return List.copyOf(holders.values());
    }

    private static Slot holder(FieldNode leaf) {
        return leaf.named != null ? leaf.named.slot : leaf.slot;
    }

    private static void addHolder(Map<Object, Slot> holders, Slot slot) {
        Reference reference = slot.reference();
        holders.putIfAbsent(reference != null ? reference : slot, slot);
    }

    /** Returns a field's additional actions together with its widget's. */
    Dictionary actions(FieldNode leaf) {
        Dictionary actions = resolver.dictionary(leaf.inherited("AA"));
        if (leaf.named != null && leaf.named.slot != leaf.slot) {
            Dictionary ofField = resolver.dictionary(leaf.named.dictionary.get("AA"));
            for (String event : ofField.keys()) {
                actions = actions.has(event) ? actions : actions.with(event, ofField.get(event));
            }
        }
        return actions;
    }

    /** Returns a field's place in /CO, or -1. */
    int calculationRank(List<FieldNode> leaves) {
        for (FieldNode leaf : leaves) {
            Integer rank = calculationRanks.get(holder(leaf).reference());
            rank = rank != null ? rank : calculationRanks.get(leaf.slot.reference());
            if (rank != null) {
                return rank;
            }
        }
        return -1;
    }

    int nextWidgetIndex() {
        return widgetCount++;
    }
}
