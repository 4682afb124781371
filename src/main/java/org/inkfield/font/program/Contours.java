package org.inkfield.font.program;

import java.util.Arrays;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** The points of a TrueType glyph, with its components put in place. ISO/IEC 14496-22, 5.3.4. */
final class Contours {
    private static final int ON_CURVE = 0x1;
    private static final int SHORT_X = 0x2;
    private static final int SHORT_Y = 0x4;
    private static final int REPEATED = 0x8;
    private static final int SAME_X = 0x10;
    private static final int SAME_Y = 0x20;
    /** Ours, beyond the eight bits that the font stores. */
    private static final int ENDS_CONTOUR = 0x100;

    private static final int DEEPEST = 16;
    private static final int MOST_COMPONENTS = 1024;
    private static final int MOST_POINTS = 0x10000;

    private final TrueTypeGlyphs glyphs;
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int[] flags = new int[0];
    private int size;
    private int components;

    private Contours(TrueTypeGlyphs glyphs) {
        this.glyphs = glyphs;
    }

    static Contours read(TrueTypeGlyphs glyphs, int glyph) {
        var contours = new Contours(glyphs);
        contours.add(glyph, 0);
        return contours;
    }

    Outline outline(int shift, double unitsPerEm) {
        transform(0, Matrix.translation(shift, 0).then(Matrix.scaling(1 / unitsPerEm, 1 / unitsPerEm)));
        var pen = new Outline.Builder();
        int first = 0;
        for (int last = 0; last < size; last++) {
            if ((flags[last] & ENDS_CONTOUR) != 0) {
                // A contour of one point is an anchor for hints.
                if (last > first) {
                    trace(first, last, pen);
                }
                first = last + 1;
            }
        }
        return pen.build();
    }

    /** Two control points in a row imply a point of the curve midway between them. */
    private void trace(int first, int last, Outline.Builder pen) {
        int from = isOnCurve(last) || !isOnCurve(first) ? last : first;
        int towards = isOnCurve(from) ? from : first;
        pen.moveTo((xs[from] + xs[towards]) / 2, (ys[from] + ys[towards]) / 2);
        for (int i = from == first ? first + 1 : first; i <= last; i++) {
            int next = i == last ? first : i + 1;
            if (isOnCurve(i)) {
                pen.lineTo(xs[i], ys[i]);
            } else if (isOnCurve(next)) {
                pen.quadTo(xs[i], ys[i], xs[next], ys[next]);
                i++;
            } else {
                pen.quadTo(xs[i], ys[i], (xs[i] + xs[next]) / 2, (ys[i] + ys[next]) / 2);
            }
        }
        pen.close();
    }

    private boolean isOnCurve(int point) {
        return (flags[point] & ON_CURVE) != 0;
    }

    private void add(int glyph, int depth) {
        if (depth > DEEPEST || ++components > MOST_COMPONENTS) {
            throw FontDamage.glyph();
        }
        FontTable description = glyphs.description(glyph);
        if (!description.isEmpty() && description.s16(0) > 0) {
            addSimple(description);
        }
        int base = size;
        for (Component component = Component.first(description); component != null; component = component.next()) {
            int start = size;
            add(component.glyph(), depth + 1);
            transform(start, component.matrix());
            int fixed = base + component.argument(0);
            int moved = start + component.argument(1);
            if (component.matchesPoints() && fixed < start && moved < size) {
                transform(start, Matrix.translation(xs[fixed] - xs[moved], ys[fixed] - ys[moved]));
            }
        }
    }

    private void addSimple(FontTable description) {
        int instructionsAt = TrueTypeGlyphs.HEADER + 2 * description.s16(0);
        int end = size + description.u16(instructionsAt - 2) + 1;
        if (end > MOST_POINTS) {
            throw FontDamage.glyph();
        }
        xs = Arrays.copyOf(xs, end);
        ys = Arrays.copyOf(ys, end);
        flags = Arrays.copyOf(flags, end);
        int at = instructionsAt + 2 + description.u16(instructionsAt);
        for (int point = size; point < end; ) {
            int flag = description.u8(at++);
            int until = Math.min(end, point + 1 + ((flag & REPEATED) != 0 ? description.u8(at++) : 0));
            Arrays.fill(flags, point, until, flag);
            point = until;
        }
        at = readCoordinates(description, at, xs, SHORT_X, SAME_X);
        readCoordinates(description, at, ys, SHORT_Y, SAME_Y);
        for (at = TrueTypeGlyphs.HEADER; at < instructionsAt; at += 2) {
            flags[Math.min(end - 1, size + description.u16(at))] |= ENDS_CONTOUR;
        }
        size = end;
    }

    private int readCoordinates(FontTable description, int start, double[] values, int isShort, int isSame) {
        int at = start;
        int value = 0;
        for (int point = size; point < values.length; point++) {
            boolean same = (flags[point] & isSame) != 0;
            if ((flags[point] & isShort) != 0) {
                value += same ? description.u8(at) : -description.u8(at);
                at++;
            } else if (!same) {
                value += description.s16(at);
                at += 2;
            }
            values[point] = value;
        }
        return at;
    }

    private void transform(int start, Matrix matrix) {
        for (int i = start; i < size; i++) {
            Point point = matrix.apply(xs[i], ys[i]);
            xs[i] = point.x();
            ys[i] = point.y();
        }
    }
}
