package org.inkfield.page.canvas;

import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Array;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.style.ShapeStyle;

/** Draws lines, rectangles, ticks and crosses, and leaves the graphics state as it was. ISO 32000-2, 8.5. */
public final class Shapes {
    private Shapes() {}

    public static void line(ContentWriter out, Point from, Point to, ShapeStyle style) {
        begin(out, style).moveTo(from.x(), from.y()).lineTo(to.x(), to.y());
        end(out, style, false);
    }

    /** Draws a rectangle whose outline is centred on the box's edges. */
    public static void rectangle(ContentWriter out, Box box, ShapeStyle style) {
        begin(out, style).rectangle(box, style.cornerRadius());
        end(out, style, style.fill().isPresent());
    }

    /** Draws a tick in the largest square in the middle of a box. */
    public static void tick(ContentWriter out, Box box, ShapeStyle style) {
        Point c = box.center();
        double side = side(box, style);
        rounded(begin(out, style))
                .moveTo(c.x() - 0.38 * side, c.y() - 0.02 * side)
                .lineTo(c.x() - 0.12 * side, c.y() - 0.31 * side)
                .lineTo(c.x() + 0.38 * side, c.y() + 0.33 * side);
        end(out, style, false);
    }

    /** Draws a cross in the largest square in the middle of a box. */
    public static void cross(ContentWriter out, Box box, ShapeStyle style) {
        Point c = box.center();
        double arm = 0.33 * side(box, style);
        rounded(begin(out, style))
                .moveTo(c.x() - arm, c.y() - arm)
                .lineTo(c.x() + arm, c.y() + arm)
                .moveTo(c.x() - arm, c.y() + arm)
                .lineTo(c.x() + arm, c.y() - arm);
        end(out, style, false);
    }

    /** Returns the width of line that makes a tick or a cross in a box look written with a pen. */
    public static double markWidth(Box box) {
        return Math.min(100, Math.min(box.width(), box.height()) / 8);
    }

    private static double side(Box box, ShapeStyle style) {
        return Math.max(0, Math.min(box.width(), box.height()) - style.lineWidth());
    }

    private static ContentWriter rounded(ContentWriter out) {
        return out.number(1).op("J").number(1).op("j");
    }

    private static ContentWriter begin(ContentWriter out, ShapeStyle style) {
        out.save().lineWidth(style.lineWidth());
        style.stroke().ifPresent(out::strokeColor);
        style.fill().ifPresent(out::fillColor);
        if (style.dash() > 0) {
            out.value(Array.ofNumbers(style.dash())).number(0).op("d");
        }
        return style.opacity() < 1 ? out.opacity(style.opacity()) : out;
    }

    private static void end(ContentWriter out, ShapeStyle style, boolean filled) {
        boolean stroked = style.stroke().isPresent() && style.lineWidth() > 0;
        out.op(filled ? (stroked ? "B" : "f") : (stroked ? "S" : "n")).restore();
    }
}
