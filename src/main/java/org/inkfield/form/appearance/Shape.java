package org.inkfield.form.appearance;

import java.util.List;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.page.write.ContentWriter;

/**
 * A filled or stroked path in a widget's layout space.
 *
 * @param lineWidth the stroke's width, or 0 where the path is filled
 * @param dashes the lengths of the stroke's dashes and gaps, or none
 */
public record Shape(Outline path, DeviceColor color, double lineWidth, List<Double> dashes) {
    static Shape filled(Outline path, DeviceColor color) {
        return new Shape(path, color, 0, List.of());
    }

    public boolean isFilled() {
        return lineWidth == 0;
    }

    void paint(ContentWriter out) {
        out.save();
        if (isFilled()) {
            color.setFill(out);
        } else {
            color.setStroke(out);
            out.lineWidth(lineWidth);
        }
        if (!dashes.isEmpty()) {
            out.out().put('[');
            dashes.forEach(out::number);
            out.op("] 0 d");
        }
        path.trace(Matrix.IDENTITY, out);
        out.op(isFilled() ? "f" : "S").restore();
    }
}
