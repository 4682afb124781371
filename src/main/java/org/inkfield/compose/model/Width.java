package org.inkfield.compose.model;

import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** A width in points, or as a share of the line, or neither where it is left to the layout. */
public record Width(double points, double share) {
    public static final Width NATURAL = new Width(0, 0);

    public static Width of(double points) {
        return new Width(positive(points), 0);
    }

    /** Reads a length such as {@code 40mm} or a share such as {@code 50%}. */
    public static Width parse(String text) {
        if (text.endsWith("%")) {
            return new Width(0, positive(Unit.parsePoints(text.substring(0, text.length() - 1))) / 100);
        }
        return of(Unit.parsePoints(text));
    }

    private static double positive(double number) {
        if (!(number > 0)) {
            throw Refusals.invalidValue(Message.of("compose.width-not-positive").with("width", number));
        }
        return number;
    }

    public boolean isNatural() {
        return points == 0 && share == 0;
    }

    /** Returns the points in a line of some length, which it never exceeds. */
    public double within(double line, double natural) {
        return Math.min(line, isNatural() ? natural : points + share * line);
    }
}
