package org.inkfield.form.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** The hierarchy of fields under /Fields, by full name. ISO 32000-2, 12.7.4.2. */
final class FieldTree {
    private final Edit edit;
    private final FormRoot root;
    private final Map<String, Reference> nodes = new HashMap<>();

    FieldTree(Edit edit, FormRoot root) {
        this.edit = edit;
        this.root = root;
        Set<Reference> seen = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(edit.array(root.get("Fields")).items());
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Reference node && seen.add(node)) {
                Dictionary dictionary = edit.dictionary(node);
                if (dictionary.has("T")) {
                    nodes.putIfAbsent(Ancestry.fullName(edit, node), node);
                }
                for (Value kid : edit.array(dictionary.get("Kids"))) {
                    mendParent(node, kid, seen);
                    pending.add(kid);
                }
            }
        }
    }

    /** Some writers leave /Parent out, and every change here finds a widget's field by it. */
    private void mendParent(Reference parent, Value kid, Set<Reference> seen) {
        Dictionary entries = edit.dictionary(kid);
        if (kid instanceof Reference orphan && !seen.contains(orphan) && !entries.isEmpty() && !entries.has("Parent")) {
            edit.put(orphan, entries.with("Parent", parent));
        }
    }

    @Nullable
    Reference find(String fullName) {
        return nodes.get(fullName);
    }

    /** Refuses a name that a field or a group has, or that would put a field inside another. */
    void requireFree(String fullName) {
        if (nodes.containsKey(fullName)) {
            throw taken(Message.of("design.name-taken").with("name", fullName));
        }
        for (int dot = fullName.indexOf('.'); dot > 0; dot = fullName.indexOf('.', dot + 1)) {
            Reference group = nodes.get(fullName.substring(0, dot));
            if (group != null && !isGroup(group)) {
                throw taken(Message.of("design.group-is-field").with("name", fullName.substring(0, dot)));
            }
        }
    }

    private static PdfException taken(Message message) {
        return new PdfException(PdfException.Kind.INVALID_VALUE, message);
    }

    private boolean isGroup(Reference node) {
        for (Value kid : edit.array(edit.dictionary(node).get("Kids"))) {
            if (edit.dictionary(kid).has("T")) {
                return true;
            }
        }
        return false;
    }

    /** Hangs a field into the tree under a free name, and makes the groups that the name's dots call for. */
    void attach(Reference field, String fullName) {
        int dot = fullName.lastIndexOf('.');
        Reference parent = dot < 0 ? null : nodes.get(fullName.substring(0, dot));
        if (dot >= 0 && parent == null) {
            parent = edit.add(Dictionary.EMPTY);
            attach(parent, fullName.substring(0, dot));
        }
        edit.put(field, edit.dictionary(field).with("T", ByteString.ofText(fullName.substring(dot + 1))));
        nodes.put(fullName, field);
        if (parent == null) {
            root.set("Fields", edit.array(root.get("Fields")).plus(field));
        } else {
            adopt(parent, field);
        }
    }

    void adopt(Reference parent, Reference kid) {
        Dictionary dictionary = edit.dictionary(parent);
        edit.put(
                parent,
                dictionary.with("Kids", edit.array(dictionary.get("Kids")).plus(kid)));
        edit.put(kid, edit.dictionary(kid).with("Parent", parent));
    }

    /** Takes a field or a widget out of the tree, and with it every node that is left empty. */
    void detach(Reference first) {
        Set<Reference> seen = new HashSet<>();
        Value node = first;
        while (node instanceof Reference leaving && seen.add(leaving)) {
            Dictionary dictionary = edit.dictionary(leaving);
            nodes.remove(Ancestry.fullName(edit, leaving), leaving);
            edit.put(leaving, dictionary.without("Parent"));
            root.remove("Fields", leaving);
            node = Null.NULL;
            if (dictionary.get("Parent") instanceof Reference parent) {
                Array kids = without(edit.array(edit.dictionary(parent).get("Kids")), leaving);
                edit.put(parent, edit.dictionary(parent).with("Kids", kids));
                node = kids.isEmpty() ? parent : Null.NULL;
            }
        }
    }

    static Array without(Array array, Value item) {
        List<Value> rest = new ArrayList<>(array.items());
        rest.removeIf(item::equals);
        return Array.of(rest);
    }
}
