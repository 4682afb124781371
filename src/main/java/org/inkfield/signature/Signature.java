package org.inkfield.signature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Change;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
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
    private static final int DEEPEST_FIELD = 64;

    /** Returns the certification, then the signatures in the form's fields. */
    static List<Signature> all(Resolver resolver, Dictionary catalog) {
        var found = new ArrayList<Signature>();
        Dictionary certification =
                resolver.dictionary(resolver.dictionary(catalog.get("Perms")).get("DocMDP"));
        if (!certification.isEmpty()) {
            found.add(read(resolver, Message.of("signature.certification"), certification, Dictionary.EMPTY));
        }
        Value fields = resolver.dictionary(catalog.get("AcroForm")).get("Fields");
        collect(resolver, fields, new ArrayDeque<>(), new HashSet<>(), found);
        return List.copyOf(found);
    }

    private static void collect(
            Resolver resolver, Value kids, Deque<Dictionary> path, Set<Reference> seen, List<Signature> found) {
        if (path.size() > DEEPEST_FIELD || (kids instanceof Reference shared && !seen.add(shared))) {
            return;
        }
        for (Value kid : resolver.array(kids)) {
            if (kid instanceof Reference reference && !seen.add(reference)) {
                continue;
            }
            Dictionary field = resolver.dictionary(kid);
            path.addLast(field);
            Dictionary value = resolver.dictionary(field.get("V"));
            if (value.has("ByteRange")) {
                Message title = Message.of("signature.named").with("field", fullName(resolver, path));
                found.add(read(resolver, title, value, resolver.dictionary(field.get("Lock"))));
            }
            collect(resolver, field.get("Kids"), path, seen, found);
            path.removeLast();
        }
    }

    private static String fullName(Resolver resolver, Deque<Dictionary> path) {
        var parts = new ArrayList<String>();
        for (Dictionary field : path) {
            if (field.has("T")) {
                parts.add(resolver.text(field.get("T")));
            }
        }
        return String.join(".", parts);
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
