package org.inkfield.page.content;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.style.Color;

/** Colours as rough RGB, good enough to tell ink from paper; profiles are not applied. ISO 32000-2, 8.6. */
public final class ColorSpaces {
    private static final Color PATTERN = gray(0.5);

    private ColorSpaces() {}

    /** Returns a colour in the device space that has as many components. */
    public static Color device(double[] n) {
        return switch (n.length) {
            case 1 -> gray(n[0]);
            case 3 -> new Color(clamp(n[0]), clamp(n[1]), clamp(n[2]));
            case 4 -> new Color(clamp(1 - n[0] - n[3]), clamp(1 - n[1] - n[3]), clamp(1 - n[2] - n[3]));
            default -> Color.BLACK;
        };
    }

    public static Color in(Resolver resolver, Value space, double[] components) {
        Array entries = resolver.array(space);
        String family = resolver.name(entries.isEmpty() ? space : entries.get(0));
        if (family.equals("Pattern")) {
            return PATTERN;
        }
        if (components.length == 0) {
            return Color.BLACK;
        }
        return switch (family) {
            case "Lab" -> gray(components[0] / 100);
            case "Separation", "DeviceN" -> tint(resolver, entries, components);
            case "Indexed" -> indexed(resolver, entries, (int) components[0]);
            default -> device(components);
        };
    }

    /** Returns a colour as it shows on white paper at an opacity. */
    static Color onPaper(Color color, double opacity) {
        double paper = 1 - clamp(opacity);
        return paper == 0
                ? color
                : device(new double[] {
                    paper + color.red() * (1 - paper),
                    paper + color.green() * (1 - paper),
                    paper + color.blue() * (1 - paper)
                });
    }

    /** An exponential function is followed; with any other, more ink is simply darker. */
    private static Color tint(Resolver resolver, Array space, double[] tints) {
        Dictionary function = resolver.dictionary(space.get(3));
        double[] none = resolver.numbers(function.get("C0"));
        double[] full = resolver.numbers(function.get("C1"));
        if (tints.length == 1 && none.length > 0 && none.length == full.length) {
            double share = Math.pow(clamp(tints[0]), resolver.number(function.get("N"), 1));
            for (int i = 0; i < none.length; i++) {
                none[i] += share * (full[i] - none[i]);
            }
            boolean isLab = resolver.name(resolver.array(space.get(2)).get(0)).equals("Lab");
            return isLab ? gray(none[0] / 100) : device(none);
        }
        double most = 0;
        for (double tint : tints) {
            most = Math.max(most, tint);
        }
        return gray(1 - most);
    }

    private static Color indexed(Resolver resolver, Array space, int index) {
        Value lookup = resolver.resolve(space.get(3));
        byte[] table = lookup instanceof Stream stream
                ? palette(resolver, stream)
                : lookup instanceof ByteString string ? string.bytes() : new byte[0];
        int entries = (resolver.integer(space.get(2), 0) & 0xFF) + 1;
        double[] components = new double[Math.min(4, table.length / entries)];
        for (int i = 0; i < components.length; i++) {
            components[i] = (table[Math.floorMod(index, entries) * components.length + i] & 0xFF) / 255.0;
        }
        return in(resolver, Null.NULL, components);
    }

    private static byte[] palette(Resolver resolver, Stream stream) {
        try (InputStream in = resolver.open(stream)) {
            return in.readNBytes(4 * 256);
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    private static Color gray(double level) {
        return new Color(clamp(level), clamp(level), clamp(level));
    }

    private static double clamp(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }
}
