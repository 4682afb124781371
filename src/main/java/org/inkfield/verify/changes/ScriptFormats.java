package org.inkfield.verify.changes;

import java.util.List;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.script.ScriptEvents;
import org.inkfield.form.script.UnattendedHost;
import org.inkfield.form.stored.Wording;
import org.inkfield.io.Cancellation;
import org.jspecify.annotations.Nullable;

/** Asks a form's own scripts about an appearance that does not plainly show its value. ISO 32000-2, 12.6.3. */
final class ScriptFormats {
    private final FormFiller filler;
    private final Cancellation cancellation;
    private @Nullable ScriptEvents events;

    ScriptFormats(FormFiller filler, Cancellation cancellation) {
        this.filler = filler;
        this.cancellation = cancellation;
    }

    /** Returns whether a script formats the field's value as this text. */
    boolean gives(FormField field, CharSequence drawn) {
        FormValues stored = filler.form().values();
        if (!filler.runsScripts(stored)) {
            return false;
        }
        if (events == null) {
            events = filler.events(stored, new UnattendedHost(warning -> {}, cancellation));
            events.open();
        }
        events.settle(List.of(field));
        FormValues settled = events.values().snapshot();
        return settled.formatted(field) != null
                && Wording.says(drawn.toString(), settled.shown(field).text());
    }
}
