package org.inkfield.cli.page;

import java.util.Objects;
import java.util.function.Supplier;
import org.inkfield.cli.common.UsageException;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.PdfException;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.inkfield.style.Fit;
import org.inkfield.style.ShapeStyle;
import org.inkfield.style.TextStyle;
import org.inkfield.style.Typeface;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a stamp looks, as the command line gives it. */
final class StampStyle {
    @Option(names = "--size", paramLabel = "PT", description = "The font size. Default: 12.")
    private @Nullable String size;

    @Option(names = "--typeface", paramLabel = "KIND", description = "sans (the default), serif or mono.")
    private Typeface typeface = Typeface.SANS;

    @Option(names = "--bold", description = "Set the text in bold.")
    private boolean bold;

    @Option(names = "--italic", description = "Set the text in italics.")
    private boolean italic;

    @Option(names = "--color", paramLabel = "#RRGGBB", description = "The colour of text and lines.")
    private @Nullable String color;

    @Option(names = "--opacity", paramLabel = "N", description = "From 0 (invisible) to 1 (opaque).")
    private @Nullable Double opacity;

    @Option(names = "--angle", paramLabel = "DEGREES", description = "Turn the text counter-clockwise.")
    private @Nullable Double angle;

    @Option(
            names = "--align",
            paramLabel = "SIDE",
            description = "left, center or right; in a box also start (the default) or justify.")
    private Align align = Align.START;

    @Option(names = "--valign", paramLabel = "SIDE", description = "In a box: top (the default), middle or bottom.")
    private VerticalAlign verticalAlign = VerticalAlign.TOP;

    @Option(
            names = "--fit",
            paramLabel = "HOW",
            description = "In a box: wrap (the default), shrink to fit, or scale to the width.")
    private @Nullable Fit fit;

    @Option(names = "--line-spacing", paramLabel = "N", description = "Baselines apart, in font sizes. Default: 1.2.")
    private double lineSpacing = TextStyle.DEFAULT.lineSpacing();

    @Option(names = "--line-width", paramLabel = "PT", description = "The width of lines; 0 for no outline.")
    private @Nullable String lineWidth;

    @Option(names = "--fill", paramLabel = "#RRGGBB", description = "The colour inside a rectangle.")
    private @Nullable String fill;

    /** Returns the options laid over a style. A size that is given is meant, so the base no longer scales it. */
    TextStyle text(TextStyle base) {
        return usage(() -> base.withSize(size == null ? base.size() : Unit.parsePoints(size))
                .withTypeface(typeface)
                .withBold(bold || base.isBold())
                .withItalic(italic)
                .withColor(color == null ? base.color() : Color.parse(color))
                .withOpacity(opacity == null ? base.opacity() : opacity)
                .withAngle(angle == null ? base.angle() : angle)
                .withAlign(align)
                .withVerticalAlign(verticalAlign)
                .withFit(Objects.requireNonNullElse(fit, size == null ? base.fit() : Fit.WRAP))
                .withLineSpacing(lineSpacing));
    }

    ShapeStyle shape(double usualWidth) {
        TextStyle common = text(TextStyle.DEFAULT);
        return usage(() -> ShapeStyle.DEFAULT
                .withStroke(common.color())
                .withOpacity(common.opacity())
                .withFill(fill == null ? null : Color.parse(fill))
                .withLineWidth(lineWidth == null ? usualWidth : Unit.parsePoints(lineWidth)));
    }

    /** The refusal of an option's value is wrong usage and not bad input. */
    private static <T> T usage(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (PdfException e) {
            throw new UsageException(e.details());
        }
    }
}
