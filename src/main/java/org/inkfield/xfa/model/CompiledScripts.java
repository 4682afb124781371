package org.inkfield.xfa.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.script.Script;
import org.inkfield.script.formcalc.FormCalc;

/** A form's scripts, each compiled when it first runs. All the rows of a batch share them, as do equal scripts. */
public final class CompiledScripts {
    /** Tests in paths are made up while scripts run, so there may be any number. */
    private static final int MOST_KEPT = 20_000;

    private final Map<String, Script> javaScript = new ConcurrentHashMap<>();
    private final Map<String, FormCalc> formCalc = new ConcurrentHashMap<>();
    private final Map<String, Integer> overruns = new ConcurrentHashMap<>();

    Script javaScript(String source) {
        return javaScript.size() < MOST_KEPT ? javaScript.computeIfAbsent(source, Script::of) : Script.of(source);
    }

    FormCalc formCalc(String source) {
        return formCalc.size() < MOST_KEPT
                ? formCalc.computeIfAbsent(source, FormCalc::compile)
                : FormCalc.compile(source);
    }

    /** Returns how often a script has passed its limits. It gets less each time, so that a batch does not pay in every row. */
    int overruns(String source) {
        return overruns.getOrDefault(source, 0);
    }

    void noteOverrun(String source) {
        overruns.merge(source, 1, Integer::sum);
    }
}
