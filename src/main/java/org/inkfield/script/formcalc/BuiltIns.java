package org.inkfield.script.formcalc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a built-in function and checks its arguments; the logical and miscellaneous ones are here. XFA 3.3, chapter 25. */
final class BuiltIns {
    private enum Family {
        ARITHMETIC,
        MOMENT,
        FINANCIAL,
        STRING,
        OTHER
    }

    /**
     * What a function takes.
     *
     * @param strict whether any null argument makes the result null
     */
    private record Signature(Family family, int least, int most, boolean strict) {}

    private static final int STEPS_OF_A_CALL = 5;
    private static final int STEPS_OF_A_PICTURE = 200;
    private static final int ANY = Integer.MAX_VALUE;
    private static final Map<String, Signature> SIGNATURES = new HashMap<>();

    static {
        declare(Family.ARITHMETIC, 0, 0, true, "pi");
        declare(
                Family.ARITHMETIC,
                1,
                1,
                true,
                "abs ceil floor acos asin atan cos deg2rad exp log rad2deg sin sqrt tan");
        declare(Family.ARITHMETIC, 1, 2, true, "round");
        declare(Family.ARITHMETIC, 2, 2, true, "mod pow");
        declare(Family.ARITHMETIC, 0, ANY, false, "avg count max min sum");
        declare(Family.MOMENT, 0, 0, true, "date time");
        declare(Family.MOMENT, 0, 2, true, "datefmt timefmt localdatefmt localtimefmt");
        declare(Family.MOMENT, 1, 1, true, "isodate2num isotime2num");
        declare(Family.MOMENT, 1, 3, true, "date2num time2num num2date num2time num2gmtime");
        declare(Family.FINANCIAL, 3, 3, true, "apr cterm fv pmt pv rate term");
        declare(Family.FINANCIAL, 5, 5, true, "ipmt ppmt");
        declare(Family.FINANCIAL, 2, ANY, true, "npv");
        declare(Family.STRING, 0, 1, false, "uuid");
        declare(Family.STRING, 1, 1, true, "len ltrim rtrim space");
        declare(Family.STRING, 1, 2, true, "decode encode lower upper");
        declare(Family.STRING, 1, 3, true, "str wordnum");
        declare(Family.STRING, 2, 2, true, "at left right parse");
        declare(Family.STRING, 2, 2, false, "format");
        declare(Family.STRING, 2, 3, false, "replace");
        declare(Family.STRING, 3, 3, true, "substr");
        declare(Family.STRING, 3, 4, false, "stuff");
        declare(Family.STRING, 1, ANY, false, "concat");
        declare(Family.OTHER, 1, 1, false, "exists ref hasvalue");
        declare(Family.OTHER, 1, 1, true, "eval unittype");
        declare(Family.OTHER, 1, 2, true, "unitvalue");
        declare(Family.OTHER, 2, ANY, false, "choose oneof");
        declare(Family.OTHER, 3, 3, false, "within");
    }

    private BuiltIns() {}

    private static void declare(Family family, int least, int most, boolean strict, String names) {
        for (String name : names.split(" ", 0)) {
            SIGNATURES.put(name, new Signature(family, least, most, strict));
        }
    }

    static @Nullable Object call(String spelled, List<Expression> given, Scope scope) {
        String name = spelled.toLowerCase(Locale.ROOT);
        Signature signature = signature(spelled, name, given.size());
        if (name.equals("exists")) {
            return Promotion.of(given.get(0) instanceof Accessor accessor && accessor.exists(scope));
        }
        if (name.equals("ref")) {
            return Accessor.reference(given.get(0), scope);
        }
        List<@Nullable Object> values = signature.most == ANY ? Accessor.spread(given, scope) : new ArrayList<>();
        for (int i = 0; signature.most != ANY && i < given.size(); i++) {
            values.add(given.get(i).evaluate(scope));
        }
        values.replaceAll(Promotion::plain);
        for (Object value : values) {
            scope.run.spend(value instanceof String text ? 1 + text.length() / 16 : 1);
            if (value == null && signature.strict) {
                return null;
            }
        }
        boolean readsPicture = signature.family == Family.MOMENT || name.equals("format") || name.equals("parse");
        scope.run.spend(readsPicture ? STEPS_OF_A_PICTURE : STEPS_OF_A_CALL);
        var arguments = new Operands(values, scope.run);
        Object result = switch (signature.family) {
            case ARITHMETIC -> ArithmeticFunctions.call(name, arguments);
            case MOMENT -> MomentFunctions.call(name, arguments);
            case FINANCIAL -> FinancialFunctions.call(name, arguments);
            case STRING -> StringFunctions.call(name, arguments);
            case OTHER -> other(name, arguments);
        };
        return result instanceof Number number ? (Object) Promotion.finite(number.doubleValue()) : result;
    }

    private static Signature signature(String spelled, String name, int count) {
        if (List.of("get", "post", "put").contains(name)) {
            throw new FormCalcException(FormCalcException.Kind.FORBIDDEN, spelled);
        }
        Signature signature = SIGNATURES.get(name);
        if (signature == null) {
            throw new FormCalcException(FormCalcException.Kind.UNKNOWN_NAME, spelled + "()");
        }
        if (count < signature.least || count > signature.most) {
            throw FormCalcException.failed("wrong number of arguments for " + spelled);
        }
        return signature;
    }

    private static @Nullable Object other(String name, Operands given) {
        Object first = given.get(0);
        return switch (name) {
            case "hasvalue" -> Promotion.of(!given.text(0).isBlank());
            case "choose" -> {
                int index = given.integer(0);
                yield first == null ? null : index >= 1 && index < given.count() ? given.get(index) : "";
            }
            case "oneof" ->
                Promotion.of(given.values().stream().skip(1).anyMatch(value -> Operators.areEqual(first, value)));
            case "within" -> first == null ? null : Promotion.of(isWithin(given));
            case "eval" -> {
                given.run().spend(given.text(0).length());
                yield FormCalc.compile(given.text(0)).run(given.run());
            }
            case "unittype" -> Units.type(given.text(0));
            default -> Units.value(given.text(0), given.text(given.count() - 1));
        };
    }

    private static boolean isWithin(Operands given) {
        if (given.get(0) instanceof String text) {
            return !Operators.isLess(text, given.text(1)) && !Operators.isLess(given.text(2), text);
        }
        return given.number(0) >= given.number(1) && given.number(0) <= given.number(2);
    }
}
