package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.FieldProperty;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** The part of Acrobat's Field object that belongs to a combo box or list box. */
record Options(Runner runner, FormField field) {
    private static final int MOST_OPTIONS = 20_000;

    @Nullable
    Object get(String name) {
        if (field.kind() != FieldKind.COMBO_BOX && field.kind() != FieldKind.LIST_BOX) {
            return Values.ABSENT;
        }
        return switch (name) {
            case "numItems" -> options().size();
            case "currentValueIndices" -> {
                List<Integer> selected = selected();
                yield selected.size() > 1 ? selected : selected.isEmpty() ? -1 : selected.get(0);
            }
            case "getItemAt" -> (HostFunction) arguments -> item(arguments.named("nIdx", "bExportValue"));
            case "setItems" -> DocObject.procedure(this::setItems);
            case "clearItems" -> DocObject.procedure(arguments -> replace(List.of(), true));
            case "insertItemAt" ->
                DocObject.procedure(arguments -> insert(arguments.named("cName", "cExport", "nIdx")));
            case "deleteItemAt" -> DocObject.procedure(arguments -> delete(arguments.named("nIdx")));
            default -> Values.ABSENT;
        };
    }

    void select(@Nullable Object indexes) {
        List<Choice> options = options();
        List<String> chosen = new ArrayList<>();
        for (String text : FieldTexts.all(indexes)) {
            double index = Values.number(text);
            if (index >= 0 && index < options.size()) {
                runner.sandbox().charge(options.size());
                chosen.addAll(
                        runner.values.current(field).selecting((int) index).texts());
            }
        }
        runner.change(() -> runner.values.assign(field, chosen));
    }

    private List<Choice> options() {
        return runner.values.get(field, FieldProperty.OPTIONS);
    }

    private List<Integer> selected() {
        return runner.values.current(field).selected(runner.recalculation.read(field));
    }

    private Object item(Arguments arguments) {
        List<Choice> options = options();
        int index = arguments.integer(0, 0);
        if (options.isEmpty()) {
            throw ScriptFailure.error("RangeError: The field has no items.");
        }
        Choice option = options.get(index >= 0 && index < options.size() ? index : options.size() - 1);
        return arguments.flag(1, true) ? option.value() : option.label();
    }

    /** An item is a label, or an array of a label and an export value. */
    private void setItems(Arguments arguments) {
        if (!(arguments.named("oArray").get(0) instanceof ScriptObject items) || !items.isArray()) {
            throw ScriptFailure.error("TypeError: setItems needs an array.");
        }
        List<Choice> options = new ArrayList<>();
        for (Object item : items.elements()) {
            List<String> texts = FieldTexts.all(item);
            options.add(option(texts.isEmpty() ? "" : texts.get(0), texts.size() > 1 ? texts.get(1) : null));
        }
        boolean isOther = !options.equals(options());
        replace(options, isOther);
        // Acrobat shows the first item of a combo box's new list.
        if (isOther
                && field.kind() == FieldKind.COMBO_BOX
                && !options.isEmpty()
                && runner.values.get(field).isEmpty()) {
            runner.values.set(field, runner.values.current(field).selecting(0));
        }
    }

    private Choice option(String label, @Nullable String export) {
        return new Choice(runner.stored(export == null ? label : export), runner.stored(label));
    }

    private void insert(Arguments arguments) {
        List<Choice> options = new ArrayList<>(options());
        int index = arguments.integer(2, 0);
        options.add(
                index < 0 || index > options.size() ? options.size() : index,
                option(arguments.text(0, ""), arguments.has(1) ? arguments.text(1) : null));
        replace(options, false);
    }

    private void delete(Arguments arguments) {
        List<Choice> options = new ArrayList<>(options());
        List<Integer> selected = selected();
        int index = arguments.integer(0, selected.isEmpty() ? -1 : selected.get(0));
        if (!options.isEmpty() && (arguments.has(0) || index >= 0)) {
            int gone = index >= 0 && index < options.size() ? index : options.size() - 1;
            options.remove(gone);
            replace(options, selected.contains(gone));
        }
    }

    /** A choice that is still among the options stays. */
    private void replace(List<Choice> options, boolean dropsOthers) {
        if (options.size() > MOST_OPTIONS) {
            throw ScriptFailure.limit("memory");
        }
        WorkingValues values = runner.values;
        List<String> chosen = dropsOthers ? values.exportValues(field) : List.of();
        runner.sandbox().charge((1L + chosen.size()) * options.size());
        runner.change(() -> values.set(field, FieldProperty.OPTIONS, List.copyOf(options)));
        if (!chosen.isEmpty()) {
            values.assign(
                    field,
                    chosen.stream()
                            .filter(text -> options.stream()
                                    .anyMatch(option -> option.value().equals(text)))
                            .toList());
        }
    }
}
