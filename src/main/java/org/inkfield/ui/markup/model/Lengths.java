package org.inkfield.ui.markup.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.inkfield.geometry.Unit;

/** Lengths as the inspector and the status bar write them: with a decimal point, as {@code stamp} takes them. */
public final class Lengths {
    private Lengths() {}

    public static String symbol(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a length to about a hundredth of a point, without zeros at its end. */
    public static String exact(double points, Unit unit) {
        return rounded(points, unit, 1).stripTrailingZeros().toPlainString();
    }

    /** Returns a length to about a pixel, in a form whose width holds still while the pointer moves. */
    public static String steady(double points, Unit unit) {
        return rounded(points, unit, 0).toPlainString();
    }

    /** Reads a length in a unit, unless it names another. A decimal comma is understood. */
    public static double parse(String text, Unit unit) {
        String length = text.strip().replace(',', '.');
        boolean namesUnit = !length.isEmpty() && Character.isLetter(length.charAt(length.length() - 1));
        return namesUnit ? Unit.parsePoints(length) : unit.toPoints(Unit.parsePoints(length));
    }

    private static BigDecimal rounded(double points, Unit unit, int more) {
        int decimals = (unit == Unit.IN || unit == Unit.CM ? 2 : 1) + more;
        return BigDecimal.valueOf(unit.fromPoints(points)).setScale(decimals, RoundingMode.HALF_UP);
    }
}
