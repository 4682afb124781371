package org.inkfield.xfa;

import org.jspecify.annotations.Nullable;

/**
 * The values that one document's data is to get, by the positions of their fields.
 *
 * @param values null for a field that is unchanged
 * @param source whose pictures spell them, or null without the form's scripts
 */
@SuppressWarnings("ArrayRecordComponent")
record FieldTexts(@Nullable String[] values, @Nullable XfaData source) {
    boolean areScripted() {
        return source != null;
    }

    /** Returns how to read a field's value, or null where it is stored as it is. */
    @Nullable
    ValuePictures pictures(int field) {
        return source == null ? null : source.pictures(field);
    }
}
