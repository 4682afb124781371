package org.inkfield.style;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** How lines, rectangles, ticks and crosses look. A style is immutable: start from {@link #DEFAULT}. */
public final class ShapeStyle {
    /** Solid black lines, 1 point wide, with no fill. */
    public static final ShapeStyle DEFAULT = new ShapeStyle(new Settings());

    /** Changed only before it is given to a style, whose final field then publishes it to all threads. */
    private static final class Settings implements Cloneable {
        @Nullable
        Color stroke = Color.BLACK;

        @Nullable
        Color fill;

        double lineWidth = 1;
        double dash;
        double cornerRadius;
        double opacity = 1;

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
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
        return changed(copy -> copy.stroke = stroke);
    }

    /** Returns the colour of a rectangle's inside, if it is filled. */
    public Optional<Color> fill() {
        return Optional.ofNullable(settings.fill);
    }

    /** Returns this style with rectangles filled in a colour, or left clear for null. */
    public ShapeStyle withFill(@Nullable Color fill) {
        return changed(copy -> copy.fill = fill);
    }

    /** Returns the width of lines in points. */
    public double lineWidth() {
        return settings.lineWidth;
    }

    /** Returns this style with lines of another width in points. */
    public ShapeStyle withLineWidth(double lineWidth) {
        Ranges.require(lineWidth, 0, 1_000, Message.of("style.bad-line-width").with("value", lineWidth));
        return changed(copy -> copy.lineWidth = lineWidth);
    }

    /** Returns the length of dashes and of the gaps between them, or 0 for solid lines. */
    public double dash() {
        return settings.dash;
    }

    /** Returns this style with dashes and gaps of a length in points, or solid for 0. */
    public ShapeStyle withDash(double dash) {
        Ranges.require(dash, 0, 1_000, Message.of("style.bad-dash-length").with("value", dash));
        return changed(copy -> copy.dash = dash);
    }

    /** Returns the radius of a rectangle's corners. */
    public double cornerRadius() {
        return settings.cornerRadius;
    }

    /** Returns this style with round corners. Half the side of a square gives a circle. */
    public ShapeStyle withCornerRadius(double cornerRadius) {
        Ranges.require(cornerRadius, 0, 100_000, Message.of("style.bad-radius").with("value", cornerRadius));
        return changed(copy -> copy.cornerRadius = cornerRadius);
    }

    /** Returns the opacity, from 0 to 1. */
    public double opacity() {
        return settings.opacity;
    }

    /** Returns this style with an opacity from 0 (invisible) to 1 (opaque). */
    public ShapeStyle withOpacity(double opacity) {
        return changed(copy -> copy.opacity = Ranges.opacity(opacity));
    }

    private ShapeStyle changed(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new ShapeStyle(copy);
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
