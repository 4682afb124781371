package org.inkfield.ui.fill.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.detect.FieldDetector;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;

/** What people call a form's fields: by the form's own label, else by the words printed beside it, else by the name. */
public final class FieldLabels {
    /** Serves until the search has finished. */
    public static final FieldLabels NAMES = new FieldLabels(Map.of());

    private final Map<FormField, String> found;

    private FieldLabels(Map<FormField, String> found) {
        this.found = found;
    }

    /** Returns the form's own labels. Reading an XFA template takes too long for the window's thread. */
    public static FieldLabels search(AcroForm form) {
        Map<FormField, String> found = new HashMap<>();
        for (FormField field : form.fields()) {
            if (!field.label().isBlank()) {
                found.put(field, tidied(field.label()));
            }
        }
        return new FieldLabels(found);
    }

    /** Adds labels from the pages' text, which takes longer still. */
    public FieldLabels withPrinted(AcroForm form) {
        List<Integer> pages = form.widgets().stream()
                .filter(widget -> (FillRules.takesFocus(widget) || (FillRules.hasScripts(form) && !widget.isNowhere()))
                        && !found.containsKey(widget.field()))
                .map(Widget::page)
                .distinct()
                .sorted()
                .toList();
        if (pages.isEmpty() || form.isDynamic()) {
            return this;
        }
        Map<FormField, String> more = new HashMap<>(found);
        var detector = new FieldDetector(form.document(), warning -> {});
        for (int page : pages) {
            detector.labels(page).entrySet().stream()
                    .sorted(Comparator.comparingInt(entry -> entry.getKey().index()))
                    .filter(entry -> !entry.getValue().isBlank())
                    .forEach(entry -> more.putIfAbsent(
                            form.widgets().get(entry.getKey().index()).field(), entry.getValue()));
        }
        return new FieldLabels(more);
    }

    public String of(FormField field) {
        return found(field).orElseGet(() -> fromName(field.name()));
    }

    /** Returns the label unless there is only the name to go by. */
    public Optional<String> found(FormField field) {
        return Optional.ofNullable(found.get(field));
    }

    /** Text for screen readers spells abbreviations out, as in "Z I P code. ", and may start in mid-sentence. */
    private static String tidied(String label) {
        return label.strip()
                .replaceFirst("^[,/;\\s]+", "")
                .replaceAll("\\s+", " ")
                .replaceAll("(?<=\\b\\p{Lu}) (?=\\p{Lu}\\b)", "")
                .replaceAll("(?<!\\.)\\.$", "");
    }

    private static String fromName(String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        int index = last.endsWith("]") ? last.lastIndexOf('[') : -1;
        last = index > 0 ? last.substring(0, index) : last;
        return last.chars().allMatch(Character::isDigit) ? name : last.replace('_', ' ');
    }
}
