package org.inkfield.fieldtree;

import org.inkfield.field.FieldKind;
import org.inkfield.file.Slot;
import org.inkfield.io.Refusals;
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

    private final Slot slot;
    private final Dictionary dictionary;
    private final String fullName;
    private final int depth;
    private int page;
    private int order;

    FieldNode(Resolver resolver, Slot slot, Dictionary dictionary, @Nullable FieldNode parent) {
        this.slot = slot;
        this.dictionary = dictionary;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        if (depth > DEEPEST) {
            throw tooDeep();
        }
        String above = parent == null ? "" : parent.fullName;
        String partial = FieldStrings.text(resolver, dictionary.get("T"));
        if (partial.isEmpty()) {
            this.fullName = above;
            this.named = parent == null ? null : parent.named;
        } else {
            this.fullName = above.isEmpty() ? partial : above + "." + partial;
            this.named = this;
        }
    }

    /** Reads one node by following its /Parent. */
    public static FieldNode of(Resolver resolver, Reference reference) {
        return new FieldTree(resolver, Dictionary.EMPTY).nodeAt(reference);
    }

    static PdfException tooDeep() {
        return Refusals.overLimit(Message.of("field.nested-too-deep").with("limit", DEEPEST));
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
            if (value != Null.NULL) {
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
