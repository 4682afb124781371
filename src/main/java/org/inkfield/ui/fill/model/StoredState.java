package org.inkfield.ui.fill.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.data.json.Json;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.Display;
import org.inkfield.form.model.FieldProperty;
import org.inkfield.form.model.FieldState;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WidgetProperty;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.format.Shown;

/**
 * The fields of a form whose scripts have run, as a recovery file keeps them. They come back just as they were, with no
 * rule applied and no script run. Access and visibility are kept for every field, as the PDF may have been saved since.
 */
final class StoredState {
    private StoredState() {}

    static Map<String, Object> of(FormEntries entries) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (FormField field : entries.form().fields()) {
            fields.put(field.name(), of(field, entries));
        }
        return fields;
    }

    private static Map<String, Object> of(FormField field, FormEntries entries) {
        FormValues values = entries.values();
        FieldState state = values.state(field);
        Map<String, Object> json = new LinkedHashMap<>();
        for (FieldProperty<?> property : FieldProperty.ALL) {
            Object value = values.get(field, property);
            if (value instanceof Boolean || (state != null && state.changes(property))) {
                json.put(property.toString(), spelled(value));
            }
        }
        List<Object> widgets = new ArrayList<>();
        for (Widget widget : field.widgets()) {
            Map<String, Object> look = new LinkedHashMap<>();
            for (WidgetProperty<?> property : WidgetProperty.ALL) {
                if (property.equals(WidgetProperty.DISPLAY) || (state != null && state.changes(widget, property))) {
                    look.put(property.toString(), spelled(values.get(widget, property)));
                }
            }
            widgets.add(look);
        }
        json.put("widgets", widgets);
        if (field.kind().holdsValue() && !field.isPassword()) {
            json.put("value", values.get(field).texts());
            entries.unfinished(field).ifPresent(text -> json.put("unfinished", text));
            entries.reason(field).ifPresent(text -> json.put("reason", text));
            entries.beforeEdit(field).ifPresent(value -> json.put("beforeEdit", value.texts()));
            Shown shown = values.formatted(field);
            if (shown != null) {
                json.put(shown.red() ? "shownInRed" : "shown", shown.text());
            }
        }
        return json;
    }

    static Object spelled(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(StoredState::spelled).toList();
        }
        if (value instanceof Choice option) {
            return List.of(option.value(), option.label());
        }
        if (value instanceof Number number) {
            return BigDecimal.valueOf(Double.isFinite(number.doubleValue()) ? number.doubleValue() : 0);
        }
        return value instanceof Display display ? display.name() : value;
    }

    static FormEntries restore(FormEntries start, Map<String, Json> stored, List<Json> xfaChanges) {
        var values = new WorkingValues(start.values().scripted());
        List<FormField> known = start.form().fields().stream()
                .filter(field -> stored.containsKey(field.name()))
                .toList();
        known.forEach(field -> restore(field, Objects.requireNonNull(stored.get(field.name())), values));
        if (!xfaChanges.isEmpty()) {
            values.keep(StoredXfaChanges.restore(start.form(), xfaChanges));
        }
        FormEntries entries = start.with(values.snapshot(), List.of());
        for (FormField field : known) {
            Json json = Objects.requireNonNull(stored.get(field.name()));
            if (json.has("unfinished")) {
                entries = entries.rejecting(
                        field,
                        json.get("unfinished").text(),
                        json.has("reason") ? json.get("reason").text() : null);
            }
            if (json.has("beforeEdit")) {
                entries = entries.pending(field, value(field, json.get("beforeEdit")));
            }
        }
        return entries;
    }

    private static void restore(FormField field, Json json, WorkingValues values) {
        json.members().forEach((key, value) -> {
            switch (key) {
                case "readOnly" -> values.set(field, FieldProperty.READ_ONLY, value.isTrue());
                case "required" -> values.set(field, FieldProperty.REQUIRED, value.isTrue());
                case "characterLimit" -> values.set(field, FieldProperty.CHARACTER_LIMIT, (int) value.number());
                case "tooltip" -> values.set(field, FieldProperty.TOOLTIP, value.text());
                case "defaultText" -> values.set(field, FieldProperty.DEFAULT_TEXT, value.text());
                case "options" -> values.set(field, FieldProperty.OPTIONS, choices(value));
                case "value" -> values.set(field, value(field, value));
                case "shown", "shownInRed" -> values.format(field, new Shown(value.text(), !key.equals("shown")));
                default -> {}
            }
        });
        List<Json> looks = json.get("widgets").items();
        for (int i = 0; i < Math.min(looks.size(), field.widgets().size()); i++) {
            restore(field.widgets().get(i), looks.get(i), values);
        }
    }

    private static void restore(Widget widget, Json look, WorkingValues values) {
        look.members().forEach((key, value) -> {
            switch (key) {
                case "display" -> values.set(widget, WidgetProperty.DISPLAY, Display.valueOf(value.text()));
                case "textColor" -> values.set(widget, WidgetProperty.TEXT_COLOR, color(value));
                case "fillColor" -> values.set(widget, WidgetProperty.FILL_COLOR, color(value));
                case "strokeColor" -> values.set(widget, WidgetProperty.STROKE_COLOR, color(value));
                case "textSize" -> values.set(widget, WidgetProperty.TEXT_SIZE, value.number());
                case "borderWidth" -> values.set(widget, WidgetProperty.BORDER_WIDTH, value.number());
                case "borderStyle" -> values.set(widget, WidgetProperty.BORDER_STYLE, value.text());
                case "alignment" -> values.set(widget, WidgetProperty.ALIGNMENT, (int) value.number());
                case "caption" -> values.set(widget, WidgetProperty.CAPTION, value.text());
                default -> {}
            }
        });
    }

    static List<Choice> choices(Json pairs) {
        return pairs.items().stream()
                .map(pair -> new Choice(
                        pair.items().get(0).text(), pair.items().get(1).text()))
                .toList();
    }

    private static List<Double> color(Json components) {
        return components.items().stream().map(Json::number).toList();
    }

    private static FieldValue value(FormField field, Json stored) {
        List<String> texts = stored.items().stream().map(Json::text).toList();
        return switch (field.emptyValue().kind()) {
            case BOOLEAN -> FieldValue.of(!texts.isEmpty());
            case SEVERAL -> FieldValue.of(texts);
            case TEXT -> FieldValue.of(texts.isEmpty() ? "" : texts.get(0));
        };
    }
}
