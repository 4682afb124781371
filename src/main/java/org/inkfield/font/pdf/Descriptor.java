package org.inkfield.font.pdf;

import java.util.Locale;
import org.inkfield.font.Metrics;
import org.inkfield.font.Traits;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;

/** A font's looks and heights by its descriptor and its name, since either may be wrong. ISO 32000-2, 9.8. */
final class Descriptor {
    private static final int FIXED_PITCH = 1;
    private static final int SERIF = 1 << 1;
    private static final int SYMBOLIC = 1 << 2;
    private static final int NONSYMBOLIC = 1 << 5;
    private static final int ITALIC = 1 << 6;
    private static final int FORCE_BOLD = 1 << 18;
    private static final double UNITS = 1000;

    static boolean isSymbolic(FontObjects objects) {
        return (flags(objects) & (SYMBOLIC | NONSYMBOLIC)) == SYMBOLIC;
    }

    private static int flags(FontObjects objects) {
        return objects.resolver.integer(objects.descriptor.get("Flags"), 0);
    }

    static Traits traits(FontObjects objects) {
        String name = objects.untaggedName().toLowerCase(Locale.ROOT);
        int flags = flags(objects);
        boolean bold = (flags & FORCE_BOLD) != 0
                || objects.resolver.number(objects.descriptor.get("FontWeight"), 0) >= 600
                || mentions(name, "bold", "black", "heavy", "demi", "-bd", "-blk", "cmbx", "sfbx");
        boolean italic = (flags & ITALIC) != 0
                || objects.resolver.number(objects.descriptor.get("ItalicAngle"), 0) != 0
                || mentions(name, "italic", "oblique")
                || name.endsWith("-it");
        return new Traits(family(name, flags), bold, italic);
    }

    private static Traits.Family family(String name, int flags) {
        if (mentions(name, "cour", "consol", "typewriter") || (name.contains("mono") && !name.contains("monotype"))) {
            return Traits.Family.MONO;
        }
        if (mentions(name, "sans", "helv", "arial", "gothic", "verdana", "tahoma", "calibri", "myriad", "kozgo")) {
            return Traits.Family.SANS;
        }
        if (mentions(name, "serif", "times", "georgia", "garamond", "cambria", "minion", "mincho", "kozmin", "song")) {
            return Traits.Family.SERIF;
        }
        if ((flags & FIXED_PITCH) != 0) {
            return Traits.Family.MONO;
        }
        return (flags & SERIF) != 0 ? Traits.Family.SERIF : Traits.Family.SANS;
    }

    private static boolean mentions(String name, String... words) {
        for (String word : words) {
            if (name.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the heights that the descriptor gives, and those of a standard font for any that it lacks. */
    static Metrics metrics(FontObjects objects, String standardName) {
        Resolver resolver = objects.resolver;
        Dictionary descriptor = objects.descriptor;
        Box box = resolver.box(descriptor.get("FontBBox"));
        double top = box == null ? 0 : box.top() / UNITS;
        double bottom = box == null ? 0 : box.y() / UNITS;
        double ascent = resolver.number(descriptor.get("Ascent"), 0) / UNITS;
        double descent = -Math.abs(resolver.number(descriptor.get("Descent"), 0)) / UNITS;
        double capHeight = resolver.number(descriptor.get("CapHeight"), 0) / UNITS;
        if (!isHeight(top) && !isHeight(ascent)) {
            return StandardFace.of(standardName).metrics();
        }
        ascent = isHeight(ascent) ? ascent : top;
        descent = isHeight(-descent) ? descent : Math.min(0, Math.max(-1, bottom));
        boolean hasBox = isHeight(top) && isHeight(top - bottom);
        return new Metrics(
                ascent,
                descent,
                isHeight(capHeight) ? capHeight : Math.min(ascent, 0.7),
                hasBox ? top : ascent,
                hasBox ? bottom : descent);
    }

    private static boolean isHeight(double em) {
        return em > 0.01 && em < 8;
    }
}
