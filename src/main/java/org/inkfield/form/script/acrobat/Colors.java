package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's {@code color}. To a script a colour is an array such as {@code ["RGB", 1, 0, 0]}. */
final class Colors implements HostObject {
    /** By the number of components. */
    private static final List<String> SPACES = List.of("T", "G", "", "RGB", "CMYK");

    @Override
    public Object get(String name) {
        return switch (name) {
            case "transparent" -> List.of("T");
            case "black" -> List.of("G", 0);
            case "white" -> List.of("G", 1);
            case "dkGray" -> List.of("G", 0.25);
            case "gray" -> List.of("G", 0.5);
            case "ltGray" -> List.of("G", 0.75);
            case "red" -> List.of("RGB", 1, 0, 0);
            case "green" -> List.of("RGB", 0, 1, 0);
            case "blue" -> List.of("RGB", 0, 0, 1);
            case "cyan" -> List.of("CMYK", 1, 0, 0, 0);
            case "magenta" -> List.of("CMYK", 0, 1, 0, 0);
            case "yellow" -> List.of("CMYK", 0, 0, 1, 0);
            case "equal" ->
                (HostFunction) arguments -> inSpace(arguments.get(0), "RGB").equals(inSpace(arguments.get(1), "RGB"));
            case "convert" -> (HostFunction) arguments -> toScript(inSpace(arguments.get(0), arguments.text(1)));
            default -> Values.ABSENT;
        };
    }

    static List<Object> toScript(List<Double> components) {
        if (components.size() >= SPACES.size() || SPACES.get(components.size()).isEmpty()) {
            return List.of("T");
        }
        List<Object> color = new ArrayList<>(components);
        color.add(0, SPACES.get(components.size()));
        return color;
    }

    /** Returns the components, or null for what is no colour. */
    static @Nullable List<Double> fromScript(@Nullable Object value) {
        List<String> parts = FieldTexts.all(value);
        int count = parts.isEmpty() || parts.get(0).isEmpty() ? -1 : SPACES.indexOf(parts.get(0));
        if (count < 0) {
            return null;
        }
        List<Double> components = new ArrayList<>(count);
        for (int i = 1; i <= count; i++) {
            double component = i < parts.size() ? Values.number(parts.get(i)) : 0;
            components.add(component > 0 ? Math.min(1, component) : 0);
        }
        return List.copyOf(components);
    }

    /** ISO 32000-2, 10.4.2. */
    private static List<Double> inSpace(@Nullable Object value, String space) {
        List<Double> color = Objects.requireNonNullElse(fromScript(value), List.of());
        if (color.isEmpty() || SPACES.get(color.size()).equals(space)) {
            return color;
        }
        double[] rgb = new double[3];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = color.size() == 4 ? 1 - Math.min(1, color.get(i) + color.get(3)) : color.get(i % color.size());
        }
        double black = 1 - Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
        return switch (space) {
            case "G" -> List.of(0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2]);
            case "RGB" -> List.of(rgb[0], rgb[1], rgb[2]);
            case "CMYK" -> List.of(1 - rgb[0] - black, 1 - rgb[1] - black, 1 - rgb[2] - black, black);
            default -> List.of();
        };
    }
}
