package org.inkfield.ui.controls.shape;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.transform.Affine;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.ui.controls.PageSlot;

/** The engine's shapes as JavaFX's. They keep their coordinates, so they belong in {@link #groupOn}. */
public final class SceneShapes {
    private SceneShapes() {}

    /** Returns a group whose children stand in points on the page as displayed, with y upwards, at any zoom. */
    public static Group groupOn(PageSlot page) {
        var toLayer = new Affine();
        page.watch(page.scale(), now -> {
            double scale = now.doubleValue();
            toLayer.setToTransform(scale, 0, 0, 0, -scale, page.size().height() * scale);
        });
        var group = new Group();
        group.getTransforms().add(toLayer);
        group.setManaged(false);
        group.setAutoSizeChildren(false);
        return group;
    }

    /** Returns what a drawing hands to a pen, filled. */
    public static SVGPath filled(org.inkfield.style.Color color, Consumer<Outline.Pen> drawing) {
        SVGPath path = path(drawing);

        path.setFill(color(color));
        return path;
    }

    public static SVGPath filled(org.inkfield.style.Color color, Outline outline) {
        return filled(color, pen -> outline.trace(Matrix.IDENTITY, pen));
    }

    public static SVGPath stroked(org.inkfield.style.Color color, double width, Outline outline) {
        SVGPath path = path(pen -> outline.trace(Matrix.IDENTITY, pen));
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

    /** Tints boxes in a page's group, in place of those that it showed before. */
    public static void mark(Group group, List<Box> boxes, String styleClass) {
        group.setMouseTransparent(true);
        group.getChildren()
                .setAll(boxes.stream().map(box -> rectangle(box, styleClass)).toList());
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
