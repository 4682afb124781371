package org.inkfield.script.formcalc;

import org.jspecify.annotations.Nullable;

/** A script that has been read. It is immutable, so any number of threads may run it. XFA 3.3, "FormCalc Specification". */
public final class FormCalc {
    private final Expression body;
    private final int nesting;

    private FormCalc(Expression body, int nesting) {
        this.body = body;
        this.nesting = nesting;
    }

    /** Reads a script, or throws a {@link FormCalcException}. */
    public static FormCalc compile(String source) {
        var tokens = new Tokens(source);
        Expression body = new StatementParser(tokens).script();
        return new FormCalc(body, tokens.deepest());
    }

    /** Returns the value of the last expression, which is null, a text or a number, or throws. */
    public @Nullable Object run(Environment environment) {
        return run(new Run(environment));
    }

    @Nullable
    Object run(Run run) {
        run.descend(nesting);
        try {
            return Promotion.plain(body.evaluate(new Scope(run, null)));
        } catch (Jump jump) {
            return Promotion.plain(run.last);
        } finally {
            run.descend(-nesting);
        }
    }
}
