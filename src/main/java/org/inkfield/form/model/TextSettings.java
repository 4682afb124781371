package org.inkfield.form.model;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.inkfield.file.syntax.Operations;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Numeric;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;

/** The colour and the size in a widget's /DA, to read and to replace with the rest left as it is. ISO 32000-2, 12.7.4.3. */
final class TextSettings {
    private static final Set<String> COLORS = Set.of("g", "rg", "k");
    private static final Set<String> FONT = Set.of("Tf");

    /** A /DA taken apart: the operands of the last of some operators, and all its other operations. */
    private record Parts(List<Value> operands, String rest) {}

    private TextSettings() {}

    static List<Double> color(Widget widget) {
        List<Double> color = numbers(split(widget, widget.dictionary(), COLORS));
        return color.isEmpty() ? List.of(0.0) : color;
    }

    static double size(Widget widget) {
        List<Double> size = numbers(split(widget, widget.dictionary(), FONT));
        return size.isEmpty() ? 0 : Math.abs(size.get(0));
    }

    /** Acrobat draws transparent text in black. */
    static Dictionary withColor(Widget widget, Dictionary entries, List<Double> color) {
        boolean isColor = color.size() == 1 || color.size() == 3 || color.size() == 4;
        List<Value> operands = new ArrayList<>();
        WidgetProperty.numbers(isColor ? color : List.of(0.0)).forEach(operands::add);
        String operator = operands.size() == 1 ? "g" : operands.size() == 3 ? "rg" : "k";
        return entries.with("DA", joined(split(widget, entries, COLORS).rest, operands, operator));
    }

    static Dictionary withSize(Widget widget, Dictionary entries, double size) {
        Parts parts = split(widget, entries, FONT);
        Value font = parts.operands.stream()
                .filter(Name.class::isInstance)
                .findFirst()
                .orElse(new Name("Helv"));
        return entries.with(
                "DA",
                joined(
                        parts.rest,
                        List.of(font, WidgetProperty.numbers(List.of(size)).get(0)),
                        "Tf"));
    }

    private static List<Double> numbers(Parts parts) {
        return parts.operands.stream()
                .filter(Numeric.class::isInstance)
                .map(number -> ((Numeric) number).doubleValue())
                .toList();
    }

    private static ByteString joined(String rest, List<Value> operands, String operator) {
        var out = new SyntaxBuffer();
        operands.forEach(operand -> out.value(operand).ascii(" "));
        String added = new String(out.toByteArray(), StandardCharsets.ISO_8859_1);
        return ByteString.wrap((rest + " " + added + operator).strip().getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Parts split(Widget widget, Dictionary entries, Set<String> operators) {
        Value own = entries.has("DA") ? entries.get("DA") : widget.inherited("DA");
        if (!(widget.resolver().resolve(own != Null.NULL ? own : widget.formAppearance())
                instanceof ByteString source)) {
            return new Parts(List.of(), "");
        }
        boolean isUnicode = source.length() > 1 && source.at(0) >= 0xFE;
        byte[] bytes = (isUnicode ? ByteString.ofText(source.text()) : source).bytes();
        var operations = new Operations(bytes);
        List<Value> operands = List.of();
        var rest = new StringBuilder();
        try {
            int start = 0;
            for (String operator = operations.next(); operator != null; operator = operations.next()) {
                if (operators.contains(operator)) {
                    operands = List.copyOf(operations.operands());
                } else {
                    rest.append(new String(bytes, start, operations.position() - start, StandardCharsets.ISO_8859_1));
                }
                start = operations.position();
            }
        } catch (PdfException unreadable) {
            return new Parts(List.of(), "");
        }
        return new Parts(operands, rest.toString());
    }
}
