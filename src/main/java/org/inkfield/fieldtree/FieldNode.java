package org.inkfield.fieldtree;

import org.inkfield.field.FieldKind;
import org.inkfield.file.Slot;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** A dictionary in the tree of fields as it was read, with the way up to what it inherits. ISO 32000-2, 12.7.4.1. */
public final class FieldNode {
    /** The entry that leads from a field or a widget to the node above it. */
    public static final String PARENT = "Parent";

    static final int DEEPEST = 256;

    final @Nullable FieldNode parent;

    /** The nearest node at or above this one that has a name. */
    final @Nullable FieldNode named;

    private final Resolver resolver;
    private final Slot slot;
    private final Dictionary dictionary;
    private final String fullName;
    private final String literalName;
    private final CodePage codePage;
    private final int depth;
    private int page;
    private int order;

    FieldNode(Resolver resolver, CodePage codePage, Slot slot, Dictionary dictionary, @Nullable FieldNode parent) {
        this.resolver = resolver;
        this.slot = slot;
        this.dictionary = dictionary;
        this.parent = parent;
        this.codePage = codePage;
        this.depth = parent == null ? 0 : parent.depth + 1;
        if (depth > DEEPEST) {
            throw tooDeep();
        }
        Value title = dictionary.get("T");
        String partial = codePage.text(resolver, title);
        this.fullName = joined(parent == null ? "" : parent.fullName, partial);
        this.literalName = joined(parent == null ? "" : parent.literalName, FieldStrings.text(resolver, title));
        this.named = !partial.isEmpty() ? this : parent == null ? null : parent.named;
    }

    private static String joined(String above, String partial) {
        return above.isEmpty() ? partial : partial.isEmpty() ? above : above + "." + partial;
    }

    /** Reads one node by following its /Parent. */
    public static FieldNode of(Resolver resolver, Reference reference) {
        return new FieldTree(resolver, Dictionary.EMPTY).nodeAt(reference);
    }

    /** Returns this node, in the same place, with other entries. */
    public FieldNode with(Dictionary entries) {
        var changed = new FieldNode(resolver, codePage, slot, entries, parent);
        changed.place(page, order);
        return changed;
    }

    static PdfException tooDeep() {
        return Refusals.overLimit(Message.of("field.nested-too-deep").with("limit", DEEPEST));
    }

    public @Nullable FieldNode parent() {
        return parent;
    }

    public Slot slot() {
        return slot;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    public String fullName() {
        return fullName;
    }

    /**
     * Returns the full name with no regard to a {@link CodePage}, as other programs read it and as the file's own
     * locks, actions and scripts spell it.
     */
    public String literalName() {
        return literalName;
    }

    public CodePage codePage() {
        return codePage;
    }

    /**
     * Returns these entries of the node with the /Parent that it lacks, where only /Kids leads to it. One that is a whole
     * field by itself gets none, which would change its name for readers that start from the page.
     */
    public Dictionary withParent(Dictionary entries) {
        Reference above = parent == null ? null : parent.slot.reference();
        boolean isWhole = entries.has("T") && entries.has("FT");
        return above == null || entries.has(PARENT) || isWhole ? entries : entries.with(PARENT, above);
    }

    /** Returns the parent's /Kids. */
    public Array siblings(Resolver resolver) {
        return parent == null ? Array.EMPTY : resolver.array(parent.dictionary.get("Kids"));
    }

    /** Returns the node's index in its parent's /Kids, or -1. The search starts at a guess. */
    public int placeAmongKids(Resolver resolver, int guess) {
        Array kids = siblings(resolver);
        Reference reference = slot.reference();
        for (int i = 0; i < kids.size(); i++) {
            int place = (guess + i) % kids.size();
            if (kids.get(place).equals(reference != null ? reference : dictionary)) {
                return place;
            }
        }
        return -1;
    }

    /** Returns the number of the page that lists this widget, or 0. */
    public int page() {
        return page;
    }

    /** Returns the place among that page's annotations. */
    public int order() {
        return order;
    }

    void place(int onPage, int inOrder) {
        page = onPage;
        order = inOrder;
    }

    /** Returns the node's entry, or else the nearest one above it. */
    public Value inherited(String key) {
        for (FieldNode node = this; node != null; node = node.parent) {
            Value value = node.dictionary.get(key);
            // A reference to nothing is as good as no entry. ISO 32000-2, 7.3.9 and 7.3.10.
            if (value != Null.NULL && (node.parent == null || resolver.resolve(value) != Null.NULL)) {
                return value;
            }
        }
        return Null.NULL;
    }

    /** Returns the node where a widget's value belongs: the nearest that has a name, or else this one. */
    public FieldNode holder() {
        return named != null ? named : this;
    }

    /** Returns the field's /TU or else the widget's. A group's is not inherited. */
    public Value tooltip() {
        return (holder().dictionary.has("TU") ? holder() : this).dictionary.get("TU");
    }

    /** Returns a widget's additional actions together with its field's. */
    public Dictionary actions(Resolver resolver) {
        Dictionary actions = resolver.dictionary(inherited("AA"));
        if (holder().slot != slot) {
            Dictionary ofField = resolver.dictionary(holder().dictionary.get("AA"));
            for (String event : ofField.keys()) {
                actions = actions.has(event) ? actions : actions.with(event, ofField.get(event));
            }
        }
        return actions;
    }

    public int flags(Resolver resolver) {
        return resolver.integer(inherited("Ff"), 0);
    }

    public int maxLength(Resolver resolver) {
        return Math.max(0, resolver.integer(inherited("MaxLen"), 0));
    }

    /** Returns what the type and the flags say or, without a type, what the widget looks like. */
    public FieldKind kind(Resolver resolver) {
        int flags = flags(resolver);
        return switch (resolver.name(inherited("FT"))) {
            case "Tx" -> FieldKind.TEXT;
            case "Ch" -> FieldFlag.COMBO.isIn(flags) ? FieldKind.COMBO_BOX : FieldKind.LIST_BOX;
            case "Sig" -> FieldKind.SIGNATURE;
            case "Btn" -> {
                if (FieldFlag.PUSH_BUTTON.isIn(flags)) {
                    yield FieldKind.PUSH_BUTTON;
                }
                yield FieldFlag.RADIO.isIn(flags) ? FieldKind.RADIO_GROUP : FieldKind.CHECK_BOX;
            }
            default -> guessKind(resolver);
        };
    }

    private FieldKind guessKind(Resolver resolver) {
        Value normal = resolver.dictionary(dictionary.get("AP")).get("N");
        if (resolver.stream(normal) == null && dictionary.has("AS")) {
            return FieldKind.CHECK_BOX;
        }
        return inherited("DA") != Null.NULL ? FieldKind.TEXT : FieldKind.PUSH_BUTTON;
    }

    FieldNode root() {
        return parent == null ? this : parent.root();
    }
}
