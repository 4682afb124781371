package org.inkfield.script.formcalc;

import java.text.Collator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the operators make of null, texts and numbers. XFA 3.3, "Simple Expressions". */
final class Operators {
    private static final long STEPS_OF_A_TEXT = 10;

    private Operators() {}

    static @Nullable Object unary(String operator, @Nullable Object operand) {
        if (operator.equals("not")) {
            return Promotion.of(!Promotion.isTrue(operand));
        }
        return operand == null ? null : (Object) (Promotion.number(operand) * (operator.equals("-") ? -1 : 1) + 0.0);
    }

    static @Nullable Object binary(String operator, @Nullable Object left, @Nullable Object right, Run run) {
        run.spend(left instanceof String text ? STEPS_OF_A_TEXT + text.length() : 1);
        return switch (operator) {
            case "==" -> Promotion.of(areEqual(left, right));
            case "<>" -> Promotion.of(!areEqual(left, right));
            case "<" -> Promotion.of(isLess(left, right));
            case ">" -> Promotion.of(isLess(right, left));
            case "<=" -> Promotion.of(areEqual(left, right) || isLess(left, right));
            case ">=" -> Promotion.of(areEqual(left, right) || isLess(right, left));
            default ->
                left == null && right == null
                        ? null
                        : arithmetic(operator, Promotion.number(left), Promotion.number(right));
        };
    }

    private static Object arithmetic(String operator, double left, double right) {
        return switch (operator) {
            case "|" -> Promotion.of(left != 0 || right != 0);
            case "&" -> Promotion.of(left != 0 && right != 0);
            case "+" -> Promotion.finite(left + right);
            case "-" -> Promotion.finite(left - right);
            case "*" -> Promotion.finite(left * right);
            default -> Promotion.finite(left / right);
        };
    }

    static boolean areEqual(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return left == null && right == null;
        }
        return (left instanceof String && right instanceof String)
                ? left.equals(right)
                : Promotion.number(left) == Promotion.number(right);
    }

    static boolean isLess(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String one && right instanceof String other) {
            return Collator.getInstance(Locale.ROOT).compare(one, other) < 0;
        }
        return left != null && right != null && Promotion.number(left) < Promotion.number(right);
    }
}
