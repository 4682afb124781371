package org.inkfield.ui.fill;

import javafx.scene.AccessibleRole;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.fill.model.FormEntries;

/** What a screen reader is told about a field. */
final class AccessibleRoles {
    static AccessibleRole of(FormField field) {
        return switch (field.kind()) {
            case TEXT ->
                field.isPassword()
                        ? AccessibleRole.PASSWORD_FIELD
                        : field.isMultiline() ? AccessibleRole.TEXT_AREA : AccessibleRole.TEXT_FIELD;
            case CHECK_BOX -> AccessibleRole.CHECK_BOX;
            case RADIO_GROUP -> AccessibleRole.RADIO_BUTTON;
            // A list's role promises a node for each row, where a combo box's only needs the chosen text.
            case COMBO_BOX, LIST_BOX -> AccessibleRole.COMBO_BOX;
            case PUSH_BUTTON, SIGNATURE -> AccessibleRole.BUTTON;
        };
    }

    /** Returns the text attribute, which is a text's or a list's content but a button's name. */
    static String text(FormField field, String label, FormEntries entries) {
        return switch (field.kind()) {
            case TEXT, COMBO_BOX -> field.isPassword() ? "" : entries.text(field);
            case LIST_BOX -> entries.values().get(field).text();
            case CHECK_BOX, RADIO_GROUP, PUSH_BUTTON, SIGNATURE -> label;
        };
    }
}
