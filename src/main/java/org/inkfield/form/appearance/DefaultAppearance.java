package org.inkfield.form.appearance;

import java.util.List;
import org.inkfield.file.syntax.Operations;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;

/**
 * The font, size and colour that a /DA string sets. ISO 32000-2, 12.7.4.3.
 *
 * @param font the font's resource name
 * @param size the size, or 0 for an automatic one
 * @param spacing the room after each character, by which some forms fit text to printed boxes
 */
public record DefaultAppearance(String font, double size, DeviceColor color, double spacing) {
    /** What Acrobat uses where there is no /DA. */
    private static final DefaultAppearance ASSUMED = new DefaultAppearance("Helv", 0, DeviceColor.BLACK, 0);

    private static final double LARGEST = 10_000;

    /** Reads a widget's own or inherited /DA, with the interactive form's for whatever that lacks. */
    public static DefaultAppearance read(Resolver resolver, Dictionary form, Value ofWidget) {
        return ASSUMED.overriddenBy(resolver.resolve(form.get("DA"))).overriddenBy(resolver.resolve(ofWidget));
    }

    /** The font and size stay these where the string is too broken to give its own. */
    private DefaultAppearance overriddenBy(Value entry) {
        if (!(entry instanceof ByteString source) || source.length() == 0) {
            return this;
        }
        String newFont = font;
        double newSize = size;
        DeviceColor newColor = DeviceColor.BLACK;
        double scale = 1;
        double newSpacing = 0;
        // Some producers write /DA as a text string, in UTF-16.
        boolean isUnicode = source.length() > 1 && source.at(0) >= 0xFE;
        var operations = new Operations((isUnicode ? ByteString.ofText(source.text()) : source).bytes());
        try {
            for (String operator = operations.next(); operator != null; operator = operations.next()) {
                List<Value> operands = operations.operands();
                if (operator.equals("Tf")) {
                    for (Value operand : operands) {
                        if (operand instanceof Name name && !name.raw().isEmpty()) {
                            newFont = name.raw();
                        } else if (operand instanceof Numeric number) {
                            newSize = Math.abs(number.doubleValue());
                        }
                    }
                } else if (operator.equals("Tm") && operands.size() == 6) {
                    double[] matrix = numbers(operands);
                    double height = Math.hypot(matrix[2], matrix[3]);
                    scale = height > 0 ? height : 1;
                } else if (operator.equals("Tc") && operands.size() == 1) {
                    newSpacing = numbers(operands)[0];
                } else if (List.of("g", "rg", "k", "sc", "scn").contains(operator)) {
                    DeviceColor read = DeviceColor.of(numbers(operands));
                    newColor = read != null ? read : newColor;
                }
            }
        } catch (PdfException unreadable) {
            return this;
        }
        return new DefaultAppearance(
                newFont,
                Math.min(newSize * scale, LARGEST),
                newColor,
                Math.max(-LARGEST, Math.min(newSpacing * scale, LARGEST)));
    }

    private static double[] numbers(List<Value> operands) {
        double[] numbers = new double[operands.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = operands.get(i) instanceof Numeric number ? number.doubleValue() : 0;
        }
        return numbers;
    }
}
