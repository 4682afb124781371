package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.inkfield.compose.template.Expression.Call;
import org.inkfield.compose.template.Expression.Name;
import org.inkfield.compose.template.Scope.Found;
import org.inkfield.data.rows.Cell;
import org.inkfield.form.model.Nearest;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Works out expressions, giving what {@link Values} takes. */
final class Evaluator {
    private static final long MOST_STEPS = 50_000_000;
    private static final int MOST_DECIMALS = 29;
    private static final int MOST_SUSPECTS = 200;
    private static final int MOST_DAYS = 1_000_000;
    private static final ValueFormat DAY = new ValueFormat(ValueFormat.Kind.DATE, "short", -1, "");
    private static final ValueFormat ANY_MOMENT = new ValueFormat(ValueFormat.Kind.DATE, "", -1, "");

    private final Values values;
    private final Names names;
    private final Set<String> absent = new HashSet<>();

    /** A total that each item's line uses would otherwise be added up once for each item. */
    private final IdentityHashMap<Call, Total> totals = new IdentityHashMap<>();

    private long steps;

    /** A result over a list, with the cells outside its items on which it depends. */
    private record Total(BigDecimal result, Map<String, Optional<Cell>> operands) {}

    Evaluator(Values values, Names names) {
        this.names = names;
        this.values = values;
    }

    @Nullable
    Found find(String name, Scope scope) {
        spend(scope.size());
        return scope.find(name);
    }

    Found require(String name, Scope scope) {
        Found found = find(name, scope);
        if (found == null) {
            throw Refusals.badData(Message.of("markdown.missing-value").with("placeholder", name))
                    .at(scope.place());
        }
        return found;
    }

