package org.inkfield.ui.fill;

import java.awt.image.BufferedImage;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.AcroForm;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.object.Stream;
import org.inkfield.raster.Rasterizer;
import org.inkfield.ui.controls.shape.SceneShapes;

/** A stored appearance as pixels, for one that shapes cannot show. */
final class AppearancePicture {
    /** The pixels in a point, which stay sharp at the zooms that people fill forms at. */
    private static final double SCALE = 4;

    private static final double LONGEST_SIDE = 2048;

    private AppearancePicture() {}

    /** Returns the appearance fitted into a rectangle and then transformed, or nothing where it cannot be drawn. */
    static Optional<Node> of(AcroForm form, FontLibrary fonts, Stream appearance, Box rectangle, Matrix then) {
        double scale = Math.min(SCALE, LONGEST_SIDE / Math.max(rectangle.width(), rectangle.height()));
        BufferedImage drawn = new Rasterizer(form.document(), form.pages(), fonts, warning -> {})
                .appearance(appearance, rectangle, scale);
        if (drawn == null) {
            return Optional.empty();
        }
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        var image = new WritableImage(width, height);
        int[] argb = drawn.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        var view = new ImageView(image);
        view.getTransforms()
                .add(SceneShapes.affine(
                        new Matrix(1 / scale, 0, 0, -1 / scale, rectangle.x(), rectangle.top()).then(then)));
        return Optional.of(view);
    }
}
