package org.inkfield.text.layout;

import org.inkfield.font.Metrics;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.object.Matrix;
import org.inkfield.page.content.TextRun;

/** The font, size and direction in which the glyphs of one string stand on the display. */
final class StringStyle {
    final TextRun run;
    final PdfFont font;
    final boolean isVertical;

    /** The unit vector along which the pen moves. */
    final double alongX;

    final double alongY;

    /** The points along the baseline in one unit of text space. */
    final double scale;

    /** The em's length along the baseline, which horizontal scaling changes. */
    final double em;

    final double size;

    /** The character spacing in points. */
    final double tracking;

    /** One em upwards from the baseline or, in vertical writing, to the right of the column's middle. */
    final double upX;

    final double upY;

    /** How far the box reaches above and below the baseline, in em. */
    final double ascent;

    final double descent;

    StringStyle(TextRun run, boolean isVertical) {
        this.run = run;
        this.isVertical = isVertical;
        font = run.font();
        Matrix m = run.matrix();
        double forwardX = isVertical ? -m.c() : m.a();
        double forwardY = isVertical ? -m.d() : m.b();
        scale = Math.sqrt(forwardX * forwardX + forwardY * forwardY);
        alongX = scale > 0 ? forwardX / scale : 1;
        alongY = scale > 0 ? forwardY / scale : 0;
        em = scale * Math.abs(font.em());
        upX = (isVertical ? m.a() : m.c()) * font.em();
        upY = (isVertical ? m.b() : m.d()) * font.em();
        size = isVertical ? scale : Math.abs(alongX * upY - alongY * upX);
        tracking = run.characterSpacing() * (isVertical ? -scale : scale);
        Metrics metrics = font.metrics();
        ascent = isVertical ? 0.5 : plausible(metrics.ascent(), 0.75, 1.4);
        descent = isVertical ? -0.5 : -plausible(-metrics.descent(), 0.2, 0.6);
    }

    /** Descriptors of subsets and of mathematical fonts give heights that would make a useless box. */
    private static double plausible(double height, double least, double most) {
        return height > least && height <= most ? height : least;
    }

    /** Returns the distance of a vector along the baseline. */
    double along(double dx, double dy) {
        return dx * alongX + dy * alongY;
    }

    /** Returns the distance of a vector from the baseline, towards the line before. */
    double across(double dx, double dy) {
        return dy * alongX - dx * alongY;
    }

    /** Returns the cosine of the angle to another baseline. */
    double alignment(StringStyle other) {
        return along(other.alongX, other.alongY);
    }

    double angle() {
        double degrees = (double) Math.round(Math.toDegrees(Math.atan2(alongY, alongX)) * 1000) / 1000;
        return degrees < 0 ? degrees + 360 : degrees;
    }
}
