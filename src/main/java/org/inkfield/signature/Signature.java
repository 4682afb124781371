package org.inkfield.signature;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.file.Change;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;

/**
 * What one signature protects. ISO 32000-2, 12.7.5.5, 12.8.2.2 and 12.8.2.4.
 *
 * @param title how a message names it
 * @param level its /P: 1 allows nothing, 2 filling, and 3 also annotations
 * @param fieldLocks the fields that it locks
 */
record Signature(Message title, int level, List<FieldLock> fieldLocks) {
    private static final int APPROVAL_LEVEL = 3;
    private static final int FILLING_LEVEL = 2;

    /** Returns the certification, then the signatures in the form's fields. */
    static List<Signature> all(Resolver resolver, Dictionary catalog, FieldTree fields) {
        var found = new ArrayList<Signature>();
        Dictionary certification =
                resolver.dictionary(resolver.dictionary(catalog.get("Perms")).get("DocMDP"));
        if (!certification.isEmpty()) {
            found.add(read(resolver, Message.of("signature.certification"), certification, Dictionary.EMPTY));
        }
        for (FieldNode field : fields.listed()) {
            Dictionary value = resolver.dictionary(field.dictionary().get("V"));
            if (value.has("ByteRange")) {
                Message title = Message.of("signature.named").with("field", field.fullName());
                found.add(read(
                        resolver,
                        title,
                        value,
                        resolver.dictionary(field.dictionary().get("Lock"))));
            }
        }
        return List.copyOf(found);
    }

    private static Signature read(Resolver resolver, Message title, Dictionary signature, Dictionary lock) {
        int level = resolver.integer(lock.get("P"), APPROVAL_LEVEL);
        var locks = new ArrayList<FieldLock>();
        locks.add(FieldLock.read(resolver, lock));
        for (Value item : resolver.array(signature.get("Reference"))) {
            Dictionary reference = resolver.dictionary(item);
            Dictionary parameters = resolver.dictionary(reference.get("TransformParams"));
            String method = resolver.name(reference.get("TransformMethod"));
            if (method.equals("DocMDP")) {
                level = Math.min(level, resolver.integer(parameters.get("P"), FILLING_LEVEL));
            } else if (method.equals("FieldMDP")) {
                level = Math.min(level, resolver.integer(parameters.get("P"), APPROVAL_LEVEL));
                locks.add(FieldLock.read(resolver, parameters));
            }
        }
        return new Signature(title, Math.min(level, APPROVAL_LEVEL), List.copyOf(locks));
    }

    boolean allows(Change change) {
        return (change == Change.FILL && level >= FILLING_LEVEL)
                || (change == Change.ANNOTATE && level >= APPROVAL_LEVEL);
    }

    boolean locks(String fieldName) {
        for (FieldLock lock : fieldLocks) {
            if (lock.covers(fieldName)) {
                return true;
            }
        }
        return !allows(Change.FILL);
    }
}
