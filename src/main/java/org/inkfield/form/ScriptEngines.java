package org.inkfield.form;

import org.inkfield.form.model.AcroForm;
import org.inkfield.form.script.FormScripts;
import org.inkfield.form.script.acrobat.AcrobatScripts;
import org.inkfield.form.script.xfa.XfaScripts;
import org.inkfield.xfa.XfaData;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of a form's scripts run. Acrobat shows a hybrid form from its XFA and runs the scripts there, so those
 * come first, and alone. The fields' own run in every other form, and where the XFA has none.
 */
final class ScriptEngines {
    private final @Nullable FormScripts chosen;
    private final boolean areXfa;

    ScriptEngines(AcroForm form) {
        FormScripts ofXfa = xfa(form);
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

    private static FormScripts acrobat(AcroForm form) {
        return new AcrobatScripts(form);
    }

    private static @Nullable FormScripts xfa(AcroForm form) {
        XfaData data = form.xfa().data();
        return data == null ? null : new XfaScripts(form, data);
    }
}
