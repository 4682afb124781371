package org.inkfield.typeset;

import org.inkfield.font.Font;
import org.inkfield.font.Metrics;
import org.inkfield.font.Traits;
import org.inkfield.geometry.Box;
import org.inkfield.object.Outline;

/** Stands in for a font where there is none. */
enum PlaceholderFont implements Font {
    /** An empty box for a character that no font has. It is shown on screen and never saved. */
    MISSING,
    /** The room of a {@link Span#gap}. */
    GAP;

    @Override
    public Metrics metrics() {
        return new Metrics(0, 0, 0, 0, 0);
    }

    @Override
    public Traits traits() {
        return Traits.PLAIN;
    }

    @Override
    public int glyph(int codePoint) {
        return 0;
    }

    @Override
    public double advance(int glyph) {
        return this == GAP ? 1 : 0.66;
    }

    @Override
    public Box ink(int glyph) {
        return this == GAP ? new Box(0, 0, 0, 0) : new Box(0.08, 0, 0.5, 0.7);
    }

    @Override
    public Outline outline(int glyph) {
        if (this == GAP) {
            return Outline.EMPTY;
        }
        Box outer = ink(glyph);
        Box inner = outer.inset(0.05);
        var pen = new Outline.Builder();
        rectangle(pen, outer.x(), outer.right(), outer);
        rectangle(pen, inner.right(), inner.x(), inner);
        return pen.build();
    }

    private static void rectangle(Outline.Pen pen, double fromX, double toX, Box heights) {
        pen.moveTo(fromX, heights.y());
        pen.lineTo(toX, heights.y());
        pen.lineTo(toX, heights.top());
        pen.lineTo(fromX, heights.top());
        pen.close();
    }
}
