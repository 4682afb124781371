package org.inkfield.form.script.acrobat;

import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.script.HostObject;
import org.inkfield.script.Sandbox;

/** Acrobat's objects for the scripts of an XFA form, where {@code event.target} is the document. No action runs here. */
public final class AcrobatObjects {
    private final Runner runner;

    /** Takes the object that is to be the global {@code xfa}. */
    public AcrobatObjects(AcrobatScripts scripts, WorkingValues values, ScriptHost host, HostObject xfa) {
        this.runner = new Runner(scripts.actions(), values, host);
        runner.xfa = xfa;
        runner.recalculation.setEnabled(false);
    }

    public Sandbox sandbox() {
        return runner.sandbox();
    }

    /** Says that the user has done something new. */
    public void renew() {
        runner.renew();
    }

    /** Runs the code that scripts have put off until the event is over. */
    public void runTimers() {
        runner.timers.runAll();
    }
}
