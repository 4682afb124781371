package org.inkfield.ui.markup.signature;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.object.Matrix;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;

/** Lifts a scanned or photographed signature off its paper, so that it does not hide the form's lines. */
final class InkCutout {
    private static final int LONGEST_SIDE = 1200;
    /** Between these shares of the paper's brightness, ink fades from solid to nothing. */
    private static final double SOLID = 0.55;

    private static final double CLEAR = 0.82;

    /** Returns a PNG file of the ink alone, upright and cropped. */
    static byte[] of(byte[] file) {
        Picture picture = Picture.of(file);
        var image = new Image(new ByteArrayInputStream(file), LONGEST_SIDE, LONGEST_SIDE, true, true);
        PixelReader reader = image.getPixelReader();
        if (reader == null) {
            throw Refusals.badData(Message.of("window.picture-undecodable"));
        }
        double scale = LONGEST_SIDE / Math.max(picture.width(), picture.height());
        int width = Math.max(1, (int) (picture.width() * scale));
        int height = Math.max(1, (int) (picture.height() * scale));
        Matrix toStored = picture.upright().inverse();
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / width;
            Point stored = toStored.apply((i % width + 0.5) / width, 1 - (row + 0.5) / height);
            pixels[i] =
                    reader.getArgb((int) (stored.x() * image.getWidth()), (int) ((1 - stored.y()) * image.getHeight()));
        }
        return png(cut(pixels, width));
    }

    static BufferedImage cut(int[] pixels, int width) {
        int[] levels = Arrays.stream(pixels).map(InkCutout::brightness).sorted().toArray();
        double paper = Math.max(1, levels[levels.length / 2]);
        var cut = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
        int left = width;
        int right = -1;
        int top = cut.getHeight();
        int bottom = -1;
        for (int i = 0; i < pixels.length; i++) {
            double ink = Math.min(1, (CLEAR - brightness(pixels[i]) / paper) / (CLEAR - SOLID));
            if (ink > 0) {
                int x = i % width;
                int y = i / width;
                cut.setRGB(x, y, (int) (ink * (pixels[i] >>> 24)) << 24 | (pixels[i] & 0xFFFFFF));
                left = Math.min(left, x);
                right = Math.max(right, x);
                top = Math.min(top, y);
                bottom = Math.max(bottom, y);
            }
        }
        if (right < 0) {
            throw Refusals.badData(Message.of("window.no-signature-found"));
        }
        return cut.getSubimage(left, top, right - left + 1, bottom - top + 1);
    }

    /** Returns the brightness on white paper, from 0 to 255. */
    private static int brightness(int argb) {
        int grey = ((argb >> 16 & 0xFF) * 3 + (argb >> 8 & 0xFF) * 6 + (argb & 0xFF)) / 10;
        return 255 - (255 - grey) * (argb >>> 24) / 255;
    }

    private static byte[] png(BufferedImage image) {
        var bytes = new ByteArrayOutputStream();
        // ImageIO's own stream would pass the signature through a temporary file.
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
