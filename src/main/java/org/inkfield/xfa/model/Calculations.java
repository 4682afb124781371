package org.inkfield.xfa.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/**
 * Runs a calculation again whenever something changes that it has read. XFA 3.3, "Calculations" and "Order of Precedence
 * for Automation Objects".
 */
final class Calculations {
    private static final Property POLICY = Property.of("calculate/@override");

    /** Calculations that read each other need not come to rest. */
    private static final int MOST_ROUNDS = 50;

    /** A container's calculation, or else its scripts for a finished layout, which forms use to the same end. */
    private record Job(Container owner, boolean isCalculation) {}

    private final XfaModel model;
    private final Map<Object, Set<Job>> readers = new HashMap<>();
    private final Set<Job> due = new LinkedHashSet<>();
    private final Set<Job> running = new HashSet<>();
    private @Nullable Job reader;

    Calculations(XfaModel model) {
        this.model = model;
    }

    /** Notes what the running calculation depends on. */
    void read(Object what) {
        if (reader != null) {
            readers.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(reader);
        }
        model.validation.read(what);
    }

    boolean isRunning() {
        return reader != null;
    }

    void changed(Object what) {
        readers.getOrDefault(what, Set.of()).forEach(this::doubt);
        model.validation.changed(what);
    }

    private void doubt(Job job) {
        if (!running.contains(job)) {
            due.add(job);
        }
    }

    void doubtAll() {
        for (FormNode node : model.within(model.form.root())) {
            if (node.answers("calculate")) {
                doubt(new Job(model.container(node), true));
            }
        }
    }

    /** Runs what is due. A chain may be as long as the form has calculations, so only longer ones count as circles. */
    void settle() {
        Map<Job, Integer> rounds = new HashMap<>();
        while (!due.isEmpty() && model.root.host.isOn("calculationsEnabled")) {
            Job job = due.iterator().next();
            due.remove(job);
            if (rounds.merge(job, 1, Integer::sum) > MOST_ROUNDS + rounds.size()) {
                model.host.failed(job.owner, ScriptFailure.error("calculations depend on each other in a circle"));
            } else if (job.isCalculation) {
                run(job.owner);
            } else {
                followLayout(job.owner);
            }
        }
    }

    void followLayout(Container owner) {
        watch(new Job(owner, false), () -> model.ready(owner, true));
    }

    private void watch(Job job, Runnable work) {
        if (!running.add(job)) {
            return;
        }
        Job outer = reader;
        reader = job;
        try {
            work.run();
        } finally {
            reader = outer;
            running.remove(job);
        }
    }

    /** A barcode's picture is not drawn anew, so its value must stay what the picture says. */
    void run(Container field) {
        boolean isSkipped = !field.node.answers("calculate")
                || field.node.widget().equals("barcode")
                || field.isInactive()
                || !model.isAttached(field)
                || field.read(POLICY).equals("disabled")
                || (mayBeOverridden(field) && field.read(Property.OVERRIDE).equals("1"));
        if (isSkipped) {
            return;
        }
        watch(new Job(field, true), () -> {
            String earlier = field.hasValue() ? model.values.text(field) : "";
            model.runner.calculate(
                    field, field.node.element().child("calculate").child("script"));
            if (field.hasValue() && !model.values.text(field).equals(earlier)) {
                markCalculated(field);
            }
        });
    }

    private static boolean mayBeOverridden(Container field) {
        return field.read(POLICY).equals("ignore") || field.read(POLICY).equals("warning");
    }

    /** Says that a person gave a calculated field a value, which stands if the form allows that. */
    void entered(Container field) {
        if (field.node.answers("calculate")) {
            if (mayBeOverridden(field)) {
                model.state.put(
                        field.node, Property.OVERRIDE, model.values.text(field).isEmpty() ? "0" : "1");
            }
            doubt(new Job(field, true));
        }
    }

    /** Lets a field be calculated again. */
    void release(Container field) {
        if (field.node.answers("calculate")) {
            markCalculated(field);
            doubt(new Job(field, true));
        }
    }

    /** The saved state would otherwise say that the value is a person's. */
    private void markCalculated(Container field) {
        if (mayBeOverridden(field) && !"0".equals(model.state.get(field.node, Property.OVERRIDE))) {
            model.state.put(field.node, Property.OVERRIDE, "0");
        }
    }
}
