package org.inkfield.form;

import org.inkfield.form.model.AcroForm;
import org.inkfield.form.script.FormScripts;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of a form's scripts run. Acrobat shows a hybrid form from its XFA and runs the scripts there, so those
 * come first, and alone. The fields' own run in every other form, and where the XFA has none.
 */
final class ScriptEngines {
    private final @Nullable FormScripts chosen;
    private final boolean areXfa;

    ScriptEngines(AcroForm form) {
        FormScripts ofXfa = form.xfa().data() == null ? null : xfa(form);
        this.areXfa = ofXfa != null && ofXfa.isNeeded();
        this.chosen = areXfa ? ofXfa : acrobat(form);
    }

    @Nullable
    FormScripts chosen() {
        return chosen;
    }

    boolean areXfa() {
        return areXfa;
    }

    @SuppressWarnings("UnusedVariable")
    private static @Nullable FormScripts acrobat(AcroForm form) {
        return null;
    }

    @SuppressWarnings("UnusedVariable")
    private static @Nullable FormScripts xfa(AcroForm form) {
        return null;
    }
}
