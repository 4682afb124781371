package org.inkfield.cli.form;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.inkfield.cli.common.Counts;
import org.inkfield.cli.common.MessageJson;
import org.inkfield.field.Choice;
import org.inkfield.field.Field;
import org.inkfield.field.FieldFormat;
import org.inkfield.field.FieldValue;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.jspecify.annotations.Nullable;

/** One entry in the list of fields, for people and for programs. */
record FieldReport(Field field, FieldValue value) {
    List<String> lines() {
        List<String> traits = new ArrayList<>(List.of(kind().replace('-', ' ')));
        flags().forEach((flag, isSet) -> {
            if (isSet) {
                traits.add(
                        flag.equals("unrunScript")
                                ? "own script"
                                : flag.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT));
            }
        });
        if (field.maxLength() > 0) {
            traits.add("at most " + Counts.of(field.maxLength(), "character"));
        }
        List<String> lines = new ArrayList<>(List.of(field.name()));
        add(lines, "kind", String.join(", ", traits));
        add(lines, "label", field.label());
        add(
                lines,
                "place",
                field.placements().stream().map(FieldReport::spelled).collect(Collectors.joining("; ")));
        add(lines, "takes", field.format());
        add(lines, "options", field.options().stream().map(FieldReport::spelled).collect(Collectors.joining(" | ")));
        add(
                lines,
                "default",
                field.defaultValue().isEmpty() ? "" : field.defaultValue().text());
        add(lines, "value", value.text());
        return lines;
    }

    Map<String, @Nullable Object> json() {
        List<Placement> placements = field.placements();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", field.name());
        json.put("kind", kind());
        json.put("label", field.label());
        json.put("page", placements.isEmpty() ? null : placements.get(0).page());
        json.put("box", placements.isEmpty() ? null : numbers(placements.get(0).box()));
        json.put("value", field.kind().holdsValue() ? value : null);
        json.put("default", field.kind().holdsValue() ? field.defaultValue() : null);
        json.put(
                "options",
                field.options().stream()
                        .map(o -> pair("value", o.value(), "label", o.label()))
                        .toList());
        json.put("maxLength", field.maxLength() > 0 ? field.maxLength() : null);
        json.put("format", field.format());
        json.put("valueFormat", field.valueFormat().map(FieldReport::json).orElse(null));
        json.putAll(flags());
        json.put(
                "placements",
                placements.stream()
                        .map(p -> pair("page", p.page(), "box", numbers(p.box())))
                        .toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(FieldFormat format) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("kind", MessageJson.name(format.kind()));
        json.put("pattern", format.pattern());
        json.put(
                "decimals",
                format.numberStyle().map(FieldFormat.NumberStyle::decimals).orElse(null));
        json.put("minimum", format.minimum().orElse(null));
        json.put("maximum", format.maximum().orElse(null));
        return json;
    }

    private String kind() {
        return MessageJson.name(field.kind());
    }

    private Map<String, Boolean> flags() {
        Map<String, Boolean> flags = new LinkedHashMap<>();
        flags.put("required", field.isRequired());
        flags.put("readOnly", field.isReadOnly());
        flags.put("locked", field.isLocked());
        flags.put("hidden", field.isHidden());
        flags.put("calculated", field.isCalculated());
        flags.put("unrunScript", field.hasUnrunScript());
        flags.put("multiline", field.isMultiline());
        flags.put("comb", field.isComb());
        flags.put("password", field.isPassword());
        flags.put("editable", field.isEditable());
        flags.put("multiSelect", field.isMultiSelect());
        return flags;
    }

    private static void add(List<String> lines, String heading, String text) {
        if (!text.isEmpty()) {
            lines.add("  " + heading + " ".repeat(9 - heading.length()) + text);
        }
    }

    private static String spelled(Placement placement) {
        List<BigDecimal> box = numbers(placement.box());
        return "page " + placement.page() + " at " + box.get(0) + "," + box.get(1) + ", " + box.get(2) + " by "
                + box.get(3);
    }

    private static String spelled(Choice option) {
        return option.label().equals(option.value()) ? option.value() : option.value() + " (" + option.label() + ")";
    }

    private static Map<String, Object> pair(String key, Object value, String otherKey, Object otherValue) {
        Map<String, Object> pair = new LinkedHashMap<>();
        pair.put(key, value);
        pair.put(otherKey, otherValue);
        return pair;
    }

    private static List<BigDecimal> numbers(Box box) {
        return List.of(rounded(box.x()), rounded(box.y()), rounded(box.width()), rounded(box.height()));
    }

    private static BigDecimal rounded(double points) {
        BigDecimal number = BigDecimal.valueOf(Double.isFinite(points) ? points : 0)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return number.setScale(Math.max(0, number.scale()));
    }
}
