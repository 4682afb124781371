package org.inkfield.script.formcalc;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** XFA 3.3, "Arithmetic Built-in Functions" and "Scientific Built-in Functions". */
final class ArithmeticFunctions {
    private static final int MOST_DECIMALS = 12;

    private ArithmeticFunctions() {}

    static @Nullable Object call(String name, Operands given) {
        double x = given.number(0);
        return switch (name) {
            case "abs" -> Math.abs(x);
            case "ceil" -> Math.ceil(x);
            case "floor" -> Math.floor(x);
            case "mod" -> x % given.number(1);
            case "round" ->
                Promotion.rounded(x, Math.max(0, Math.min(MOST_DECIMALS, given.integer(1))))
                        .doubleValue();
            case "acos" -> Math.acos(x);
            case "asin" -> Math.asin(x);
            case "atan" -> Math.atan(x);
            case "cos" -> Math.cos(x);
            case "sin" -> Math.sin(x);
            case "tan" -> Math.tan(x);
            case "deg2rad" -> Math.toRadians(x);
            case "rad2deg" -> Math.toDegrees(x);
            case "exp" -> Math.exp(x);
            case "log" -> Math.log(x);
            case "pi" -> Math.PI;
            case "pow" -> Math.pow(x, given.number(1));
            case "sqrt" -> Math.sqrt(x);
            default -> aggregate(name, given);
        };
    }

    /** These leave out whatever is null. */
    private static @Nullable Object aggregate(String name, Operands given) {
        var numbers = new DoubleSummaryStatistics();
        for (Object value : given.values()) {
            if (value != null) {
                numbers.accept(Promotion.number(value));
            }
        }
        if (numbers.getCount() == 0 && !name.equals("count")) {
            return null;
        }
        return switch (name) {
            case "avg" -> numbers.getAverage();
            case "max" -> numbers.getMax();
            case "min" -> numbers.getMin();
            case "sum" -> numbers.getSum();
            default -> (double) numbers.getCount();
        };
    }
}
