package org.inkfield.style;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** How lines, rectangles, ticks and crosses look. A style is immutable: start from {@link #DEFAULT}. */
public final class ShapeStyle {
    /** Solid black lines, 1 point wide, with no fill. */
    public static final ShapeStyle DEFAULT = new ShapeStyle(new Settings());

    /** Changed only before it is given to a style, whose final field then publishes it to all threads. */
    private static final class Settings {
        @Nullable
        Color stroke = Color.BLACK;

        @Nullable
        Color fill;

        double lineWidth = 1;
        double dash;
        double cornerRadius;
        double opacity = 1;
    }

    private final Settings settings;

    private ShapeStyle(Settings settings) {
        this.settings = settings;
    }

    /** Returns the colour of lines and outlines, if they are drawn. */
    public Optional<Color> stroke() {
        return Optional.ofNullable(settings.stroke);
    }

    /** Returns this style with lines of a colour, or with no lines for null. */
    public ShapeStyle withStroke(@Nullable Color stroke) {
        Settings changed = copy();
        changed.stroke = stroke;
        return new ShapeStyle(changed);
    }

    /** Returns the colour of a rectangle's inside, if it is filled. */
    public Optional<Color> fill() {
        return Optional.ofNullable(settings.fill);
    }

    /** Returns this style with rectangles filled in a colour, or left clear for null. */
    public ShapeStyle withFill(@Nullable Color fill) {
        Settings changed = copy();
        changed.fill = fill;
        return new ShapeStyle(changed);
    }

    /** Returns the width of lines in points. */
    public double lineWidth() {
        return settings.lineWidth;
    }

    /** Returns this style with lines of another width in points. */
    public ShapeStyle withLineWidth(double lineWidth) {
        Settings changed = copy();
        changed.lineWidth = Ranges.within(
                lineWidth, 0, 1_000, Message.of("style.bad-line-width").with("value", lineWidth));
        return new ShapeStyle(changed);
    }

    /** Returns the length of dashes and of the gaps between them, or 0 for solid lines. */
    public double dash() {
        return settings.dash;
    }

    /** Returns this style with dashes and gaps of a length in points, or solid for 0. */
    public ShapeStyle withDash(double dash) {
        Settings changed = copy();
        changed.dash = Ranges.within(
                dash, 0, 1_000, Message.of("style.bad-dash-length").with("value", dash));
        return new ShapeStyle(changed);
    }

    /** Returns the radius of a rectangle's corners. */
    public double cornerRadius() {
        return settings.cornerRadius;
    }

    /** Returns this style with round corners. Half the side of a square gives a circle. */
    public ShapeStyle withCornerRadius(double cornerRadius) {
        Settings changed = copy();
        changed.cornerRadius = Ranges.within(
                cornerRadius, 0, 100_000, Message.of("style.bad-radius").with("value", cornerRadius));
        return new ShapeStyle(changed);
    }

    /** Returns the opacity, from 0 to 1. */
    public double opacity() {
        return settings.opacity;
    }

    /** Returns this style with an opacity from 0 (invisible) to 1 (opaque). */
    public ShapeStyle withOpacity(double opacity) {
        Settings changed = copy();
        changed.opacity = Ranges.opacity(opacity);
        return new ShapeStyle(changed);
    }

    private Settings copy() {
        var copy = new Settings();
        copy.stroke = settings.stroke;
        copy.fill = settings.fill;
        copy.lineWidth = settings.lineWidth;
        copy.dash = settings.dash;
        copy.cornerRadius = settings.cornerRadius;
        copy.opacity = settings.opacity;
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(
                settings.stroke,
                settings.fill,
                settings.lineWidth,
                settings.dash,
                settings.cornerRadius,
                settings.opacity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapeStyle style && parts().equals(style.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ShapeStyle" + parts();
    }
}
