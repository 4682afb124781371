package org.inkfield.script.formcalc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads declarations, assignments, conditions and loops. XFA 3.3, "Expressions Lists" to "Function Declarations". */
final class StatementParser {
    private static final List<String> BLOCK_ENDS =
            List.of("else", "elseif", "end", "endfor", "endfunc", "endif", "endwhile");
    private static final List<String> JUMPS = List.of("break", "continue", "return", "exit");

    private final Tokens tokens;
    private final ExpressionParser expressions;

    StatementParser(Tokens tokens) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
    }

    Expression script() {
        Expression body = block();
        if (tokens.kind() != Tokens.Kind.END) {
            throw tokens.unexpected();
        }
        return body;
    }

    /** A block's functions are declared before anything in it runs. */
    private Expression block() {
        tokens.enter();
        List<Expression> functions = new ArrayList<>(0);
        List<Expression> statements = new ArrayList<>();
        while (tokens.kind() != Tokens.Kind.END && BLOCK_ENDS.stream().noneMatch(tokens::is)) {
            if (tokens.take("func")) {
                functions.add(function());
            } else {
                statements.add(statement());
            }
        }
        tokens.leave();
        return outer -> {
            Scope scope = outer.inner();
            scope.run.spend(1L + functions.size() + statements.size());
            functions.forEach(function -> function.evaluate(scope));
            Object value = null;
            for (Expression statement : statements) {
                value = statement.evaluate(scope);
                scope.run.last = value;
            }
            return value;
        };
    }

    private Expression block(String opening, String closing) {
        tokens.expect(opening);
        Expression block = block();
        tokens.expect(closing);
        return block;
    }

    private Expression statement() {
        if (JUMPS.stream().anyMatch(tokens::is)) {
            String keyword = tokens.next();
            return scope -> {
                throw new Jump(keyword);
            };
        }
        if (tokens.take("throw")) {
            Expression reason = expressions.expression();
            return scope -> {
                throw FormCalcException.failed(Promotion.text(reason.evaluate(scope)));
            };
        }
        if (tokens.take("var")) {
            return variable();
        }
        if (tokens.take("if")) {
            return condition();
        }
        if (tokens.take("while")) {
            Expression test = expressions.expression();
            Expression body = block("do", "endwhile");
            return scope -> loop(() -> Promotion.isTrue(test.evaluate(scope)), body, scope);
        }
        if (tokens.take("for")) {
            return count();
        }
        if (tokens.take("foreach")) {
            return each();
        }
        return tokens.is("do") ? block("do", "end") : assignment();
    }

    private Expression assignment() {
        Expression left = expressions.expression();
        if (!(left instanceof Accessor target) || !tokens.take("=")) {
            return left;
        }
        Expression right = expressions.expression();
        return scope -> {
            Object value = right.evaluate(scope);
            target.assign(scope, value);
            return value;
        };
    }

    private Expression variable() {
        String name = tokens.name();
        Expression initial = tokens.take("=") ? expressions.expression() : scope -> "";
        return scope -> {
            Object value = initial.evaluate(scope);
            scope.variables.put(name, value);
            return value;
        };
    }

    private Expression function() {
        String name = tokens.name();
        List<String> parameters = new ArrayList<>();
        tokens.expect("(");
        while (!tokens.take(")")) {
            if (!parameters.isEmpty()) {
                tokens.expect(",");
            }
            parameters.add(tokens.name());
        }
        var function = new Scope.Function(parameters, block("do", "endfunc"), tokens.deepest());
        return scope -> scope.functions.put(name, function);
    }

    private Expression condition() {
        List<Expression> tests = new ArrayList<>();
        List<Expression> branches = new ArrayList<>();
        do {
            tests.add(expressions.expression());
            tokens.expect("then");
            branches.add(block());
        } while (tokens.take("elseif"));
        Expression otherwise = tokens.take("else") ? block() : scope -> null;
        tokens.expect("endif");
        return scope -> {
            for (int i = 0; i < tests.size(); i++) {
                scope.run.spend(1);
                if (Promotion.isTrue(tests.get(i).evaluate(scope))) {
                    return branches.get(i).evaluate(scope);
                }
            }
            return otherwise.evaluate(scope);
        };
    }

    private Expression count() {
        tokens.take("var");
        String name = tokens.name();
        tokens.expect("=");
        Expression start = expressions.expression();
        double direction = tokens.take("downto") ? -1 : 1;
        if (direction > 0) {
            tokens.expect("upto");
        }
        Expression end = expressions.expression();
        Expression step = tokens.take("step") ? expressions.expression() : scope -> 1.0;
        Expression body = block("do", "endfor");
        return outer -> {
            Scope scope = outer.inner();
            double first = Promotion.number(start.evaluate(outer));
            BooleanSupplier advance = () -> {
                // Forms count down with a step of either sign.
                double next = scope.variables.isEmpty()
                        ? first
                        : Promotion.number(scope.variables.get(name))
                                + direction * Math.abs(Promotion.number(step.evaluate(scope)));
                scope.variables.put(name, next);
                return direction * next <= direction * Promotion.number(end.evaluate(scope));
            };
            return loop(advance, body, scope);
        };
    }

    private Expression each() {
        String name = tokens.name();
        tokens.expect("in");
        List<Expression> arguments = expressions.arguments();
        Expression body = block("do", "endfor");
        return outer -> {
            Scope scope = outer.inner();
            var items = Accessor.spread(arguments, outer).iterator();
            BooleanSupplier advance = () -> {
                boolean hasNext = items.hasNext();
                scope.variables.put(name, hasNext ? items.next() : null);
                return hasNext;
            };
            return loop(advance, body, scope);
        };
    }

    private static @Nullable Object loop(BooleanSupplier advance, Expression body, Scope scope) {
        Object value = 0.0;
        while (advance.getAsBoolean()) {
            try {
                value = body.evaluate(scope);
            } catch (Jump jump) {
                if (jump.is("break")) {
                    break;
                }
                if (!jump.is("continue")) {
                    throw jump;
                }
            }
        }
        return value;
    }
}
