package org.inkfield.script;

import java.util.List;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Bounds the methods of texts and regular expressions. Rhino meters backtracking itself. */
final class TextGuards {
    private static final int COMPARISONS_IN_A_STEP = 16;
    private static final int BYTES_OF_A_PIECE = 48;
    private static final int LONGEST_PATTERN = 50_000;
    private static final int STEPS_OF_A_PATTERN_CHARACTER = 20;
    /** To ignore case, Rhino walks through every character of a range. */
    private static final int STEPS_OF_A_WIDE_RANGE = 200_000;

    private static final int BYTES_TO_COLLATE_A_CHARACTER = 128;
    private static final String FIXED = "fixed";

    private TextGuards() {}

    /** To find all matches Rhino calls a pattern's exec in a loop of its own, so that must stay the metered one. */
    static void fixPrototype(ScriptableObject prototype) {
        for (String name : List.of("exec", "flags", "global", "unicode")) {
            int fixed = ScriptableObject.PERMANENT | (name.equals("exec") ? ScriptableObject.READONLY : 0);
            prototype.setAttributes(name, prototype.getAttributes(name) | fixed);
        }
        prototype.associateValue(FIXED, true);
    }

    private static void fixPattern(ScriptableObject pattern) {
        if (pattern.has("exec", pattern)
                || !(pattern.getPrototype() instanceof ScriptableObject prototype)
                || prototype.getAssociatedValue(FIXED) == null) {
            throw new Stop(ScriptFailure.lacking("A pattern's own exec"));
        }
        pattern.preventExtensions();
    }

    static long stepsToCompile(String pattern, String flags) {
        if (pattern.length() > LONGEST_PATTERN) {
            throw Stop.memory();
        }
        long steps = (long) pattern.length() * STEPS_OF_A_PATTERN_CHARACTER;
        if (flags != null && flags.contains("i")) {
            for (int i = pattern.indexOf('-'); i >= 0 && i + 1 < pattern.length(); i = pattern.indexOf('-', i + 1)) {
                steps += pattern.charAt(i + 1) > 0xFF || pattern.startsWith("\\u", i + 1) ? STEPS_OF_A_WIDE_RANGE : 0;
            }
        }
        return steps;
    }

    static Object newPattern(Call call) {
        String pattern = isPattern(call.get(0)) ? source(call.get(0)) : call.has(0) ? call.asText(0) : "";
        call.meter().charge(stepsToCompile(pattern, call.has(1) ? call.asText(1) : ""));
        return call.proceed();
    }

    static Object newFunction(Call call) {
        return call.with(texts(call, 0)).proceed();
    }

    static Object concat(Call call) {
        int length = call.selfAsText().length();
        return call.with(texts(call, length)).proceed();
    }

    private static Object[] texts(Call call, long lengthSoFar) {
        Object[] texts = new Object[call.size()];
        long length = lengthSoFar;
        for (int i = 0; i < texts.length; i++) {
            String text = ScriptRuntime.toString(call.get(i));
            length += text.length();
            Meter.checkText(length);
            texts[i] = text;
        }
        return texts;
    }

    static Object repeat(Call call) {
        Meter.checkText((long) (call.selfAsText().length() * call.asInteger(0)));
        return call.proceed();
    }

    static Object pad(Call call) {
        Meter.checkText((long) call.asInteger(0));
        return call.proceed();
    }

    /** Java copies the whole result for each letter that becomes two. */
    static Object changeCase(Call call) {
        String text = call.selfAsText();
        long unusual = 0;
        for (int i = 0; i < text.length(); i++) {
            unusual += text.charAt(i) > 0x7F ? 1 : 0;
        }
        call.meter().charge((1 + unusual) * text.length() / COMPARISONS_IN_A_STEP);
        return call.with().proceed();
    }

    static Object collate(Call call) {
        call.meter()
                .reserve(((long) call.selfAsText().length() + call.asText(0).length()) * BYTES_TO_COLLATE_A_CHARACTER);
        return call.proceed();
    }

    static Object search(Call call) {
        chargeSearch(call, call.selfAsText(), call.asText(0));
        return call.proceed();
    }

    static Object match(Call call) {
        String text = call.selfAsText();
        if (isPattern(call.get(0))) {
            chargeFinding(call, text);
        } else if (call.has(0)) {
            call.meter().charge(stepsToCompile(call.asText(0), ""));
            chargeMatch(call, text, call.asText(0));
        }
        return call.proceed();
    }

    static Object execute(Call call) {
        if (isPattern(call.self())) {
            chargeMatch(call, call.asText(0), source(call.self()));
        }
        return call.proceed();
    }

    static Object split(Call call) {
        String text = call.selfAsText();
        call.meter().reserve((long) text.length() * BYTES_OF_A_PIECE);
        if (call.has(0)) {
            chargeFinding(call, text);
        }
        return call.proceed();
    }

    static Object replace(Call call) {
        String text = call.selfAsText();
        chargeFinding(call, text);
        Callable replacer = call.get(1) instanceof Callable function ? function : new Replacement(call.asText(1));
        long[] length = {0};
        Callable counting = (context, scope, self, match) -> {
            String piece = ScriptRuntime.toString(replacer.call(context, scope, self, match));
            length[0] += piece.length();
            Meter.checkText(length[0]);
            return piece;
        };
        return call.set(1, call.function(counting)).proceed();
    }

    private static void chargeFinding(Call call, String text) {
        if (isPattern(call.get(0))) {
            fixPattern((ScriptableObject) call.get(0));
            chargeMatch(call, text, source(call.get(0)));
        } else {
            chargeSearch(call, text, call.asText(0));
        }
    }

    /** At worst, what is sought is compared at every position. A short one is left to the clock. */
    private static void chargeSearch(Call call, String text, String sought) {
        call.meter().charge((long) text.length() * (sought.length() / COMPARISONS_IN_A_STEP));
    }

    /** Each group of one match may copy the whole text. */
    private static void chargeMatch(Call call, String text, String pattern) {
        chargeSearch(call, text, pattern);
        long groups = 0;
        for (int i = pattern.indexOf('('); i >= 0; i = pattern.indexOf('(', i + 1)) {
            groups++;
        }
        call.meter().reserve(groups * text.length() * Character.BYTES);
    }

    private static boolean isPattern(Object value) {
        return value instanceof Scriptable object && object.getClassName().equals("RegExp");
    }

    /** Asks Java and not the script's property, which the script could redefine. */
    private static String source(Object pattern) {
        return pattern.toString();
    }
}
