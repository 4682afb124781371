package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Width;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.style.Align;

/** Reads what stands between a field's double brackets: {@code name}, or {@code name: type settings}. */
final class FieldSyntax {
    private static final double BORDER_WIDTH = 0.7;
    private static final Map<String, FieldDesign.Type> TYPES = new TreeMap<>(Map.of(
            "text", FieldDesign.Type.TEXT,
            "multiline", FieldDesign.Type.MULTILINE,
            "comb", FieldDesign.Type.COMB,
            "date", FieldDesign.Type.DATE,
            "number", FieldDesign.Type.NUMBER,
            "check", FieldDesign.Type.CHECK_BOX,
            "radio", FieldDesign.Type.RADIO,
            "combo", FieldDesign.Type.COMBO_BOX,
            "list", FieldDesign.Type.LIST_BOX,
            "signature", FieldDesign.Type.SIGNATURE));

    private FieldSyntax() {}

    static Inline.Blank read(String content, Values values) {
        int colon = content.indexOf(':');
        String name = (colon < 0 ? content : content.substring(0, colon)).strip();
        try {
            if (name.contains("=") || name.contains("{{")) {
                throw Attributes.refusal(
                        "A field starts with a fixed name.", "Put a colon after it, as in [[city: width=40mm]].");
            }
            return read(name, new Attributes(colon < 0 ? "" : content.substring(colon + 1)), values);
        } catch (PdfException e) {
            throw e.at(Place.field(name));
        }
    }

    private static Inline.Blank read(String name, Attributes settings, Values values) {
        FieldDesign.Type type = TYPES.entrySet().stream()
                .filter(entry -> settings.takeFlag(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(FieldDesign.Type.TEXT);
        FieldDesign design = ofType(type, name, settings)
                .withBorderWidth(BORDER_WIDTH)
                .withRequired(settings.takeFlag("required"))
                .withReadOnly(settings.takeFlag("readonly"))
                .withLabel(values.expand(settings.take("label").orElse("")));
        String initial = values.expand(settings.take("default").orElse(""));
        if (settings.takeFlag("checked")) {
            initial = type == FieldDesign.Type.RADIO ? design.exportValue() : "true";
        }
        design = design.withDefaultValue(initial);
        Optional<Align> align =
                settings.take("align").map(side -> Attributes.oneOf(side, Align.class, "left, center or right"));
        var blank = new Inline.Blank(
                align.isPresent() ? design.withAlign(align.get()) : design,
                settings.take("width").map(Width::parse).orElse(Width.NATURAL),
                settings.takeCount("lines").orElse(0));
        settings.finish("After the colon come one type (" + String.join(", ", TYPES.keySet()) + ") and its settings.");
        return blank;
    }

    private static FieldDesign ofType(FieldDesign.Type type, String name, Attributes settings) {
        FieldDesign design = FieldDesign.of(type, name);
        return switch (type) {
            case TEXT, MULTILINE ->
                design.withMaxLength(settings.takeCount("max").orElse(0));
            case COMB -> FieldDesign.comb(name, settings.takeCount("cells").orElseThrow(() -> lacks("cells=9")));
            case DATE -> design.withDatePattern(settings.take("format").orElse(design.datePattern()));
            case NUMBER ->
                FieldDesign.number(name, settings.takeCount("decimals").orElse(0))
                        .withDecimalComma(settings.takeFlag("comma"));
            case CHECK_BOX -> design.withExportValue(settings.take("value").orElse(design.exportValue()));
            case RADIO -> design.withExportValue(settings.take("value").orElseThrow(() -> lacks("value=small")));
            case COMBO_BOX -> design.withOptions(options(settings)).withEditable(settings.takeFlag("editable"));
            case LIST_BOX -> design.withOptions(options(settings)).withMultiSelect(settings.takeFlag("multiple"));
            default -> design;
        };
    }

    /** Options stand between commas, or between semicolons if there is one, each as a label or as value=label. */
    private static List<Choice> options(Attributes settings) {
        String all = settings.take("options").orElseThrow(() -> lacks("options=\"Tea, Coffee\""));
        List<Choice> options = new ArrayList<>();
        for (String option : all.split(all.contains(";") ? ";" : "[,،、]", -1)) {
            int equals = option.indexOf('=');
            String label = option.substring(equals + 1).strip();
            if (!label.isEmpty()) {
                options.add(new Choice(
                        equals < 0 ? label : option.substring(0, equals).strip(), label));
            }
        }
        return options;
    }

    private static PdfException lacks(String example) {
        return Attributes.refusal("This type of field needs one more setting.", "Add one such as " + example + ".");
    }
}
