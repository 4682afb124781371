package org.inkfield.form.appearance;

import org.inkfield.field.FieldKind;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.object.Resolver;
import org.inkfield.page.canvas.PenMark;

/**
 * What a check box or radio button shows when it is on. /MK /CA names a character of ZapfDingbats; the mark is drawn as
 * a path, since many viewers lack that font. ISO 32000-2, 12.5.6.19.
 */
enum Mark {
    CHECK(0.88),
    CIRCLE(0.56),
    CROSS(0.92),
    DIAMOND(0.72),
    SQUARE(0.58),
    STAR(0.84);

    /** The side of the mark's unit square as a share of the room inside the border. */
    private final double share;

    Mark(double share) {
        this.share = share;
    }

    static Mark of(Resolver resolver, Widget widget) {
        return switch (resolver.text(widget.characteristics().get("CA"))) {
            case "3", "4" -> CHECK;
            case "l" -> CIRCLE;
            case "5", "6", "7", "8", "x", "X" -> CROSS;
            case "u" -> DIAMOND;
            case "n" -> SQUARE;
            case "H" -> STAR;
            default -> widget.field().kind() == FieldKind.RADIO_GROUP ? CIRCLE : CHECK;
        };
    }

    Outline at(Point centre, double room) {
        return unit().transformed(Matrix.translation(-0.5, -0.5)
                .then(Matrix.scaling(room * share, room * share))
                .then(Matrix.translation(centre.x(), centre.y())));
    }

    /** Returns the mark in the unit square. */
    private Outline unit() {
        return switch (this) {
            case CHECK -> PenMark.TICK.edge(0.17);
            case CIRCLE -> Paths.circle(new Point(0.5, 0.5), 0.5);
            case CROSS -> PenMark.CROSS.edge(0.14);
            case DIAMOND -> Paths.polygon(0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5);
            case SQUARE -> Paths.polygon(0, 0, 1, 0, 1, 1, 0, 1);
            case STAR -> star();
        };
    }

    private static Outline star() {
        double[] xy = new double[20];
        for (int i = 0; i < 10; i++) {
            double radius = i % 2 == 0 ? 0.52 : 0.2;
            xy[2 * i] = 0.5 + radius * Math.sin(i * Math.PI / 5);
            xy[2 * i + 1] = 0.46 + radius * Math.cos(i * Math.PI / 5);
        }
        return Paths.polygon(xy);
    }
}
