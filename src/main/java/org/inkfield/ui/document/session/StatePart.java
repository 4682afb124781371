package org.inkfield.ui.document.session;

import org.inkfield.file.Document;
import org.inkfield.page.Draft;

/**
 * One feature's share of a {@link State}, such as the form's values. The values are immutable and have a real {@code
 * equals}. Every method may be called off the window's thread.
 */
public interface StatePart<T> {
    /** Returns the name under which a recovery file keeps this part. It never changes. */
    String id();

    /** Returns the value that a document holds. This is called once a document, while the file opens. */
    T read(Document document);

    /** Puts a changed value into a draft of the document from which {@code initial} was read. */
    void write(T initial, T value, Draft draft);

    /** Makes a value, changed or not, a part of the pages for a flattened copy. This is called in place of write. */
    void flatten(T initial, T value, Draft draft);

    /** Returns the value that was read from a changed document, with whatever {@link #write} left out of the one before. */
    default T carry(T before, T read) {
        return read;
    }

    /** Returns a value in a versioned form for the recovery file, without any secret such as a password field's text. */
    byte[] store(T value);

    /** Reverses {@link #store}, over the same document. */
    T restore(T initial, byte[] stored);
}
