package org.inkfield.form.flatten;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Slot;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Takes flattened fields out of the form, and the form out of the document once it has none. ISO 32000-2, 12.7.3. */
final class FieldRemover {
    private final AcroForm form;
    private final Set<String> names = new HashSet<>();
    private final Set<Reference> gone = new HashSet<>();
    private final Set<Reference> visited = new HashSet<>();
    private final Set<Reference> kept = new HashSet<>();
    private final boolean removesSignature;

    FieldRemover(AcroForm form, Collection<FormField> fields) {
        this.form = form;
        boolean signed = false;
        for (FormField field : fields) {
            names.add(field.name());
            signed |= field.isSigned();
        }
        for (FormField field : form.fields()) {
            Set<Reference> side = names.contains(field.name()) ? gone : kept;
            field.holders().forEach(holder -> add(side, holder));
            field.widgets().stream().map(Widget::slot).forEach(slot -> add(side, slot));
        }
        gone.removeAll(kept);
        this.removesSignature = signed;
    }

    private static void add(Set<Reference> references, Slot slot) {
        Reference reference = slot.reference();
        if (reference != null) {
            references.add(reference);
        }
    }

    void remove(Draft draft) {
        Edit edit = draft.edit();
        if (names.size() == form.fields().size()) {
            edit.setCatalog(edit.catalog().without("AcroForm"));
        } else {
            prune(draft);
        }
        if (removesSignature) {
            edit.setCatalog(edit.catalog().without("Perms"));
        }
        // Otherwise an action or a tag that names a field would keep it, and its value, in the file.
        // It is emptied and not freed, since qpdf complains of a freed object that an object stream still holds.
        gone.forEach(reference -> edit.put(reference, Dictionary.EMPTY));
    }

    private void prune(Draft draft) {
        Edit edit = draft.edit();
        Dictionary entries = form.slot().dictionary(edit);
        if (entries.has("XFA")) {
            draft.warn(new Warning(Warning.Kind.FORM, Message.of("flatten.xfa-removed")));
        }
        entries = entries.without("XFA").with("Fields", pruned(edit, edit.array(entries.get("Fields")), ""));
        List<Value> order = new ArrayList<>(edit.array(entries.get("CO")).items());
        order.removeIf(item -> item instanceof Reference reference && gone.contains(reference));
        form.slot().put(edit, entries.with("CO", order.isEmpty() ? Null.NULL : Array.of(order)));
    }

    /** The tree's depth was limited when it was read. */
    private Array pruned(Edit edit, Array kids, String above) {
        List<Value> left = new ArrayList<>();
        for (Value kid : kids) {
            Value pruned = prunedKid(edit, kid, above);
            if (pruned != Null.NULL) {
                left.add(pruned);
            }
        }
        return Array.of(left);
    }

    private Value prunedKid(Edit edit, Value kid, String above) {
        Dictionary node = edit.dictionary(kid);
        if (!isFirstVisit(kid) || !isFirstVisit(node.get("Kids"))) {
            return kid instanceof Reference reference && gone.contains(reference) ? Null.NULL : kid;
        }
        String partial = edit.text(node.get("T"));
        String name = above.isEmpty() || partial.isEmpty() ? above + partial : above + "." + partial;
        Array kids = edit.array(node.get("Kids"));
        Array left = pruned(edit, kids, name);
        if (!(kid instanceof Reference reference)) {
            boolean isGone = left.isEmpty() && (!kids.isEmpty() || names.contains(name));
            return isGone ? Null.NULL : left.equals(kids) ? node : node.with("Kids", left);
        }
        if (left.isEmpty() && (!kids.isEmpty() || gone.contains(reference))) {
            gone.add(reference);
            return Null.NULL;
        }
        gone.remove(reference);
        if (!left.equals(kids)) {
            edit.put(reference, node.with("Kids", left));
        }
        return kid;
    }

    private boolean isFirstVisit(Value value) {
        return !(value instanceof Reference reference) || visited.add(reference);
    }
}
