package org.inkfield.form.script;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.inkfield.form.model.FormField;

/** What the scripts of one field have used while it was given a value. Calculations and formats are left out. */
final class Footprint {
    final FormField owner;

    /** The other fields whose values they read. */
    final Set<FormField> read = new LinkedHashSet<>();

    /** The other fields that they opened, locked, showed or hid, even if those were so already. */
    final Set<FormField> governed = new LinkedHashSet<>();

    /** Those among them that they showed or hid. */
    final Set<FormField> displayed = new HashSet<>();

    boolean readsOwnValue;

    /** Whether they assigned to another field that shows text. */
    boolean writes;

    Footprint(FormField owner) {
        this.owner = owner;
    }

    void add(ScriptHost.Use use, FormField field) {
        if (field.index() == owner.index()) {
            readsOwnValue |= use == ScriptHost.Use.READ;
        } else if (use == ScriptHost.Use.WRITE) {
            writes |= field.showsText();
        } else {
            (use == ScriptHost.Use.READ ? read : governed).add(field);
            if (use == ScriptHost.Use.DISPLAY) {
                displayed.add(field);
            }
        }
    }
}
