package org.inkfield.form.design;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldDesign.Border;
import org.inkfield.file.syntax.Operations;
import org.inkfield.form.model.FieldFlag;
import org.inkfield.format.FieldScripts;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/** Reads a widget, whoever made it, as the nearest design. */
final class DesignReader {
    private static final Pattern NUMBER_FORMAT = Pattern.compile("AFNumber_Format\\s*\\(\\s*(\\d)\\s*,\\s*(\\d)");
    private static final double LARGEST_SIZE = 1000;
    private static final int MOST_CHARACTERS = 1_000_000;

    private final Resolver resolver;
    private final Dictionary form;
    private final Reference widget;
    private String fontName = WidgetEntries.TEXT_FONT;
    private double fontSize;
    private Color textColor = Color.BLACK;

    DesignReader(Resolver resolver, Dictionary catalog, Reference widget) {
        this.resolver = resolver;
        this.form = resolver.dictionary(catalog.get("AcroForm"));
        this.widget = widget;
        var operations = new Operations(resolver.text(get("DA")).getBytes(StandardCharsets.ISO_8859_1));
        for (String operator = operations.next(); operator != null; operator = operations.next()) {
            Array operands = Array.of(operations.operands());
            if (operator.equals("Tf") && !resolver.name(operands.get(0)).isEmpty()) {
                fontName = resolver.name(operands.get(0));
                fontSize = Math.abs(resolver.number(operands.get(1), 0));
            } else if (List.of("g", "rg", "k").contains(operator)) {
                textColor = Objects.requireNonNullElse(color(operands), textColor);
            }
        }
    }

    /** Returns the name of the /DA font, which a change of size or colour keeps. */
    String fontName() {
        return fontName;
    }

    /** Returns the design, with sizes in points where one unit of the page has this many. */
    FieldDesign design(double unit) {
        int flags = resolver.integer(get("Ff"), 0);
        String name = Ancestry.fullName(resolver, widget)
                .replaceAll("^\\.+|\\.+$", "")
                .replaceAll("\\.{2,}", ".");
        int quadding = resolver.integer(get("Q"), 0);
        FieldDesign design = FieldDesign.of(type(flags), name.isBlank() ? "unnamed" : name)
                .withLabel(resolver.text(get("TU")))
                .withDefaultValue(resolver.text(get("DV")))
                .withRequired(FieldFlag.REQUIRED.isIn(flags))
                .withReadOnly(FieldFlag.READ_ONLY.isIn(flags))
                .withEditable(FieldFlag.EDITABLE.isIn(flags))
                .withMultiSelect(FieldFlag.MULTI_SELECT.isIn(flags))
                .withMaxLength(Math.min(MOST_CHARACTERS, Math.max(0, resolver.integer(get("MaxLen"), 0))))
                .withFontSize(Math.min(LARGEST_SIZE, fontSize * unit))
                .withTextColor(textColor)
                .withAlign(quadding == 2 ? Align.RIGHT : quadding == 1 ? Align.CENTER : Align.LEFT);
        design = withFrame(design, unit);
        return switch (design.type()) {
            case TEXT -> withFormat(design);
            case COMBO_BOX, LIST_BOX -> design.withOptions(options());
            case CHECK_BOX, RADIO -> withState(design);
            default -> design;
        };
    }

    private Value get(String key) {
        Value value = Ancestry.inherited(resolver, widget, key);
        return value == Null.NULL && (key.equals("DA") || key.equals("Q")) ? form.get(key) : value;
    }

    private FieldDesign.Type type(int flags) {
        return switch (resolver.name(get("FT"))) {
            case "Btn" ->
                FieldFlag.PUSH_BUTTON.isIn(flags)
                        ? FieldDesign.Type.PUSH_BUTTON
                        : FieldFlag.RADIO.isIn(flags) ? FieldDesign.Type.RADIO : FieldDesign.Type.CHECK_BOX;
            case "Ch" -> FieldFlag.COMBO.isIn(flags) ? FieldDesign.Type.COMBO_BOX : FieldDesign.Type.LIST_BOX;
            case "Sig" -> FieldDesign.Type.SIGNATURE;
            default ->
                FieldFlag.MULTILINE.isIn(flags)
                        ? FieldDesign.Type.MULTILINE
                        : FieldFlag.COMB.isIn(flags) ? FieldDesign.Type.COMB : FieldDesign.Type.TEXT;
        };
    }

    private FieldDesign withFormat(FieldDesign design) {
        Dictionary actions = resolver.dictionary(
                resolver.dictionary(Ancestry.field(resolver, widget)).get("AA"));
        String pattern = FieldScripts.read(resolver, actions).datePattern();
        if (!pattern.isEmpty()) {
            return design.withType(FieldDesign.Type.DATE).withDatePattern(pattern);
        }
        Matcher number = NUMBER_FORMAT.matcher(
                resolver.text(resolver.dictionary(actions.get("F")).get("JS")));
        if (!number.find()) {
            return design;
        }
        return design.withType(FieldDesign.Type.NUMBER)
                .withDecimals(Integer.parseInt(number.group(1)))
                .withDecimalComma("23".contains(number.group(2)));
    }

    private FieldDesign withState(FieldDesign design) {
        ButtonStates states = ButtonStates.read(resolver, Ancestry.field(resolver, widget));
        String export = states.export(widget);
        return design.withExportValue(export.isEmpty() || export.equals("Off") ? "Yes" : export)
                .withDefaultValue(states.defaultValue().equals(export) ? "true" : "");
    }

    private FieldDesign withFrame(FieldDesign design, double unit) {
        Dictionary look = resolver.dictionary(resolver.dictionary(widget).get("MK"));
        Dictionary style = resolver.dictionary(resolver.dictionary(widget).get("BS"));
        double width = Math.min(LARGEST_SIZE, resolver.number(style.get("W"), 1) * unit);
        FieldDesign filled = design.withBackground(color(look.get("BG")));
        Color outline = color(look.get("BC"));
        if (outline == null || width <= 0) {
            return filled.withBorder(Border.NONE);
        }
        Border border = switch (resolver.name(style.get("S"))) {
            case "D" -> Border.DASHED;
            case "B" -> Border.BEVELED;
            case "I" -> Border.INSET;
            case "U" -> Border.UNDERLINE;
            default -> Border.SOLID;
        };
        return filled.withBorder(border).withBorderColor(outline).withBorderWidth(width);
    }

    private List<Choice> options() {
        List<Choice> options = new ArrayList<>();
        for (Value option : resolver.array(get("Opt"))) {
            Array pair = resolver.resolve(option) instanceof Array both ? both : Array.of(option);
            options.add(new Choice(resolver.text(pair.get(0)), resolver.text(pair.get(pair.size() - 1))));
        }
        return options;
    }

    private @Nullable Color color(Value components) {
        double[] c = resolver.numbers(components);
        for (int i = 0; i < c.length; i++) {
            c[i] = Math.max(0, Math.min(1, c[i]));
        }
        return switch (c.length) {
            case 1 -> new Color(c[0], c[0], c[0]);
            case 3 -> new Color(c[0], c[1], c[2]);
            case 4 -> new Color((1 - c[0]) * (1 - c[3]), (1 - c[1]) * (1 - c[3]), (1 - c[2]) * (1 - c[3]));
            default -> null;
        };
    }
}
