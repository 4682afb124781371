package org.inkfield.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.file.Change;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** What a document's signatures and usage rights allow. Immutable. ISO 32000-2, 12.8.2 and 12.8.4. */
public final class Protection {
    private static final String ANNOTATIONS = "Annots";

    private final List<Signature> signatures;
    private final UsageRights rights;

    private Protection(List<Signature> signatures, UsageRights rights) {
        this.signatures = signatures;
        this.rights = rights;
    }

    /** Reads the fields too, those that only a page lists included. */
    public static Protection read(Resolver resolver, Dictionary catalog) {
        return read(resolver, catalog, placedFields(resolver, catalog));
    }

    /** Tells whether a document is signed, or has a field that only looks as if it were. */
    public static boolean seemsSigned(Resolver resolver, Dictionary catalog) {
        FieldTree fields = placedFields(resolver, catalog);
        return read(resolver, catalog, fields).isSigned()
                || fields.nodes().stream()
                        .anyMatch(node -> resolver.name(node.inherited("FT")).equals("Sig")
                                && !resolver.dictionary(node.dictionary().get("V"))
                                        .isEmpty());
    }

    private static FieldTree placedFields(Resolver resolver, Dictionary catalog) {
        var fields = new FieldTree(resolver, catalog);
        PageTree pages = PageTree.read(resolver, catalog);
        for (int number = 1; number <= pages.count(); number++) {
            Dictionary page = resolver.dictionary(pages.reference(number));
            Slot list = Slot.of(pages.reference(number)).entry(page, ANNOTATIONS);
            Array items = resolver.array(page.get(ANNOTATIONS));
            for (int i = 0; i < items.size(); i++) {
                Dictionary annotation = resolver.dictionary(items.get(i));
                boolean isWidget = resolver.name(annotation.get("Subtype")).equals("Widget");
                fields.place(list.item(i, items.get(i)), annotation, isWidget, number, i);
            }
        }
        return fields;
    }

    /** Does the same with fields that have been read already, with the widgets of their pages. */
    public static Protection read(Resolver resolver, Dictionary catalog, FieldTree fields) {
        return new Protection(Signature.all(resolver, catalog, fields), UsageRights.read(resolver, catalog));
    }

    /** Tells whether the document is signed or certified. Usage rights alone do not count. */
    public boolean isSigned() {
        return !signatures.isEmpty();
    }

    /** Tells whether the form's XFA data holds an XML signature. */
    public boolean hasXmlSignature() {
        return signatures.stream().anyMatch(signature -> signature.value().isEmpty());
    }

    /** Tells whether some signature locks any field besides these, be it one that only the XFA has. */
    public boolean locksMoreThan(List<String> fieldNames) {
        return signatures.stream()
                .flatMap(signature -> signature.fieldLocks().stream())
                .anyMatch(lock -> lock.covers("") || !fieldNames.containsAll(lock.names()));
    }

    /** Tells whether every signature stays valid after the change. */
    public boolean allows(Change change) {
        return forbidding(change) == null;
    }

    /** Tells whether filling the field would break a signature. */
    public boolean isLocked(String fieldName) {
        return locking(fieldName) != null;
    }

    /** Refuses a field that a signature locks. */
    public void requireFillable(String fieldName) {
        Signature signature = locking(fieldName);
        if (signature != null) {
            throw new PdfException(
                            PdfException.Kind.FORBIDDEN,
                            Message.of("signature.locks-field").with("signature", signature.title()))
                    .at(Place.field(fieldName));
        }
    }

    /** Refuses a field that a signature locks or, where the user insists, warns that the signature breaks. */
    public void permitField(String fieldName, boolean insist, Consumer<Warning> warnings) {
        Signature signature = locking(fieldName);
        if (signature != null && insist) {
            warnings.accept(broken(Message.of("change.fill-field"), signature).at(Place.field(fieldName)));
        } else {
            requireFillable(fieldName);
        }
    }

    /**
     * Clears the way for a change: refuses it if it would break a signature, unless the user insists, and removes usage
     * rights that do not cover it.
     */
    public void permit(Change change, boolean insist, Edit edit, Consumer<Warning> warnings) {
        Signature signature = forbidding(change);
        Message task = change == Change.REWRITE && edit.mustBeRewritten() ? Message.of("change.repair") : change.task();
        if (signature != null && !insist) {
            throw new PdfException(
                    PdfException.Kind.FORBIDDEN,
                    Message.of("signature.would-break").with("task", task).with("signature", signature.title()));
        }
        List<Dictionary> named = new ArrayList<>(0);
        for (Signature each : signatures) {
            if (!each.allows(change) && !named.contains(each.value())) {
                named.add(each.value());
                warnings.accept(broken(task, each));
            }
        }
        rights.giveUpUnlessGranted(change, signature == null && !allows(Change.REWRITE), edit, warnings);
    }

    /** Removes the usage rights before a task that none grant, such as changing the metadata. */
    public void giveUpRights(Message task, Edit edit, Consumer<Warning> warnings) {
        UsageRights.giveUp(task, !allows(Change.REWRITE), edit, warnings);
    }

    /** Returns the warning that filling a field of a signed document changes an entry beyond its value and look. */
    public static Warning beyondStrictFilling(String entry) {
        return new Warning(
                Warning.Kind.SIGNATURE,
                Message.of("signature.beyond-strict-filling").with("entry", entry));
    }

    private static Warning broken(Message task, Signature signature) {
        return new Warning(
                Warning.Kind.SIGNATURE,
                Message.of("signature.broken").with("task", task).with("signature", signature.title()));
    }

    private @Nullable Signature forbidding(Change change) {
        for (Signature signature : signatures) {
            if (!signature.allows(change)) {
                return signature;
            }
        }
        return null;
    }

    private @Nullable Signature locking(String fieldName) {
        for (Signature signature : signatures) {
            if (signature.locks(fieldName)) {
                return signature;
            }
        }
        return null;
    }
}
