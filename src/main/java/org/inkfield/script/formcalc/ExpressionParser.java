package org.inkfield.script.formcalc;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.formcalc.Step.Occurrence;

/** Reads operators, literals, calls and paths. XFA 3.3, "Simple Expressions" and "Accessors". */
final class ExpressionParser {
    /** The binary operators, from the weakest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("|"),
            List.of("&"),
            List.of("==", "<>"),
            List.of("<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/"));

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        tokens.enter();
        Expression expression = chain(0);
        tokens.leave();
        return expression;
    }

    /** A chain is kept flat, so that no sum is too long for the stack. */
    private Expression chain(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression first = chain(level + 1);
        List<String> operators = new ArrayList<>(0);
        List<Expression> operands = new ArrayList<>(0);
        while (LEVELS.get(level).stream().anyMatch(tokens::is)) {
            operators.add(tokens.next());
            operands.add(chain(level + 1));
        }
        if (operators.isEmpty()) {
            return first;
        }
        return scope -> {
            Object value = Promotion.plain(first.evaluate(scope));
            for (int i = 0; i < operators.size(); i++) {
                Object right = Promotion.plain(operands.get(i).evaluate(scope));
                value = Operators.binary(operators.get(i), value, right, scope.run);
            }
            return value;
        };
    }

    private Expression unary() {
        if (!tokens.is("-") && !tokens.is("+") && !tokens.is("not")) {
            return primary();
        }
        String operator = tokens.next();
        tokens.enter();
        Expression operand = unary();
        tokens.leave();
        return scope -> Operators.unary(operator, Promotion.plain(operand.evaluate(scope)));
    }

    private Expression primary() {
        if (tokens.take("(")) {
            Expression inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (tokens.take("null")) {
            if (tokens.take("(")) {
                tokens.expect(")");
            }
            return scope -> null;
        }
        if (tokens.kind() == Tokens.Kind.NAME) {
            return accessor();
        }
        Object constant = constant();
        return scope -> constant;
    }

    private Object constant() {
        if (tokens.is("nan") || tokens.is("infinity")) {
            return tokens.next().equals("nan") ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return switch (tokens.kind()) {
            case TEXT -> tokens.next();
            case NUMBER -> Double.valueOf(tokens.next());
            default -> throw tokens.unexpected();
        };
    }

    private Expression accessor() {
        List<Accessor.Link> links = new ArrayList<>();
        String first = tokens.name();
        if (first.length() > 1 && first.startsWith("!")) {
            links.add(new Accessor.Link("!", false, Occurrence.IMPLIED, null, null));
            first = first.substring(1);
        }
        links.add(link(first, false));
        while (tokens.is(".") || tokens.is("..") || tokens.is(".#") || tokens.is(".*")) {
            String dot = tokens.next();
            String name = dot.equals(".*") ? "*" : (dot.equals(".#") ? "#" : "") + tokens.name();
            links.add(link(name, dot.equals("..")));
        }
        return new Accessor(links);
    }

    private Accessor.Link link(String name, boolean anyDepth) {
        if (tokens.is("(")) {
            return new Accessor.Link(name, anyDepth, Occurrence.IMPLIED, null, arguments());
        }
        if (!tokens.take("[")) {
            return new Accessor.Link(
                    name, anyDepth, name.equals("*") ? Occurrence.ALL : Occurrence.IMPLIED, null, null);
        }
        Occurrence occurrence = tokens.take("*")
                ? Occurrence.ALL
                : tokens.is("+") || tokens.is("-") ? Occurrence.RELATIVE : Occurrence.ABSOLUTE;
        Expression index = occurrence == Occurrence.ALL ? null : expression();
        tokens.expect("]");
        return new Accessor.Link(name, anyDepth, occurrence, index, null);
    }

    List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        tokens.expect("(");
        while (!tokens.take(")")) {
            if (!arguments.isEmpty()) {
                tokens.expect(",");
            }
            arguments.add(expression());
        }
        return arguments;
    }
}
