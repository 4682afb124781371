package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.format.Calculation;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A form's calculations in the order of /CO. One runs only when something that it reads was set, so a part of the form
 * that nobody filled does not sprout zeros. ISO 32000-2, 12.7.3.
 */
public final class Calculations {
    private record Step(FormField field, Calculation calculation, BitSet reads) {}

    private final List<Step> steps = new ArrayList<>();
    /** The field of each name that a calculation reads, or all the fields below that name. */
    private final Map<String, List<FormField>> inputs = new HashMap<>();

    Calculations(List<FormField> fields) {
        for (FormField field : fields) {
            Calculation calculation = field.scripts().calculation();
            if (calculation != null && field.isCalculated()) {
                steps.add(new Step(field, calculation, new BitSet()));
                calculation.inputs().forEach(name -> inputs.put(name, new ArrayList<>()));
            }
        }
        if (steps.isEmpty()) {
            return;
        }
        for (FormField field : fields) {
            addAsInput(field, field.name());
            if (!field.literalName().equals(field.name())) {
                addAsInput(field, field.literalName());
            }
        }
        steps.sort(Comparator.comparingInt(step -> step.field.calculationRank()));
        for (Step step : steps) {
            for (String name : step.calculation.inputs()) {
                inputs.getOrDefault(name, List.of()).forEach(field -> step.reads.set(field.index()));
            }
        }
    }

    private void addAsInput(FormField field, String name) {
        for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
            List<FormField> readers = inputs.get(name.substring(0, end));
            // A field's two names may have a group in common.
            if (readers != null
                    && (readers.isEmpty() || readers.get(readers.size() - 1).index() != field.index())) {
                readers.add(field);
            }
        }
    }

    /**
     * Brings the totals up to date. Acrobat makes one pass for each field that is typed, so a total that /CO lists
     * before its parts catches up there; here the passes are repeated until nothing changes.
     */
    void run(FormValues values, BitSet touched, Consumer<Warning> warnings) {
        if (steps.isEmpty()) {
            return;
        }
        Map<FormField, FieldValue> given = new HashMap<>();
        for (Step step : steps) {
            if (touched.get(step.field.index())) {
                given.put(step.field, values.get(step.field));
            }
        }
        settle(values, touched, values::put);
        for (Step step : steps) {
            FieldValue wanted = given.get(step.field);
            if (wanted != null && !wanted.isEmpty() && !showsAlike(step.field, wanted, values.get(step.field))) {
                Message overruled = Message.of("field.calculated")
                        .with(
                                "result",
                                Spellings.abridged(values.get(step.field).text()))
                        .with("value", Spellings.abridged(wanted.text()));
                warnings.accept(new Warning(Warning.Kind.DATA, overruled).at(step.field.place()));
            }
        }
    }

    void settle(FormValues values, BitSet touched, BiConsumer<FormField, FieldValue> setter) {
        BitSet due = new BitSet();
        for (int i = 0; i < steps.size(); i++) {
            due.set(
                    i,
                    steps.get(i).reads.intersects(touched)
                            || touched.get(steps.get(i).field.index()));
        }
        for (int pass = 0; pass < steps.size() && !due.isEmpty(); pass++) {
            for (int i = due.nextSetBit(0); i >= 0; i = due.nextSetBit(i + 1)) {
                if (recalculate(steps.get(i), values, setter)) {
                    markReaders(steps.get(i).field, due);
                }
                due.clear(i);
            }
        }
    }

    @Nullable
    FieldValue result(FormField field, FormValues values) {
        Calculation calculation = field.isCalculated() ? field.scripts().calculation() : null;
        return calculation == null ? null : FieldValue.of(calculation.evaluate(name -> read(name, values)));
    }

    /** Tells of whatever may make a total another than the user expects, if it or one of its parts was set. */
    public void doubt(FormValues values, Consumer<Warning> warnings) {
        List<FormField> fields = values.form().fields();
        for (Step step : steps) {
            boolean isAffected = values.isSet(step.field);
            for (int i = step.reads.nextSetBit(0); i >= 0 && !isAffected; i = step.reads.nextSetBit(i + 1)) {
                isAffected = values.isSet(fields.get(i));
            }
            if (isAffected && !values.get(step.field).isEmpty()) {
                doubt(step, values, warnings);
            }
        }
    }

    private void doubt(Step step, FormValues values, Consumer<Warning> warnings) {
        FormField total = step.field;
        for (String name : step.calculation.inputs()) {
            List<FormField> operands = inputs.getOrDefault(name, List.of());
            if (operands.isEmpty() && !name.isEmpty()) {
                Message missing = Message.of("field.operand-missing").with("operand", name);
                warnings.accept(new Warning(Warning.Kind.FORM, missing).at(total.place()));
            }
            for (FormField operand : operands) {
                String text = values.get(operand).text();
                boolean isTyped = operand.showsText()
                        && operand.selected(values.get(operand)).isEmpty();
                String number = isTyped
                        ? Calculation.surprisingReading(text, operand.scripts().takesNumber())
                        : null;
                if (number != null) {
                    Message misread = Message.of("field.operand-not-a-number")
                            .with("value", Spellings.abridged(text))
                            .with("number", number)
                            .with("total", total.name());
                    warnings.accept(new Warning(Warning.Kind.DATA, misread).at(operand.place()));
                }
            }
        }
        String result = values.get(total).text();
        if (!total.scripts().isInRange(result)) {
            Message outside = Message.of("field.total-out-of-range")
                    .with("result", result)
                    .with("expected", total.scripts().expected().orElseThrow());
            warnings.accept(new Warning(Warning.Kind.DATA, outside).at(total.place()));
        }
    }

    private static boolean showsAlike(FormField field, FieldValue one, FieldValue other) {
        return field.scripts()
                .show(one.text())
                .text()
                .equals(field.scripts().show(other.text()).text());
    }

    private void markReaders(FormField changed, BitSet due) {
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).reads.get(changed.index())) {
                due.set(i);
            }
        }
    }

    private boolean recalculate(Step step, FormValues values, BiConsumer<FormField, FieldValue> setter) {
        FieldValue result = FieldValue.of(step.calculation.evaluate(name -> read(name, values)));
        boolean changes = !result.equals(values.get(step.field));
        if (changes) {
            setter.accept(step.field, result);
        }
        return changes;
    }

    private List<String> read(String name, FormValues values) {
        List<String> raw = new ArrayList<>();
        for (FormField field : inputs.getOrDefault(name, List.of())) {
            List<String> exports = values.current(field).exportValues(values.get(field));
            boolean isButton = field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP;
            raw.addAll(exports.isEmpty() ? List.of(isButton ? ButtonRules.OFF : "") : exports);
        }
        return raw;
    }
}
