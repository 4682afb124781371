package org.inkfield.ui.fill.list;

import org.inkfield.form.model.FormField;

/**
 * A field as the list shows it.
 *
 * @param detail its value, or what is wrong with it
 */
record FieldRow(FormField field, String label, String detail, Status status) {
    /** How far a field is. */
    enum Status {
        EMPTY,
        FILLED,
        REQUIRED,
        OVERFLOWING,
        INVALID
    }

    int page() {
        return field.placements().get(0).page();
    }

    boolean needsAttention() {
        return status != Status.EMPTY && status != Status.FILLED;
    }
}
