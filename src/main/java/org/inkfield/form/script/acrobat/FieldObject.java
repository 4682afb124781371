package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.form.model.ButtonRules;
import org.inkfield.form.model.FieldProperty;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's Field object: one field, a group of them, or one widget. It reads from the first, and changes them all. */
final class FieldObject implements HostObject {
    private final Runner runner;
    private final DocObject document;
    private final WorkingValues values;
    private final String fullName;
    private final List<FormField> fields;
    private final FormField first;
    private final Looks looks;

    FieldObject(Runner runner, DocObject document, String name, List<FormField> fields, @Nullable Widget widget) {
        this.runner = runner;
        this.document = document;
        this.values = runner.values;
        this.fullName = name;
        this.fields = fields;
        this.first = fields.get(0);
        List<Widget> widgets = new ArrayList<>(1);
        for (FormField field : fields) {
            widgets.addAll(widget == null ? field.widgets() : List.of(widget));
        }
        this.looks = new Looks(runner, widgets);
    }

    static boolean isSwitch(FormField field) {
        return field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP;
    }

    @Override
    public @Nullable Object get(String name) {
        return switch (name) {
            case "value" -> value();
            case "valueAsString" -> String.join(",", texts(runner.recalculation.read(first)));
            case "defaultValue" -> String.join(",", texts(values.current(first).defaultValue()));
            case "name" -> fullName;
            case "type" -> type();
            case "doc" -> document;
            case "readonly" -> values.get(first, FieldProperty.READ_ONLY);
            case "required" -> values.get(first, FieldProperty.REQUIRED);
            case "charLimit" -> values.get(first, FieldProperty.CHARACTER_LIMIT);
            case "userName" -> values.get(first, FieldProperty.TOOLTIP);
            case "multiline" -> first.isMultiline();
            case "password" -> first.isPassword();
            case "comb" -> first.isComb();
            case "editable" -> first.isEditable();
            case "multipleSelection" -> first.isMultiSelect();
            case "richText" -> first.kind() == FieldKind.TEXT && first.has(FieldFlag.RICH_TEXT);
            case "calcOrderIndex" -> values.form().tree().calculationRank(first.terminal());
            case "getArray" ->
                (HostFunction) arguments -> fields.stream().map(document::field).toList();
            case "exportValues" -> first.widgets().stream().map(this::export).toList();
            case "isBoxChecked" -> (HostFunction) arguments -> isOn(arguments, runner.recalculation.read(first));
            case "isDefaultChecked" -> (HostFunction) arguments -> isOn(arguments, first.defaultValue());
            case "checkThisBox" -> DocObject.procedure(arguments -> check(arguments.named("nWidget", "bCheckIt")));
            // The value of a signature field is not checked here, so its state is "unknown".
            case "signatureValidate" -> (HostFunction) arguments -> first.isSigned() ? 1 : 0;
            case "signatureInfo" -> (HostFunction) arguments -> Map.of("status", first.isSigned() ? 1 : 0);
            case "browseForFileToSubmit", "signatureSign" -> runner.outside(name);
            case "setAction", "setLock", "defaultIsChecked" -> runner.leftOut(name);
            case "getLock" -> DocObject.lacking(name);
            default -> {
                Object look = looks.get(name);
                yield look != Values.ABSENT ? look : new Options(runner, first).get(name);
            }
        };
    }

