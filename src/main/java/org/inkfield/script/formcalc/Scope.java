package org.inkfield.script.formcalc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and functions of one block. XFA 3.3, "Variables" and "Function Declarations". */
final class Scope {
    /**
     * A function that the script declares.
     *
     * @param nesting how deep its body goes
     */
    record Function(List<String> parameters, Expression body, int nesting) {}

    final Run run;
    final Map<String, @Nullable Object> variables = new HashMap<>(0);
    final Map<String, Function> functions = new HashMap<>(0);
    private final @Nullable Scope outer;

    Scope(Run run, @Nullable Scope outer) {
        this.run = run;
        this.outer = outer;
    }

    Scope inner() {
        return new Scope(run, this);
    }

    /** Returns the nearest scope that has a variable, or null. */
    @Nullable
    Scope holding(String name) {
        Scope scope = this;
        while (scope != null && !scope.variables.containsKey(name)) {
            scope = scope.outer;
        }
        return scope;
    }

    /** Calls the script's own function of a name, or else the built-in one. */
    @Nullable
    Object call(String name, List<Expression> arguments) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Function function = scope.functions.get(name);
            if (function != null) {
                return call(name, function, scope.inner(), arguments);
            }
        }
        return run.keep(BuiltIns.call(name, arguments, this));
    }

    private @Nullable Object call(String name, Function function, Scope local, List<Expression> arguments) {
        if (arguments.size() != function.parameters.size()) {
            throw FormCalcException.failed("wrong number of arguments for " + name);
        }
        for (int i = 0; i < arguments.size(); i++) {
            local.variables.put(function.parameters.get(i), arguments.get(i).evaluate(this));
        }
        run.descend(function.nesting);
        try {
            return function.body.evaluate(local);
        } catch (Jump jump) {
            if (jump.is("exit")) {
                throw jump;
            }
            return run.last;
        } finally {
            run.descend(-function.nesting);
        }
    }
}
