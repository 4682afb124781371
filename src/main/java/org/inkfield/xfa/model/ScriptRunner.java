package org.inkfield.xfa.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.inkfield.script.formcalc.FormCalcException;
import org.inkfield.script.formcalc.Promotion;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * Runs scripts in either language, within bounds. One that fails is reported, and what it did stays, as in Acrobat. One
 * that passes its bounds is taken back and runs no more. XFA 3.3, "Scripting".
 */
final class ScriptRunner {
    private static final String WARM_UP = "/a/.test(xfa.event.change)";
    private static final int DEEPEST = 24;
    private static final int MOST_ALERTS = 100;
    private static final long STEPS = 20_000_000;
    private static final long LEAST_STEPS = 100_000;

    /** What all the scripts of one event may take together, beyond the least for each. */
    private static final long CREDIT = 3 * STEPS;

    /** What starting a script counts for. */
    private static final int STEPS_OF_A_RUN = 50;

    private final XfaModel model;
    private final CompiledScripts compiled;
    private final Map<PropertyNode, @Nullable ScriptObject> modules = new HashMap<>();
    private final Set<String> stopped = new HashSet<>();
    private @Nullable Sandbox sandbox;
    private @Nullable Container current;
    private XfaEvent event;
    private boolean hasSetItself;
    private int depth;
    private int alerts;
    private long stepsLeft;
    private long credit = CREDIT;

    ScriptRunner(XfaModel model, CompiledScripts compiled) {
        this.model = model;
        this.compiled = compiled;
        this.event = new XfaEvent(model, "", null);
    }

    /** Returns the container whose script is running. */
    @Nullable
    Container current() {
        return current;
    }

    XfaEvent event() {
        return event;
    }

    /** Says that the user has done something new. */
    void renew() {
        credit = CREDIT;
        alerts = 0;
        if (sandbox != null) {
            sandbox.renew();
        }
    }

    void charge(long steps) {
        if (depth > 0) {
            stepsLeft -= steps;
            credit -= steps;
            if (stepsLeft < 0) {
                throw ScriptFailure.limit("time");
            }
            if (sandbox != null) {
                sandbox.charge(steps);
            }
        }
    }

    void noteAssignment(Container field) {
        hasSetItself |= field.equals(current);
    }

    /** Gives a field the value of a script's last statement, unless the script has set it by itself. */
    void calculate(Container field, Element script) {
        run(field, script, new XfaEvent(model, "calculate", field), result -> {
            if (result != Values.UNDEFINED && !hasSetItself && field.hasValue()) {
                field.setValue(result);
            }
        });
    }

    /** Returns the value of a script's last statement, or {@link Values#UNDEFINED} if it fails. */
    @Nullable
    Object run(Container owner, Element script, XfaEvent cause) {
        return run(owner, script, cause, result -> {});
    }

    private @Nullable Object run(Container owner, Element script, XfaEvent cause, Consumer<@Nullable Object> ending) {
        String source = script.text();
        if (!Scripts.isLive(source) || script.attribute("runAt", "").equals("server") || stopped.contains(source)) {
            return Values.UNDEFINED;
        }
        Container outer = current;
        XfaEvent outerEvent = event;
        boolean outerHasSet = hasSetItself;
        current = owner;
        event = cause;
        hasSetItself = false;
        try {
            return guarded(owner, source, () -> {
                Object result = evaluate(owner, source, isJavaScript(script));
                ending.accept(result);
                return result;
            });
        } finally {
            current = outer;
            event = outerEvent;
            hasSetItself = outerHasSet;
        }
    }

    private static boolean isJavaScript(Element script) {
        return script.attribute("contentType", "").contains("javascript");
    }

    private @Nullable Object guarded(Container owner, String source, Supplier<@Nullable Object> work) {
        Runnable takeBack = depth == 0 ? model.host.checkpoint() : null;
        if (depth == 0) {
            model.host.cancellation().check();
            long share = STEPS >> (4 * Math.min(2, compiled.overruns(source)));
            stepsLeft = Math.max(LEAST_STEPS, Math.min(credit, share));
            model.state.renew();
        }
        model.failures.start(owner, event.activity());
        try {
            return work.get();
        } catch (ScriptFailure failure) {
            if (failure.kind() == ScriptFailure.Kind.LIMIT) {
                if (takeBack == null) {
                    throw failure;
                }
                model.items.discard();
                takeBack.run();
                stopped.add(source);
                compiled.noteOverrun(source);
            }
            model.failures.report(owner, event.activity(), source, failure);
            return Values.UNDEFINED;
        } finally {
            if (takeBack != null) {
                model.state.renew();
                model.items.flush();
            }
        }
    }

    private @Nullable Object evaluate(Node self, String source, boolean isJavaScript) {
        depth++;
        try {
            charge(STEPS_OF_A_RUN);
            if (depth > DEEPEST) {
                throw ScriptFailure.limit("memory");
            }
            if (!isJavaScript) {
                return compiled.formCalc(source).run(new Names(self));
            }
            return sandbox().run(compiled.javaScript(source), self, new Names(self));
        } catch (FormCalcException e) {
            return failed(e);
        } catch (StackOverflowError e) {
            throw ScriptFailure.limit("memory");
        } finally {
            depth--;
        }
    }

    private Object failed(FormCalcException fault) {
        String detail = String.valueOf(fault.getMessage());
        return switch (fault.kind()) {
            case FORBIDDEN -> {
                model.host.notPerformed(current, detail);
                yield Values.UNDEFINED;
            }
            case OVER_LIMIT -> throw ScriptFailure.limit(detail.contains("steps") ? "time" : "memory");
            case UNKNOWN_NAME -> throw ScriptFailure.error(detail + " is unknown");
            case SYNTAX, FAILED -> throw ScriptFailure.error(detail);
        };
    }

    /** Counts a message, of which a person can bear only so many. */
    void noteAlert() {
        if (++alerts > MOST_ALERTS) {
            throw ScriptFailure.limit("attention");
        }
    }

    /** Tells whether a node satisfies the test in a path. */
    boolean holds(Node node, SomPath.Part part) {
        return Promotion.number(evaluate(node, part.test(), part.isJavaScript())) != 0;
    }

    private Sandbox sandbox() {
        if (sandbox == null) {
            sandbox = model.host.sandbox(model.root);
        }
        return sandbox;
    }

    /** Loads the engine for a script that is about to run, if that is JavaScript. */
    void prepare(Container owner, Element script) {
        if (sandbox == null && isJavaScript(script) && Scripts.isLive(script.text())) {
            guarded(owner, WARM_UP, () -> evaluate(owner, WARM_UP, true));
        }
    }

    boolean isGlobal(String name) {
        return sandbox != null && sandbox.defines(name);
    }

    /** Returns a script object's variables and functions. It runs on first use, and is null meanwhile or if it fails. */
    @Nullable
    ScriptObject module(PropertyNode script) {
        if (!modules.containsKey(script) && isJavaScript(script.element())) {
            modules.put(script, null);
            modules.put(
                    script,
                    sandbox().load(compiled.javaScript(script.element().text()), script, new Names(script.owner)));
        }
        return modules.get(script);
    }
}
