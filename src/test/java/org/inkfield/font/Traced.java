package org.inkfield.font;

import java.util.StringJoiner;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** Spells an outline in thousandths of an em, as SVG would. */
public final class Traced implements Outline.Pen {
    private final StringJoiner path = new StringJoiner(" ");

    private Traced() {}

    public static String of(Outline outline) {
        var traced = new Traced();
        outline.trace(Matrix.scaling(1000, 1000), traced);
        return traced.path.toString();
    }

    @Override
    public void moveTo(double x, double y) {
        path.add("M" + point(x, y));
    }

    @Override
    public void lineTo(double x, double y) {
        path.add("L" + point(x, y));
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        path.add("C" + point(x1, y1)).add(point(x2, y2)).add(point(x, y));
    }

    @Override
    public void close() {
        path.add("Z");
    }

    private static String point(double x, double y) {
        return Math.round(x) + "," + Math.round(y);
    }
}
