package org.inkfield.page.canvas;

import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Array;
import org.inkfield.object.Matrix;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.style.ShapeStyle;

/** Draws lines, rectangles, ticks and crosses, and leaves the graphics state as it was. ISO 32000-2, 8.5. */
public final class Shapes {
    private Shapes() {}

    public static void line(ContentWriter out, Point from, Point to, ShapeStyle style) {
        begin(out, style).moveTo(from.x(), from.y());
        out.lineTo(to.x(), to.y());
        end(out, style, false);
    }

    /** Draws a rectangle whose outline is centred on the box's edges. */
    public static void rectangle(ContentWriter out, Box box, ShapeStyle style) {
        begin(out, style).rectangle(box, style.cornerRadius());
        end(out, style, style.fill().isPresent());
    }

    /** Draws a tick in the largest square in the middle of a box. */
    public static void tick(ContentWriter out, Box box, ShapeStyle style) {
        mark(out, PenMark.TICK, box, style);
    }

    /** Draws a cross in the largest square in the middle of a box. */
    public static void cross(ContentWriter out, Box box, ShapeStyle style) {
        mark(out, PenMark.CROSS, box, style);
    }

    /** Returns the width of line that makes a tick or a cross in a box look written with a pen. */
    public static double markWidth(Box box) {
        return Math.min(100, Math.min(box.width(), box.height()) / 8);
    }

    private static void mark(ContentWriter out, PenMark mark, Box box, ShapeStyle style) {
        double side = Math.max(0, Math.min(box.width(), box.height()) - style.lineWidth());
        Matrix toBox = new Matrix(
                side, 0, 0, side, box.center().x() - side / 2, box.center().y() - side / 2);
        begin(out, style).roundLines();
        mark.path().trace(toBox, out);
        end(out, style, false);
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
