package org.inkfield.conformance;

import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldKind;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.structure.StructureReader;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.xmp.Claims;

/**
 * Gives new and redrawn annotations what the standards ask of them, and takes away what they forbid. ISO 19005-2, 6.3.3
 * and 6.4.1; ISO 14289-1, 7.18; ISO 14289-2, 8.9 and 8.10.
 */
final class AnnotationRules {
    private static final String ONLY_STATE = "Push";

    private final Changes changes;
    private final Edit edit;
    private final Faults faults;
    private final Claims claims;

    AnnotationRules(Changes changes, Faults faults) {
        this.changes = changes;
        this.edit = changes.edit();
        this.faults = faults;
        this.claims = faults.claims();
    }

    void apply() {
        for (Reference object : changes.objects()) {
            if (!(edit.resolve(object) instanceof Dictionary entries)) {
                continue;
            }
            boolean isWidget = changes.is(entries, "Subtype", "Widget");
            boolean isField = isWidget || (entries.has("T") && !entries.has("Rect") && !entries.has("S"));
            if (claims.pdfAPart() > 0 && isField) {
                removeActions(object);
                giveButtonAState(object);
            }
            if (claims.pdfUaPart() > 0 && isField) {
                describeField(object, isWidget);
                if (isUntaggedSignatureBox(object, entries)) {
                    faults.inPdfUa(Message.of("conformance.untagged"));
                }
            } else if (claims.pdfUaPart() > 0 && entries.has("Annots")) {
                orderTabs(object, entries);
            } else if (entries.has("Rect") && !entries.has("StructParent") && changes.isNew(object)) {
                faults.inPdfUa(Message.of("conformance.untagged"));
            }
        }
    }

    /** A box gets no tag in a file that is signed already. A signature without a size needs none. */
    private boolean isUntaggedSignatureBox(Reference widget, Dictionary entries) {
        Box box = changes.is(entries, "FT", "Sig") ? edit.box(entries.get("Rect")) : null;
        return box != null && box.width() > 0 && !entries.has("StructParent") && changes.isNew(widget);
    }

    /** PDF/A-4 is the first part that allows scripts. */
    private void removeActions(Reference field) {
        Dictionary entries = edit.dictionary(field);
        Dictionary kept = entries;
        for (String key : List.of("A", "AA")) {
            kept = claims.pdfAPart() < 4
                            && kept.has(key)
                            && !changes.before(field).has(key)
                    ? kept.without(key)
                    : kept;
        }
        if (kept.size() < entries.size()) {
            edit.put(field, kept);
            Message message = Message.of("conformance.actions-removed")
                    .with("standard", claims.names().get(0));
            changes.draft()
                    .warn(new Warning(Warning.Kind.CONFORMANCE, message)
                            .at(Place.field(FieldNode.of(edit, field).fullName())));
        }
    }

    /** PDF/A wants a dictionary of states even of a push button, which has but one. */
    private void giveButtonAState(Reference widget) {
        Dictionary entries = edit.dictionary(widget);
        Dictionary appearances = edit.dictionary(entries.get("AP"));
        Value normal = appearances.get("N");
        if (edit.stream(normal) != null
                && changes.isNew(normal)
                && FieldNode.of(edit, widget).kind(edit) == FieldKind.PUSH_BUTTON) {
            String state = entries.has("AS") ? edit.name(entries.get("AS")) : ONLY_STATE;
            edit.put(
                    widget,
                    entries.with("AP", appearances.with("N", Dictionary.of(state, normal)))
                            .with("AS", new Name(state)));
        }
    }

    /** A screen reader speaks the name of a field that has no label. */
    private void describeField(Reference object, boolean isWidget) {
        Dictionary before = changes.before(object);
        Dictionary entries = edit.dictionary(object);
        boolean isNew = isWidget && before.isEmpty();
        boolean lostWords =
                (before.has("TU") && !entries.has("TU")) || (before.has("Contents") && !entries.has("Contents"));
        if (!isNew && !lostWords && (claims.pdfUaPart() == 1 || before.get("TU").equals(entries.get("TU")))) {
            return;
        }
        FieldNode node = FieldNode.of(edit, object);
        Value label = edit.text(node.tooltip()).isBlank() ? ByteString.ofText(node.fullName()) : node.tooltip();
        Slot holder = node.holder().slot();
        if (!label.equals(holder.dictionary(edit).get("TU"))) {
            holder.put(edit, holder.dictionary(edit).with("TU", label));
        }
        if (claims.pdfUaPart() > 1
                && isWidget
                && (!entries.has("Contents") || entries.get("Contents").equals(before.get("TU")))) {
            edit.put(object, edit.dictionary(object).with("Contents", label));
        }
    }

    /** PDF/UA-1 knows only the order of the tags. PDF/UA-2 also knows that of the list, which is how we set another. */
    private void orderTabs(Reference page, Dictionary entries) {
        Dictionary before = changes.before(page);
        boolean wasReordered = before.has("Tabs") && !entries.has("Tabs");
        Array annotations = edit.array(entries.get("Annots"));
        // One without a tag ends the claim anyway, and a signature may forbid more changes to its page.
        boolean isFirstAnnotation =
                changes.original().array(before.get("Annots")).isEmpty()
                        && edit.dictionary(annotations.get(0)).has("StructParent");
        boolean isAllowed = changes.is(entries, "Tabs", "S")
                || (claims.pdfUaPart() > 1 && (changes.is(entries, "Tabs", "A") || changes.is(entries, "Tabs", "W")));
        if (isAllowed || !(wasReordered || isFirstAnnotation)) {
            return;
        }
        boolean followsTags = followsTags(annotations);
        if (followsTags || claims.pdfUaPart() > 1) {
            edit.put(page, entries.with("Tabs", new Name(followsTags ? "S" : "A")));
        } else {
            faults.inPdfUa(Message.of("conformance.tab-order"));
        }
    }

    private boolean followsTags(Array annotations) {
        Map<Reference, Integer> order = new StructureReader(edit, edit.catalog()).annotationOrder();
        int last = -1;
        for (Value annotation : annotations) {
            if (annotation instanceof Reference widget && changes.is(edit.dictionary(widget), "Subtype", "Widget")) {
                int place = order.getOrDefault(widget, last);
                if (place < last) {
                    return false;
                }
                last = place;
            }
        }
        return true;
    }
}
