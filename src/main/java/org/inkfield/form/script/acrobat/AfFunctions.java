package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.inkfield.form.model.FormField;
import org.inkfield.format.BuiltIns;
import org.inkfield.format.Calculation;
import org.inkfield.format.FieldScripts;
import org.inkfield.format.Shown;
import org.inkfield.problem.PdfException;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.Script;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's functions whose names begin with AF, for scripts that do more than call one. The package {@code format} does the work. */
final class AfFunctions {
    private static final Set<String> FAMILIES = Set.of("AFNumber", "AFPercent", "AFDate", "AFTime", "AFSpecial");
    private static final int LONGEST_ARGUMENT = 1000;
    private static final int MOST_ARGUMENTS = 6;
    private static final int STEPS_OF_AN_OPERAND = 50;
    private static final Script MATCHES =
            Script.of("(function (pattern, text) { return (text.match(pattern) || [])[0] === text })");

    private final Runner runner;

    AfFunctions(Runner runner) {
        this.runner = runner;
    }

    Object get(String name) {
        String[] parts = name.split("_", 2);
        HostFunction function = switch (parts.length == 2 && FAMILIES.contains(parts[0]) ? parts[1] : name) {
            case "Format", "FormatEx" -> DocObject.procedure(arguments -> format(rule(name, arguments)));
            case "Keystroke", "KeystrokeEx" -> DocObject.procedure(arguments -> keystroke(rule(name, arguments)));
            case "AFRange_Validate" -> DocObject.procedure(arguments -> check(rule(name, arguments)));
            case "AFSimple_Calculate" -> DocObject.procedure(this::calculate);
            case "AFSimple" -> AfFunctions::combine;
            case "AFMakeNumber" -> arguments -> makeNumber(arguments.get(0));
            case "AFExactMatch" -> this::exactMatch;
            case "AFMergeChange" -> arguments -> runner.event().merged();
            case "AFExtractNums" ->
                arguments -> {
                    List<String> runs = BuiltIns.digitRuns(FieldTexts.storable(arguments.text(0, "")));
                    return runs.isEmpty() ? null : runs;
                };
            case "AFMakeArrayFromList" ->
                arguments -> arguments.get(0) instanceof String list
                        ? Arrays.stream(FieldTexts.storable(list).split(",", -1))
                                .map(String::strip)
                                .toList()
                        : arguments.get(0);
            case "AFParseDateEx" ->
                arguments -> UtilObject.scanDate(runner, arguments.text(1, "m/d/yy"), arguments.text(0, ""));
            default -> null;
        };
        return function == null ? Values.ABSENT : function;
    }

    private static FieldScripts rule(String name, Arguments arguments) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < Math.min(arguments.size(), MOST_ARGUMENTS); i++) {
            texts.add(arguments.text(i, ""));
            if (texts.get(i).length() > LONGEST_ARGUMENT) {
                throw ScriptFailure.limit("memory");
            }
        }
        return FieldScripts.ofCall(name, texts);
    }

    private void format(FieldScripts rule) {
        Event event = runner.event();
        boolean isNoAmount =
                rule.takesNumber() && List.of("NaN", "Infinity", "-Infinity").contains(event.text());
        Shown shown = rule.show(isNoAmount ? "" : event.text());
        event.assign(shown.text());
        event.answer.isRed = shown.red();
    }

    /** A fill types a whole text at once, which is judged, with a reason, when it is committed. */
    private void keystroke(FieldScripts rule) {
        Event event = runner.event();
        if (event.willCommit || event.trigger != Trigger.KEYSTROKE) {
            event.answer.rule = rule;
            check(rule);
        } else if (event.answer.change.length() == 1 && !rule.allowsWhileTyping(event.merged())) {
            event.answer.isAccepted = false;
        }
    }

    private void check(FieldScripts rule) {
        Event event = runner.event();
        try {
            rule.accept(event.trigger == Trigger.KEYSTROKE ? event.text() : rule.asInput(event.text()));
        } catch (PdfException refusal) {
            event.answer.isAccepted = false;
            event.answer.refusal = refusal;
        }
    }

    private void calculate(Arguments arguments) {
        Calculation calculation =
                simple(arguments, FieldTexts.all(arguments.get(1)), arguments.get(1) instanceof ScriptObject);
        runner.event().assign(FieldTexts.coerced(calculation.evaluate(name -> {
            List<String> operands = new ArrayList<>();
            for (FormField field : runner.actions.names().below(name)) {
                List<String> exports = runner.values.exportValues(field);
                operands.addAll(exports.isEmpty() ? List.of("") : exports);
            }
            runner.sandbox().charge((1L + operands.size()) * STEPS_OF_AN_OPERAND);
            return operands;
        })));
    }

    private static Object combine(Arguments arguments) {
        List<String> operands = List.of(arguments.text(1, ""), arguments.text(2, ""));
        return FieldTexts.coerced(simple(arguments, operands, true).evaluate(List::of));
    }

    private static Calculation simple(Arguments arguments, List<String> names, boolean isArray) {
        Calculation calculation = BuiltIns.simple(arguments.text(0), names, isArray);
        if (calculation == null) {
            throw ScriptFailure.error("TypeError: " + arguments.text(0) + " is not SUM, PRD, AVG, MIN or MAX.");
        }
        return calculation;
    }

    /** For one pattern, whether it matches the whole text. For several, the number of the first that does, or 0. */
    private Object exactMatch(Arguments arguments) {
        ScriptObject matches =
                (ScriptObject) Objects.requireNonNull(runner.sandbox().run(MATCHES));
        String text = arguments.text(1);
        if (!(arguments.get(0) instanceof ScriptObject array) || !array.isArray()) {
            return Values.flag(matches.call(Arrays.asList(arguments.get(0), text))) ? (Object) true : 0;
        }
        List<@Nullable Object> patterns = array.elements();
        for (int i = 0; i < patterns.size(); i++) {
            if (Values.flag(matches.call(Arrays.asList(patterns.get(i), text)))) {
                return i + 1;
            }
        }
        return 0;
    }

    /** Acrobat's eMailValidate. */
    static Object isMailAddress(Arguments arguments) {
        String[] parts = arguments.text(0, "").split("@", 3);
        return parts.length == 2
                && !parts[0].isEmpty()
                && parts[1].indexOf('.') > 0
                && !parts[1].endsWith(".")
                && (parts[0] + parts[1]).chars().allMatch(c -> c > ' ' && "(),:;<>[]".indexOf(c) < 0);
    }

    private static @Nullable Object makeNumber(@Nullable Object value) {
        return value instanceof String text ? BuiltIns.leadingNumber(text) : value instanceof Double ? value : null;
    }
}
