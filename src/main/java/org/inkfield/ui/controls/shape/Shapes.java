package org.inkfield.ui.controls.shape;

import java.util.function.Consumer;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.transform.Affine;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** The engine's shapes as JavaFX's. They keep their coordinates, so they belong on a {@link Paper}. */
public final class Shapes {
    private Shapes() {}

    /** Returns what a drawing hands to a pen, filled. */
    public static SVGPath filled(org.inkfield.style.Color color, Consumer<Outline.Pen> drawing) {
        SVGPath path = path(drawing);

        path.setFill(color(color));
        return path;
    }

    public static SVGPath stroked(org.inkfield.style.Color color, double width, Consumer<Outline.Pen> drawing) {
        SVGPath path = path(drawing);
        path.setFill(null);
        path.setStroke(color(color));
        path.setStrokeWidth(width);
        path.setStrokeLineCap(StrokeLineCap.BUTT);
        return path;
    }

    public static Rectangle rectangle(Box box, String... styleClasses) {
        var rectangle = new Rectangle(box.x(), box.y(), box.width(), box.height());
        rectangle.getStyleClass().addAll(styleClasses);
        return rectangle;
    }

    public static Affine affine(Matrix m) {
        return new Affine(m.a(), m.c(), m.e(), m.b(), m.d(), m.f());
    }

    public static Color color(org.inkfield.style.Color color) {
        return Color.color(color.red(), color.green(), color.blue());
    }

    private static SVGPath path(Consumer<Outline.Pen> drawing) {
        var data = new PathData();
        drawing.accept(data);
        var path = new SVGPath();
        path.setContent(data.toString());
        path.setMouseTransparent(true);
        return path;
    }
}
