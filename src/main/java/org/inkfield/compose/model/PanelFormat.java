package org.inkfield.compose.model;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.Color;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * Where a panel stands and how it looks. Lengths are in points.
 *
 * @param side where one that is narrower than the line stands in it
 * @param position its place on the page, or null where it flows
 * @param spacing the distance between its blocks, or null for the usual one
 * @param staysWhole whether it goes to the next page rather than being divided
 */
public record PanelFormat(
        TextFormat text,
        Width width,
        Alignment side,
        @Nullable Position position,
        Frame frame,
        @Nullable Double spacing,
        boolean staysWhole) {

    /**
     * An exact place.
     *
     * @param across the distance from the page's left edge, or from its right one
     * @param down the distance from the page's top, or from its bottom
     * @param height 0 where the content decides
     */
    public record Position(
            double across,
            boolean isFromRight,
            double down,
            boolean isFromBottom,
            double height,
            VerticalAlign verticalAlign) {}

    /**
     * What is painted around and behind the content.
     *
     * @param border the thickness of its line, or 0
     * @param padding the room inside it, or null for what suits it
     */
    public record Frame(
            double border,
            @Nullable Color background,
            @Nullable Double padding) {
        public static final Frame NONE = new Frame(0, null, null);

        public boolean shows() {
            return border > 0 || background != null;
        }
    }

    /** Returns a distance, and refuses a negative one. */
    public static double distance(double points) {
        if (!(points >= 0 && Double.isFinite(points))) {
            throw Refusals.invalidValue(Message.of("compose.negative-distance"));
        }
        return points;
    }
}
