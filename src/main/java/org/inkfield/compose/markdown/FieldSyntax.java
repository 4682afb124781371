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
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.style.Align;

/** Reads what stands between a field's double brackets: {@code name}, or {@code name: type attributes}. */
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

    static Inline.Field read(String content, PlaceholderValues values) {
        int colon = content.indexOf(':');
        String name = (colon < 0 ? content : content.substring(0, colon)).strip();
        try {
            if (name.contains("=") || name.contains("{{")) {
                throw Refusals.badData(Message.of("markdown.field-without-fixed-name"));
            }
            return read(name, new Attributes(colon < 0 ? "" : content.substring(colon + 1)), values);
        } catch (PdfException e) {
            throw e.at(Place.field(name));
        }
    }

    private static Inline.Field read(String name, Attributes attributes, PlaceholderValues values) {
        FieldDesign.Type type = TYPES.entrySet().stream()
                .filter(entry -> attributes.takeFlag(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(FieldDesign.Type.TEXT);
        FieldDesign design = ofType(type, name, attributes)
                .withBorderWidth(BORDER_WIDTH)
                .withRequired(attributes.takeFlag("required"))
                .withReadOnly(attributes.takeFlag("readonly"))
                .withLabel(values.expand(attributes.take("label").orElse("")));
        String initial = values.expand(attributes.take("default").orElse(""));
        if (attributes.takeFlag("checked")) {
            initial = type == FieldDesign.Type.RADIO ? design.exportValue() : "true";
        }
        design = design.withDefaultValue(initial);
        Optional<Align> align = attributes.take("align").map(FieldSyntax::align);
        var field = new Inline.Field(
                align.isPresent() ? design.withAlign(align.get()) : design,
                attributes.take("width").map(Width::parse).orElse(Width.NATURAL),
                attributes.takeCount("lines"));
        attributes.finish(word -> Message.of("markdown.unknown-field-attribute").with("attribute", word));
        return field;
    }

    private static Align align(String word) {
        Message unknown = Message.of("markdown.unknown-field-alignment").with("value", word);
        return Attributes.oneOf(word, Align.class, unknown);
    }

    private static FieldDesign ofType(FieldDesign.Type type, String name, Attributes attributes) {
        FieldDesign design = FieldDesign.of(type, name);
        return switch (type) {
            case TEXT, MULTILINE -> design.withMaxLength(attributes.takeCount("max"));
            case COMB -> {
                String cells = attributes.require("cells", Message.of("markdown.comb-without-cells"));
                yield FieldDesign.comb(name, Attributes.count("cells", cells));
            }
            case DATE -> design.withDatePattern(attributes.take("format").orElse(design.datePattern()));
            case NUMBER ->
                FieldDesign.number(name, attributes.takeCount("decimals"))
                        .withDecimalComma(attributes.takeFlag("comma"));
            case CHECK_BOX -> design.withExportValue(attributes.take("value").orElse(design.exportValue()));
            case RADIO ->
                design.withExportValue(attributes.require("value", Message.of("markdown.radio-without-value")));
            case COMBO_BOX -> design.withOptions(options(attributes)).withEditable(attributes.takeFlag("editable"));
            case LIST_BOX -> design.withOptions(options(attributes)).withMultiSelect(attributes.takeFlag("multiple"));
            default -> design;
        };
    }

    /** Options stand between commas, or between semicolons if there is one, each as a label or as value=label. */
    private static List<Choice> options(Attributes attributes) {
        String all = attributes.require("options", Message.of("markdown.choice-without-options"));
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
}
