package org.inkfield.batch.merge;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.inkfield.file.Document;
import org.inkfield.file.crypt.Primitives;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.assembly.ImportedPages;
import org.jspecify.annotations.Nullable;

/** Knows which objects are the same in every row, such as page content, fonts and pictures, and so are written once. */
final class SharedObjects {
    private static final int DEEPEST = 64;

    private final Document base;
    private final Map<Reference, Boolean> constant = new HashMap<>();
    private final Map<Object, Reference> labels = new HashMap<>();
    private final Map<Reference, Reference> promised = new LinkedHashMap<>();
    private Document row;
    private Set<Reference> changed = Set.of();

    SharedObjects(Document base) {
        this.base = base;
        this.row = base;
    }

    void beginRow(Document next) {
        row = next;
        changed = new HashSet<>(next.changed());
        for (Reference reference : changed) {
            if (constant.getOrDefault(reference, false)) {
                constant.clear();
            }
        }
    }

    /** Returns the new numbers of what has been written, by {@link #identity}. */
    Map<Object, Reference> labels() {
        return labels;
    }

    /** Returns the new numbers of the font subsets, which are written after the last row. */
    Map<Reference, Reference> promised() {
        return promised;
    }

    boolean isYetToBeWritten(Reference reference) {
        return !changed.contains(reference) && row.resolve(reference) == Null.NULL;
    }

    /** Returns a key that equal objects have in every row, or null for an object that belongs to this row alone. */
    @Nullable
    Object identity(Reference reference) {
        if (!changed.contains(reference)) {
            return isConstant(reference, 0) ? reference : null;
        }
        Stream stream = row.stream(reference);
        // A letterhead, or the program of a new form's font, is made once, and added by each row.
        if (stream != null
                && (stream.dictionary().has("Length1") || stream.data() instanceof ImportedPages.SharedData)) {
            return stream.data();
        }
        boolean picture =
                stream != null && row.name(stream.dictionary().get("Subtype")).equals("Image");
        return picture && !RowCopier.belongsToRow(row.dictionary(reference)) ? digest(reference) : null;
    }

    /** An object is constant if neither it nor anything that it leads to is changed, or is a page, field or tag. */
    private boolean isConstant(Value value, int depth) {
        if (value instanceof Reference reference) {
            if (changed.contains(reference) || depth > DEEPEST) {
                return false;
            }
            Boolean known = constant.putIfAbsent(reference, false);
            if (known == null && isConstant(base.resolve(reference), depth + 1)) {
                constant.put(reference, true);
                return true;
            }
            return known != null && known;
        }
        if (value instanceof Array array) {
            return array.items().stream().allMatch(item -> isConstant(item, depth + 1));
        }
        Dictionary dictionary = base.dictionary(value);
        for (int i = 0; i < dictionary.size(); i++) {
            if (!isConstant(dictionary.valueAt(i), depth + 1)) {
                return false;
            }
        }
        return !RowCopier.belongsToRow(dictionary);
    }

    /** Each row embeds its pictures anew, so only their content tells that they are the same. */
    private ByteBuffer digest(Reference picture) {
        try {
            MessageDigest digest = Primitives.digest("SHA-256");
            feed(picture, new DigestOutputStream(OutputStream.nullOutputStream(), digest), 0);
            return ByteBuffer.wrap(digest.digest());
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    private void feed(Value entry, OutputStream digest, int depth) throws IOException {
        Value value = depth > DEEPEST ? Null.NULL : row.resolve(entry);
        if (value instanceof Stream stream) {
            try (InputStream in = stream.data().open()) {
                in.transferTo(digest);
            }
            feed(stream.dictionary(), digest, depth + 1);
        } else if (value instanceof Dictionary dictionary) {
            for (String key : dictionary.keys()) {
                feed(new Name(key), digest, depth + 1);
                feed(dictionary.get(key), digest, depth + 1);
            }
        } else if (value instanceof Array array) {
            for (Value item : array) {
                feed(item, digest, depth + 1);
            }
        } else {
            new SyntaxBuffer().value(value).writeTo(digest);
        }
        digest.write(' ');
    }
}
