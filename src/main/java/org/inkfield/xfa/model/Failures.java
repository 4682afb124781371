package org.inkfield.xfa.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.inkfield.script.ScriptFailure;

/**
 * Decides which failures a person hears of. Acrobat tells of none, so forms are full of scripts that trip over a field
 * which is still empty, and of one mistake copied to many fields.
 */
final class Failures {
    private final FormHost host;
    private final Set<String> toldMistakes = new HashSet<>();

    /** The calculations that have some of their inputs, and failed for want of the others. */
    private final Map<Container, ScriptFailure> unfinished = new LinkedHashMap<>();

    private boolean hasReadEmpty;
    private boolean hasReadValue;

    Failures(FormHost host) {
        this.host = host;
    }

    /** Says that a script starts. */
    void start(Container owner, String activity) {
        hasReadEmpty = false;
        hasReadValue = false;
        if (activity.equals("calculate")) {
            unfinished.remove(owner);
        }
    }

    void noteRead(String value) {
        hasReadEmpty |= value.isEmpty();
        hasReadValue |= !value.isEmpty();
    }

    void report(Container owner, String activity, String source, ScriptFailure failure) {
        String detail = failure.detail();
        boolean isError = failure.kind() == ScriptFailure.Kind.ERROR;
        boolean hasTripped = isError
                && hasReadEmpty
                && ((detail.contains("TypeError") && detail.contains("null")) || detail.contains("division by zero"));
        boolean isEmpty = owner.hasValue() && owner.model.values.text(owner).isEmpty();
        switch (activity) {
            case "calculate" -> {
                if (!hasTripped) {
                    host.failed(owner, failure);
                } else if (hasReadValue || !isEmpty) {
                    unfinished.put(owner, failure);
                }
            }
            case "exit", "validate" -> {
                if (!(hasTripped && isEmpty) && (activity.equals("validate") || isNew(source, failure))) {
                    host.failed(owner, failure);
                }
            }
            default -> {
                if (isNew(source, failure)) {
                    host.failed(owner, failure);
                }
            }
        }
    }

    /** A missing name is the same mistake in any script. */
    private boolean isNew(String source, ScriptFailure failure) {
        return !FormHost.isMistake(failure)
                || toldMistakes.add(failure.detail().startsWith("SyntaxError") ? source : failure.detail());
    }

    /** Tells of the calculations that no later value has helped. */
    void reportUnfinished() {
        unfinished.forEach(host::failed);
    }
}
