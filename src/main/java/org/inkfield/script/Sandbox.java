package org.inkfield.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.inkfield.io.Cancellation;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/**
 * One global scope in which scripts run, for one document or row and one thread at a time. It shares nothing with another but
 * compiled code. A script reaches only the {@link HostObject}s that it is given. Our objects may run further scripts while one
 * is running, and those draw on its budget.
 *
 * <p>Every method that runs a script throws {@link ScriptFailure} if it does not finish, and the refusal of a cancellation. A
 * script that has hit a limit here fails at once from then on.
 */
public final class Sandbox {
    /** In full budgets: what all runs between two calls of {@link #renew} may use, beyond a small share for each. */
    private static final double CREDIT = 3;

    private static final long BYTES_BETWEEN_WEIGHINGS = Meter.BYTES / 2;

    private final HostObject globals;
    private final Cancellation cancellation;
    private final ScriptContext context = new ScriptContext();
    private final Map<Script, ScriptFailure> stopped = new HashMap<>();
    private final List<Scriptable> modules = new ArrayList<>();
    private @Nullable Global global;
    private @Nullable Meter meter;
    private double credit = CREDIT;
    private long unweighedBytes;
    private boolean isOverfull;

    /** The properties of {@code globals} are global names, which a script may shadow, and it is itself the global object. */
    public Sandbox(HostObject globals, Cancellation cancellation) {
        this.globals = globals;
        this.cancellation = cancellation;
    }

    /** Runs a script whose variables are global. Returns the value of its last statement. */
    public @Nullable Object run(Script script) {
        return execute(script, bridge -> scope(), globals);
    }

    /** Runs a script with variables of its own. A name is sought among those, then in {@code names}, then globally. */
    public @Nullable Object run(Script script, HostObject self, HostObject names) {
        return execute(script, bridge -> variables(bridge, names), self);
    }

    /** As {@link #run(Script, HostObject, HostObject)}, but returns the object that holds the script's variables and functions. */
    public ScriptObject load(Script script, HostObject self, HostObject names) {
        Scriptable variables = (Scriptable) Objects.requireNonNull(inside(bridge -> variables(bridge, names)));
        modules.add(variables);
        execute(script, bridge -> variables, self);
        return new ScriptObject(this, variables);
    }

    /** A Date for a script, from milliseconds since 1970. */
    public ScriptObject date(double milliseconds) {
        return (ScriptObject) Objects.requireNonNull(
                inside(bridge -> bridge.toHost(context.newObject(scope(), "Date", new Object[] {milliseconds}))));
    }

    /** Whether a script has made a global of this name. */
    public boolean defines(String name) {
        return global != null && global.defines(name);
    }

    /** Says that the user has done something new, so that slow scripts have their full budget again. */
    public void renew() {
        credit = CREDIT;
    }

    /** Charges the running script for work that our objects do. A step is about what one simple operation costs. */
    public void charge(long steps) {
        if (meter != null) {
            meter.charge(steps);
        }
    }

    /** Does work for the running script that is not its own, such as asking a person. */
    public <T> T unmetered(Supplier<T> work) {
        long allocated = Meter.allocated();
        try {
            return work.get();
        } finally {
            if (meter != null) {
                meter.exempt(allocated);
            }
        }
    }

    HostObject globals() {
        return globals;
    }

    private Global scope() {
        return Objects.requireNonNull(global);
    }

    private Scriptable variables(Bridge bridge, HostObject names) {
        Scriptable variables = new NativeObject();
        variables.setParentScope(new HostView(bridge, names, scope(), null));
        return variables;
    }

    private @Nullable Object execute(Script script, Function<Bridge, Scriptable> scope, HostObject self) {
        ScriptFailure earlier = stopped.get(script);
        if (earlier != null) {
            throw earlier;
        }
        return inside(bridge -> {
            Meter running = ScriptContext.meter(context);
            long allocated = Meter.allocated();
            Object code = script.compiled(context);
            running.exempt(allocated);
            if (code instanceof ScriptFailure failure) {
                throw failure;
            }
            double before = running.used();
            try {
                Object result =
                        ((org.mozilla.javascript.Script) code).exec(context, scope.apply(bridge), bridge.view(self));
                return bridge.toHost(result);
            } catch (Stop | StackOverflowError | OutOfMemoryError e) {
                // Of scripts that run one inside another, those are to blame that used most of the budget.
                if (reason(e) instanceof ScriptFailure failure
                        && failure.kind() == ScriptFailure.Kind.LIMIT
                        && before <= running.used() / 2) {
                    stopped.put(script, failure);
                }
                throw e;
            }
        });
    }

    /** Does work that may run a script's code. */
    @Nullable
    Object inside(Function<Bridge, @Nullable Object> work) {
        if (meter != null) {
            try {
                return work.apply(scope().bridge());
            } catch (RhinoException e) {
                throw failure(e);
            }
        }
        cancellation.check();
        if (isOverfull) {
            throw ScriptFailure.limit("memory");
        }
        double share = Math.max(Meter.LEAST_SHARE, Math.min(1, credit));
        boolean isNested = Context.getCurrentContext() != null;
        if (!isNested && Meter.canMeasureThisThread()) {
            return measure(share, false, work);
        }
        // Another Rhino context has this thread, or it is a virtual one.
        try {
            return CompletableFuture.supplyAsync(
                            () -> measure(share, isNested, work), task -> new Thread(task, "script").start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private @Nullable Object measure(double share, boolean isNested, Function<Bridge, @Nullable Object> work) {
        context.bind();
        try {
            if (global == null) {
                global = new Global(this);
                global.fill(context, globals);
            }
            Meter running = new Meter(cancellation, share, isNested);
            meter = running;
            context.measureWith(running);
            try {
                return ScriptRuntime.doTopCall(
                        (ignored, scope, self, arguments) -> attempt(work),
                        context,
                        global,
                        global,
                        ScriptRuntime.emptyArgs,
                        false);
            } catch (Stop | StackOverflowError | OutOfMemoryError e) {
                throw reason(e);
            } finally {
                settle(running);
            }
        } finally {
            meter = null;
            Context.exit();
        }
    }

    private @Nullable Object attempt(Function<Bridge, @Nullable Object> work) {
        try {
            return work.apply(scope().bridge());
        } catch (RhinoException e) {
            throw failure(e);
        } catch (ScriptFailure e) {
            throw e;
        } catch (RuntimeException e) {
            // Our own exceptions arrive as a Stop, so this is a fault of the engine, which only this script pays for.
            throw ScriptFailure.error(e.toString());
        }
    }

    private void settle(Meter running) {
        credit -= Math.max(0, running.used() - Meter.LEAST_SHARE);
        unweighedBytes += running.bytes();
        running.close();
        if (unweighedBytes > BYTES_BETWEEN_WEIGHINGS) {
            unweighedBytes = 0;
            List<Scriptable> roots = new ArrayList<>(modules);
            roots.add(scope());
            roots.addAll(scope().bridge().views());
            isOverfull = KeptMemory.isTooMuch(roots);
            if (isOverfull) {
                KeptMemory.heavyVariables(scope()).forEach(scope()::lose);
                isOverfull = KeptMemory.isTooMuch(roots);
            }
        }
    }

    private static RuntimeException reason(Error error) {
        return error instanceof Stop stop ? stop.reason() : ScriptFailure.limit("memory");
    }

    private static ScriptFailure failure(RhinoException e) {
        boolean isTooDeep = e instanceof EvaluatorException && e.details().contains("stack depth");
        return isTooDeep ? ScriptFailure.limit("memory") : ScriptFailure.error(e.details());
    }
}
