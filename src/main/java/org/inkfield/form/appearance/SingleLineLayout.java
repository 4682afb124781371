package org.inkfield.form.appearance;

import java.util.List;
import org.inkfield.font.Metrics;
import org.inkfield.geometry.Box;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.ShapedText;

/** Places one line in a widget as Acrobat does, and departs from that only to keep ink from being cut off. */
final class SingleLineLayout {
    /** A cut this thin, in points, is not worth a warning. */
    static final double SLIVER = 0.3;

    /** Acrobat's automatic size makes the box this many lines tall: 1.35 em in Helvetica. */
    private static final double AUTOMATIC_LINES = 1.168;

    static FieldLayout of(WidgetStyle style, ShapedText text, boolean shrink) {
        double size = startingSize(style);
        if ((style.isAutomatic() || shrink) && text.width() * size > style.room()) {
            boolean fitsAnyway =
                    !style.isAutomatic() && text.width() * size <= style.clip().width();
            size = fitsAnyway ? size : reduced(size, style.room() / text.width());
        }
        Line line = text.line(size);
        double baseline = style.area().baseline(size);
        boolean cut = false;
        if (line.usesFallback() || !holdsAnyGlyph(style, size, baseline)) {
            Box ink = line.ink();
            double fit = heightFit(style, ink);
            if (fit < 1 && (shrink || style.isAutomatic() || line.usesFallback())) {
                size = reduced(size, size * fit);
                line = text.line(size);
                ink = line.ink();
            }
            baseline = keptInside(style, ink, style.area().baseline(size));
            cut = ink.height() > style.clip().height() + SLIVER;
        }
        cut |= line.width() > style.clip().width() + SLIVER;
        return new FieldLayout(text, List.of(new FieldLayout.Placed(line, style.left(line), baseline)), size, cut);
    }

    /** Returns the /DA size, or the automatic one that the height allows. */
    static double startingSize(WidgetStyle style) {
        if (!style.isAutomatic()) {
            return style.size();
        }
        double height = style.box().height() - 2 * style.padding();
        return Math.max(
                WidgetStyle.SMALLEST, height / (AUTOMATIC_LINES * style.font().leading()));
    }

    /** Returns the wanted size in thousandths, but no less than can be read and no more than it was. */
    static double reduced(double size, double wanted) {
        return Math.min(size, Math.max(WidgetStyle.SMALLEST, Math.floor(wanted * 1000) / 1000));
    }

    /** Returns the factor by which ink could grow and still fit between the top and the bottom. */
    static double heightFit(WidgetStyle style, Box ink) {
        return ink.height() > 0 ? style.clip().height() / ink.height() : 1;
    }

    /** Moves a baseline as little as it takes to show the ink, or as much of it as there is room for. */
    static double keptInside(WidgetStyle style, Box ink, double baseline) {
        double lowest = style.clip().y() - ink.y();
        double highest = style.clip().top() - ink.top();
        if (lowest > highest) {
            return Math.max(highest, Math.min(lowest, baseline));
        }
        return Math.max(lowest, Math.min(highest, baseline));
    }

    /** Spares most fields the measuring of their ink. */
    static boolean holdsAnyGlyph(WidgetStyle style, double size, double baseline) {
        Metrics metrics = style.font().font().metrics();
        return baseline + metrics.top() * size <= style.clip().top()
                && baseline + metrics.bottom() * size >= style.clip().y();
    }
}
