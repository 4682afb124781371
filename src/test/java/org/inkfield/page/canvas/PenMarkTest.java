package org.inkfield.page.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PenMarkTest {
    private static Path2D path(Outline outline) {
        var path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        outline.trace(Matrix.scaling(100, 100), new Outline.Pen() {
            @Override
            public void moveTo(double x, double y) {
                path.moveTo(x, y);
            }

            @Override
            public void lineTo(double x, double y) {
                path.lineTo(x, y);
            }

            @Override
            public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                path.curveTo(x1, y1, x2, y2, x, y);
            }

            @Override
            public void close() {
                path.closePath();
            }
        });
        return path;
    }

    @ParameterizedTest
    @EnumSource
    void fillingTheEdgeCoversWhatStrokingThePathDoes(PenMark mark) {
        var stroked =
                new BasicStroke(16, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(path(mark.path()));
        Path2D filled = path(mark.edge(0.16));
        for (double x = 0.3; x < 100; x += 2) {
            for (double y = 0.6; y < 100; y += 2) {
                assertThat(filled.contains(x, y)).as("%s, %s", x, y).isEqualTo(stroked.contains(x, y));
            }
        }
    }
}
