package org.inkfield.style;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/**
 * How text looks and where it stands. A style is immutable: start from {@link #DEFAULT}, as in {@code
 * TextStyle.DEFAULT.withSize(9).withBold(true)}.
 */
public final class TextStyle {
    /** Black, upright, 12-point sans-serif text that starts at its point or at the top of its box. */
    public static final TextStyle DEFAULT = new TextStyle(new Settings());

    /** Bold, grey, faint and diagonal: as large as the page allows where it stands alone, and 28 points as tiles. */
    public static final TextStyle WATERMARK = DEFAULT.withSize(28)
            .withBold(true)
            .withColor(Color.rgb(0x57606C))
            .withOpacity(0.18)
            .withAngle(45)
            .withFit(Fit.SCALE);

    /** Changed only before it is given to a style, whose final field then publishes it to all threads. */
    private static final class Settings implements Cloneable {
        double size = 12;
        Typeface typeface = Typeface.SANS;
        boolean bold;
        boolean italic;
        Color color = Color.BLACK;
        double opacity = 1;
        double angle;
        Align align = Align.START;
        VerticalAlign verticalAlign = VerticalAlign.TOP;
        Fit fit = Fit.WRAP;
        double lineSpacing = 1.2;

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Settings settings;

    private TextStyle(Settings settings) {
        this.settings = settings;
    }

    /** Returns the font size in points. */
    public double size() {
        return settings.size;
    }

    /** Returns this style at another size, from 0.1 to 10,000 points. */
    public TextStyle withSize(double size) {
        Ranges.require(size, 0.1, 10_000, Message.of("style.bad-font-size").with("value", size));
        return changed(copy -> copy.size = size);
    }

    /** Returns the kind of letters. */
    public Typeface typeface() {
        return settings.typeface;
    }

    /** Returns this style in another kind of letters. */
    public TextStyle withTypeface(Typeface typeface) {
        return changed(copy -> copy.typeface = Objects.requireNonNull(typeface));
    }

    /** Returns whether the text is bold. */
    public boolean isBold() {
        return settings.bold;
    }

    /** Returns this style in bold or not. Letters of a font without a bold face are thickened. */
    public TextStyle withBold(boolean bold) {
        return changed(copy -> copy.bold = bold);
    }

    /** Returns whether the text is italic. */
    public boolean isItalic() {
        return settings.italic;
    }

    /** Returns this style in italics or not. Letters of a font without an italic face are slanted. */
    public TextStyle withItalic(boolean italic) {
        return changed(copy -> copy.italic = italic);
    }

    /** Returns the colour. */
    public Color color() {
        return settings.color;
    }

    /** Returns this style in another colour. */
    public TextStyle withColor(Color color) {
        return changed(copy -> copy.color = Objects.requireNonNull(color));
    }

    /** Returns the opacity, from 0 to 1. */
    public double opacity() {
        return settings.opacity;
    }

    /** Returns this style with an opacity from 0 (invisible) to 1 (opaque). */
    public TextStyle withOpacity(double opacity) {
        return changed(copy -> copy.opacity = Ranges.opacity(opacity));
    }

    /** Returns the counter-clockwise turn in degrees. */
    public double angle() {
        return settings.angle;
    }

    /** Returns this style turned counter-clockwise by degrees, about the text's point or the centre of its box. */
    public TextStyle withAngle(double angle) {
        Ranges.require(angle, -360, 360, Message.of("style.bad-angle").with("value", angle));
        return changed(copy -> copy.angle = angle);
    }

    /** Returns the alignment. */
    public Align align() {
        return settings.align;
    }

    /** Returns this style with an alignment in a box, or an anchor at a point. */
    public TextStyle withAlign(Align align) {
        return changed(copy -> copy.align = Objects.requireNonNull(align));
    }

    /** Returns where text stands in the height of a box. */
    public VerticalAlign verticalAlign() {
        return settings.verticalAlign;
    }

    /** Returns this style with another place in the height of a box. */
    public TextStyle withVerticalAlign(VerticalAlign verticalAlign) {
        return changed(copy -> copy.verticalAlign = Objects.requireNonNull(verticalAlign));
    }

    /** Returns how text is made to fit a box. */
    public Fit fit() {
        return settings.fit;
    }

    /** Returns this style with another way of fitting a box. */
    public TextStyle withFit(Fit fit) {
        return changed(copy -> copy.fit = Objects.requireNonNull(fit));
    }

    /** Returns the distance between baselines as a multiple of the size. */
    public double lineSpacing() {
        return settings.lineSpacing;
    }

    /** Returns this style with baselines this multiple of the size apart, or further where a tall script needs it. */
    public TextStyle withLineSpacing(double lineSpacing) {
        Ranges.require(
                lineSpacing, 0.5, 10, Message.of("style.bad-line-spacing").with("value", lineSpacing));
        return changed(copy -> copy.lineSpacing = lineSpacing);
    }

    private TextStyle changed(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new TextStyle(copy);
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(
                settings.size,
                settings.typeface,
                settings.bold,
                settings.italic,
                settings.color,
                settings.opacity,
                settings.angle,
                settings.align,
                settings.verticalAlign,
                settings.fit,
                settings.lineSpacing);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextStyle style && parts().equals(style.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "TextStyle" + parts();
    }
}