    void spend(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw Refusals.overLimit(Message.of("template.too-much-work").with("limit", MOST_STEPS));
        }
    }

    Object value(Expression expression, Scope scope) {
        if (expression instanceof Name name) {
            return require(name.name(), scope);
        }
        spend(1);
        if (!(expression instanceof Call call)) {
            return ((Expression.Constant) expression).value();
        }
        List<Expression> of = call.arguments();
        return switch (call.function()) {
            case "+", "-", "*", "/" -> Decimals.bounded(arithmetic(call, scope));
            case "and" -> holds(of.get(0), scope) && holds(of.get(1), scope);
            case "or" -> holds(of.get(0), scope) || holds(of.get(1), scope);
            case "not" -> !holds(of.get(0), scope);
            case "if" -> value(of.get(holds(of.get(0), scope) ? 1 : 2), scope);
            case "default" -> {
                Object given = optional(of.get(0), scope);
                yield Values.isBlank(given) ? value(of.get(1), scope) : given;
            }
            case "abs" -> number(of.get(0), scope).abs();
            case "round" ->
                Decimals.round(number(of.get(0), scope), of.size() == 1 ? 0 : whole(of.get(1), scope, MOST_DECIMALS));
            case "adddays" ->
                values.moment(value(of.get(0), scope), DAY).toLocalDate().plusDays(whole(of.get(1), scope, MOST_DAYS));
            case "sum", "count", "min", "max" -> aggregate(call, scope);
            default -> compare(call.function(), value(of.get(0), scope), value(of.get(1), scope));
        };
    }

    /** A key that is left out counts as empty here. */
    private Object optional(Expression expression, Scope scope) {
        if (!(expression instanceof Name name)) {
            return value(expression, scope);
        }
        Found found = find(name.name(), scope);
        if (found == null && absent.add(name.name())) {
            suspectSlip(name.name(), scope);
        }
        return found == null ? "" : found;
    }

    /** Objects may leave out what they do not have, so only a likely misspelling is worth a warning. */
    private void suspectSlip(String name, Scope here) {
        here.keys()
                .limit(MOST_SUSPECTS)
                .filter(key -> Nearest.isSlip(name, key) && isLeftOver(key, here))
                .findFirst()
                .ifPresent(key -> values.warn(
                        Message.of("template.name-misspelt").with("name", name).with("key", key), name, here.place()));
    }

    /** A list that is only added up may still be the one that a section means. */
    private boolean isLeftOver(String key, Scope here) {
        Found found = find(key, here);
        boolean isList = found != null && found.cell().items() != null;
        return isList ? !names.hasSection(key) : !names.mayRead(key);
    }

    boolean holds(Expression expression, Scope scope) {
        return values.isTrue(optional(expression, scope), false);
    }

    private BigDecimal number(Expression expression, Scope scope) {
        return values.number(value(expression, scope));
    }

    private int whole(Expression expression, Scope scope, int most) {
        BigDecimal number = Decimals.shown(number(expression, scope));
        if (number.scale() > 0 || number.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
            throw Refusals.invalidValue(Message.of("template.not-whole")
                            .with("value", number.toPlainString())
                            .with("limit", most))
                    .at(scope.place());
        }
        return number.intValueExact();
    }

    private BigDecimal arithmetic(Call call, Scope scope) {
        BigDecimal left = number(call.arguments().get(0), scope);
        Object operand = value(call.arguments().get(1), scope);
        BigDecimal right = values.number(operand);
        if (call.function().equals("/") && Decimals.settled(right).signum() == 0) {
            throw Refusals.invalidValue(Message.of("template.division-by-zero"))
                    .at(operand instanceof Found found ? found.place() : scope.place());
        }
        return switch (call.function()) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            default -> Decimals.divide(left, right);
        };
    }

    private boolean compare(String sign, Object left, Object right) {
        int order = order(sign.equals("=") || sign.equals("!="), left, right);
        return switch (sign) {
            case "=" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            default -> order >= 0;
        };
    }

    private int order(boolean isEquality, Object left, Object right) {
        boolean isLeftMoment = Values.isMoment(left);
        boolean isRightMoment = Values.isMoment(right);
        if (isEquality ? isLeftMoment && isRightMoment : isLeftMoment || isRightMoment) {
            return values.moment(left, ANY_MOMENT).compareTo(values.moment(right, ANY_MOMENT));
        }
        boolean areNumbers =
                left instanceof BigDecimal || right instanceof BigDecimal || (isFigures(left) && isFigures(right));
        return isEquality && !areNumbers
                ? values.text(left).strip().compareTo(values.text(right).strip())
                : Decimals.settled(values.number(left).subtract(values.number(right)))
                        .signum();
    }

    private static boolean isFigures(Object value) {
        return value instanceof Found found
                && (found.cell().value().number().isPresent()
                        || found.cell().text().matches("-?\\d{1,40}([.,]\\d{1,40})?"));
    }

    private BigDecimal aggregate(Call call, Scope scope) {
        boolean isExtreme = call.function().startsWith("m");
        boolean takesNumbers = isExtreme
                && call.arguments().size() > 1
                && (call.list().isEmpty() || require(call.list(), scope).cell().items() == null);
        if (takesNumbers) {
            return call.arguments().stream()
                    .map(argument -> number(argument, scope))
                    .reduce((one, other) -> combine(call, one, other))
                    .orElseThrow();
        }
        Total known = totals.get(call);
        if (known == null || !isCurrent(known, scope)) {
            var operands = new HashMap<String, Optional<Cell>>();
            known = new Total(overItems(call, scope.noting(operands)), operands);
            totals.put(call, known);
        }
        return known.result;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two lists would take as long as adding one up.
    private boolean isCurrent(Total total, Scope scope) {
        return total.operands.entrySet().stream().allMatch(operand -> {
            Found now = find(operand.getKey(), scope);
            return (now == null ? null : now.cell()) == operand.getValue().orElse(null);
        });
    }

    private BigDecimal overItems(Call call, Scope scope) {
        Found list = require(call.list(), scope);
        int size = values.items(list).size();
        boolean counts = call.function().equals("count");
        if (size == 0 && call.function().startsWith("m")) {
            throw Refusals.invalidValue(Message.of("template.no-items").with("name", call.list()))
                    .at(list.place());
        }
        if (size == 0 || (counts && call.arguments().size() == 1)) {
            return BigDecimal.valueOf(size);
        }
        Expression each = call.arguments().size() > 1 ? call.arguments().get(1) : new Name(Scope.SELF);
        BigDecimal result = BigDecimal.ZERO;
        for (int i = 1; i <= size; i++) {
            Scope item = scope.item(list, i);
            BigDecimal term = counts ? BigDecimal.valueOf(holds(each, item) ? 1 : 0) : number(each, item);
            result = i == 1 ? term : combine(call, result, term);
        }
        return result;
    }

    private static BigDecimal combine(Call call, BigDecimal one, BigDecimal other) {
        return switch (call.function()) {
            case "min" -> one.min(other);
            case "max" -> one.max(other);
            default -> one.add(other);
        };
    }
}