    @Override
    public boolean set(String name, @Nullable Object value) {
        switch (name) {
            case "value" -> assign(value);
            case "readonly" -> {
                fields.forEach(field -> runner.uses(ScriptHost.Use.ACCESS, field));
                setAll(FieldProperty.READ_ONLY, Values.flag(value));
            }
            case "defaultValue" -> setDefault(value);
            case "required" -> setAll(FieldProperty.REQUIRED, Values.flag(value));
            case "charLimit" ->
                setAll(FieldProperty.CHARACTER_LIMIT, Math.max(0, Math.min(Short.MAX_VALUE, (int)
                        Values.number(value))));
            case "userName" -> setAll(FieldProperty.TOOLTIP, runner.stored(FieldTexts.of(value, null)));
            case "currentValueIndices" -> new Options(runner, first).select(value);
            case "multiline",
                    "password",
                    "comb",
                    "editable",
                    "multipleSelection",
                    "richText",
                    "richValue",
                    "calcOrderIndex",
                    "exportValues",
                    "rotation",
                    "rect",
                    "textFont",
                    "style" -> leaveOut(name, value);
            default -> {
                return looks.set(name, value) || get(name) != Values.ABSENT;
            }
        }
        return true;
    }

    private void setDefault(@Nullable Object value) {
        if (fields.stream().allMatch(field -> field.kind() == FieldKind.TEXT)) {
            setAll(FieldProperty.DEFAULT_TEXT, runner.stored(FieldTexts.of(value, first)));
        } else {
            leaveOut("defaultValue", value);
        }
    }

    private void leaveOut(String name, @Nullable Object value) {
        if (!asText(get(name)).equals(String.join(",", FieldTexts.all(value)))) {
            runner.leaveOut(name);
        }
    }

    private static String asText(@Nullable Object value) {
        return value instanceof List<?> list
                ? String.join(",", list.stream().map(Values::text).toList())
                : Values.text(value);
    }

    private Object value() {
        List<String> texts = texts(runner.recalculation.read(first));
        return texts.size() == 1
                ? FieldTexts.coerced(texts.get(0))
                : texts.stream().map(FieldTexts::coerced).toList();
    }

    private List<String> texts(FieldValue value) {
        if (first.kind() == FieldKind.TEXT || !first.kind().holdsValue()) {
            return List.of(value.text());
        }
        List<String> exports = values.current(first).exportValues(value);
        return exports.isEmpty() ? List.of(isSwitch(first) ? ButtonRules.OFF : "") : exports;
    }

    private void assign(@Nullable Object value) {
        for (FormField field : fields) {
            List<String> texts =
                    field.kind() == FieldKind.LIST_BOX ? FieldTexts.all(value) : List.of(FieldTexts.of(value, field));
            List<String> stored = texts.stream().map(runner::stored).toList();
            runner.uses(ScriptHost.Use.WRITE, field);
            runner.change(() -> values.assign(field, stored));
        }
    }

    private <T> void setAll(FieldProperty<T> property, T value) {
        for (FormField field : fields) {
            runner.sandbox().charge(value instanceof String text ? text.length() : 1);
            runner.change(() -> values.set(field, property, value));
        }
    }

    private String export(Widget widget) {
        return isSwitch(first) ? String.join("", first.exportValues(first.selecting(widget))) : "";
    }

    private boolean isOn(Arguments arguments, FieldValue value) {
        int position = arguments.named("nWidget").integer(0, 0);
        return position >= 0
                && position < first.widgets().size()
                && first.isOn(first.widgets().get(position), value);
    }

    private void check(Arguments arguments) {
        int position = arguments.integer(0, 0);
        if (!isSwitch(first) || position < 0 || position >= first.widgets().size()) {
            return;
        }
        Widget widget = first.widgets().get(position);
        if (arguments.flag(1, true)) {
            runner.change(() -> values.set(first, first.selecting(widget)));
        } else if (first.isOn(widget, values.get(first))) {
            runner.change(() -> values.set(first, first.emptyValue()));
        }
    }

    private String type() {
        return switch (first.kind()) {
            case TEXT -> "text";
            case CHECK_BOX -> "checkbox";
            case RADIO_GROUP -> "radiobutton";
            case COMBO_BOX -> "combobox";
            case LIST_BOX -> "listbox";
            case PUSH_BUTTON -> "button";
            case SIGNATURE -> "signature";
        };
    }

    @Override
    public String className() {
        return "Field";
    }
}
