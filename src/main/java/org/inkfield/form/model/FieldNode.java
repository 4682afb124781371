package org.inkfield.form.model;

import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** A dictionary in the tree of fields, with the way up to what it inherits. ISO 32000-2, 12.7.4.1. */
final class FieldNode {
    static final int DEEPEST = 256;

    final Slot slot;
    final Dictionary dictionary;
    final @Nullable FieldNode parent;
    /** The nearest node at or above this one that has a name, where the value belongs. */
    final @Nullable FieldNode named;

    final String fullName;
    private final int depth;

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

    static PdfException tooDeep() {
        return new PdfException(
                PdfException.Kind.LIMIT, Message.of("field.nested-too-deeply").with("limit", DEEPEST));
    }

    Value inherited(String key) {
        for (FieldNode node = this; node != null; node = node.parent) {
            Value value = node.dictionary.get(key);
            if (value != Null.NULL) {
                return value;
            }
        }
        return Null.NULL;
    }

    FieldNode root() {
        FieldNode node = this;
        while (node.parent != null) {
            node = node.parent;
        }
        return node;
    }
}
