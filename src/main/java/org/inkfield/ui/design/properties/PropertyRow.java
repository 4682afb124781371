package org.inkfield.ui.design.properties;

import java.util.Locale;
import javafx.scene.control.Control;
import javafx.scene.layout.Region;
import org.inkfield.ui.design.model.Property;
import org.jspecify.annotations.Nullable;

/** The control of one row of the property sheet. Its value is a property's text, or null where the selected fields differ. */
abstract class PropertyRow {
    /** Where an editor sends what the user chose. */
    interface Listener {
        /** Sets the property, and returns false if the text is refused. */
        boolean offer(String text);

        /** Says why the last text was refused, and shows the property's value again. */
        void giveUp();

        /** Shows the property's value again, without a word. */
        void revert();

        /** Gives the focus to the next row or the one before. */
        void leave(boolean forwards);
    }

    private final Listener listener;

    private boolean loading;

    PropertyRow(Listener listener) {
        this.listener = listener;
    }

    /** Returns the control that takes the focus. */
    abstract Control control();

    abstract void show(@Nullable String text);

    /** Returns all that the row shows beside its name. */
    Region node() {
        return control();
    }

    final void setValue(@Nullable String text) {

        loading = true;
        show(text);
        loading = false;
    }

    /** Offers what has been typed and not yet entered, and returns false if it is refused. */
    boolean commit() {
        return true;
    }

    void focus() {
        control().requestFocus();
    }

    final void describe(Property property) {
        control().setId("property-" + property.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        control().setAccessibleText(property.title());
        control().setAccessibleHelp(property.description());
    }

    final boolean offer(String text) {
        return loading || listener.offer(text);
    }

    /** Offers a value that cannot wait in its control for a correction. */
    final void choose(String text) {
        if (!offer(text)) {
            listener.giveUp();
        }
    }
}
