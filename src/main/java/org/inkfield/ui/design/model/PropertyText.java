package org.inkfield.ui.design.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.inkfield.ui.markup.model.Lengths;
import org.jspecify.annotations.Nullable;

/** Reads a design's properties as text, and sets them from text. */
public final class PropertyText {

    /** Stands between an option's label and its value, where the two differ. */
    private static final String BAR = " | ";

    private PropertyText() {}

    static String get(Property property, FieldDesign design) {
        return switch (property) {
            case TYPE -> design.type().name();
            case NAME -> design.name();
            case LABEL -> design.label();
            case EXPORT_VALUE -> design.exportValue();
            case OPTIONS -> design.options().stream().map(PropertyText::line).collect(Collectors.joining("\n"));
            case DEFAULT -> design.defaultValue();
            case MAX_LENGTH, CELLS -> design.maxLength() == 0 ? "" : text(design.maxLength());
            case DATE_PATTERN -> design.datePattern();
            case DECIMALS -> text(design.decimals());
            case DECIMAL_COMMA -> String.valueOf(design.hasDecimalComma());
            case EDITABLE -> String.valueOf(design.isEditable());
            case MULTI_SELECT -> String.valueOf(design.isMultiSelect());
            case STARTS_ON -> String.valueOf(!design.defaultValue().isEmpty());
            case REQUIRED -> String.valueOf(design.isRequired());
            case READ_ONLY -> String.valueOf(design.isReadOnly());
            case FONT_SIZE -> design.fontSize() == 0 ? "" : text(design.fontSize());
            case ALIGN -> design.align().name();
            case TEXT_COLOR -> hex(design.textColor());
            case BACKGROUND -> hex(design.background().orElse(null));
            case BORDER -> design.border().name();
            case BORDER_COLOR -> hex(design.borderColor());
            case BORDER_WIDTH -> text(design.borderWidth());
            case X, Y, WIDTH, HEIGHT -> throw new IllegalArgumentException(property + " is not a part of a design");
        };
    }

    static FieldDesign set(Property property, FieldDesign design, String text) {
        boolean on = Boolean.parseBoolean(text);
        return switch (property) {
            case TYPE -> design.withType(FieldDesign.Type.valueOf(text));
            case NAME -> design.withName(text.strip());
            case LABEL -> design.withLabel(text);
            case EXPORT_VALUE -> design.withExportValue(text.strip());
            case OPTIONS -> withOptions(design, text);
            case DEFAULT -> design.withDefaultValue(text);
            case MAX_LENGTH -> design.withMaxLength(text.isBlank() ? 0 : whole(text));
            case CELLS ->
                design.withMaxLength(
                        FieldDesign.comb(design.name(), whole(text)).maxLength());
            case DATE_PATTERN -> design.withDatePattern(text.strip());
            case DECIMALS -> design.withDecimals(whole(text));
            case DECIMAL_COMMA -> design.withDecimalComma(on);
            case EDITABLE -> design.withEditable(on);
            case MULTI_SELECT -> design.withMultiSelect(on);
            case STARTS_ON -> design.withDefaultValue(on ? text : "");
            case REQUIRED -> design.withRequired(on);
            case READ_ONLY -> design.withReadOnly(on);
            case FONT_SIZE -> design.withFontSize(text.isBlank() ? 0 : Lengths.parse(text, Unit.PT));
            case ALIGN -> design.withAlign(Align.valueOf(text));
            case TEXT_COLOR -> design.withTextColor(Color.parse(text));
            case BACKGROUND -> design.withBackground(text.isEmpty() ? null : Color.parse(text));
            case BORDER -> design.withBorder(FieldDesign.Border.valueOf(text));
            case BORDER_COLOR -> design.withBorderColor(Color.parse(text));
            case BORDER_WIDTH -> design.withBorderWidth(Lengths.parse(text, Unit.PT));
            case X, Y, WIDTH, HEIGHT -> throw new IllegalArgumentException(property + " is not a part of a design");
        };
    }

    private static String line(Choice option) {
        boolean plain = option.label().equals(option.value()) && !option.label().contains(BAR);
        return plain ? option.label() : option.label() + BAR + option.value();
    }

    /** A line that was not touched keeps its option exactly, even a blank one. A default goes with its option. */
    private static FieldDesign withOptions(FieldDesign design, String text) {
        Map<String, Choice> known = new HashMap<>();
        design.options().forEach(option -> known.put(line(option), option));
        List<Choice> options = text.lines()
                .filter(line -> known.containsKey(line) || !line.isBlank())
                .map(line -> known.getOrDefault(line, option(line)))
                .distinct()
                .toList();
        boolean keepsDefault = design.isEditable()
                || options.stream().anyMatch(option -> option.value().equals(design.defaultValue()));
        return design.withOptions(options).withDefaultValue(keepsDefault ? design.defaultValue() : "");
    }

    private static Choice option(String line) {
        int bar = line.indexOf(BAR);
        return bar < 0
                ? new Choice(line.strip(), line.strip())
                : new Choice(
                        line.substring(bar + BAR.length()).strip(),
                        line.substring(0, bar).strip());
    }

    private static int whole(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("window.not-whole-number").with("value", text),
                    e);
        }
    }

    private static String text(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String hex(@Nullable Color color) {
        return color == null
                ? ""
                : String.format(
                        "#%02X%02X%02X",
                        Math.round(color.red() * 255), Math.round(color.green() * 255), Math.round(color.blue() * 255));
    }
}
