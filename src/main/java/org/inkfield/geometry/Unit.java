package org.inkfield.geometry;

import java.util.Locale;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** A unit of length. */
public enum Unit {
    /** The point, 1/72 inch. */
    PT(1),
    /** The millimetre. */
    MM(72 / 25.4),
    /** The centimetre. */
    CM(72 / 2.54),
    /** The inch. */
    IN(72);

    private final double points;

    Unit(double points) {
        this.points = points;
    }

    /** Returns a length in this unit as points. */
    public double toPoints(double length) {
        return length * points;
    }

    /** Returns a length in points in this unit. */
    public double fromPoints(double length) {
        return length / points;
    }

    /** Returns the points in a length such as {@code 72}, {@code 25.4mm} or {@code 1 in}. */
    public static double parsePoints(String length) {
        String text = length.strip().toUpperCase(Locale.ROOT);
        Unit unit = PT;
        for (Unit candidate : values()) {
            if (text.endsWith(candidate.name())) {
                unit = candidate;
                text = text.substring(0, text.length() - 2).strip();
                break;
            }
        }
        if (!text.matches("[+-]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)")) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("geometry.bad-length").with("value", length));
        }
        return unit.toPoints(Double.parseDouble(text));
    }
}
