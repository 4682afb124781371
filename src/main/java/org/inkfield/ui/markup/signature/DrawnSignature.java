package org.inkfield.ui.markup.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkfield.annotation.item.Content;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.ByteString;
import org.inkfield.page.image.Picture;
import org.inkfield.style.Color;
import org.inkfield.ui.markup.model.SizedPicture;

/** A signature in the making: strokes on a pad whose y runs downwards, or a picture. */
final class DrawnSignature {
    static final Color INK = Color.rgb(0x14286E);

    /** The room that a signature takes on the page until it is resized, in points. */
    private static final Box USUAL = new Box(0, 0, 150, 45);
    /** Closer points only record the mouse's steps from pixel to pixel. */
    private static final double LEAST_STEP = 2.5;

    private final List<List<Point>> strokes = new ArrayList<>();
    private byte[] picture = new byte[0];

    List<List<Point>> strokes() {
        return strokes;
    }

    /** Returns the imported PNG file, or no bytes. */
    byte[] picture() {
        return picture;
    }

    boolean isEmpty() {
        return strokes.isEmpty() && picture.length == 0;
    }

    void clear() {
        use(new byte[0]);
    }

    void use(byte[] file) {
        strokes.clear();
        picture = file;
    }

    void penDown(Point point) {
        picture = new byte[0];
        strokes.add(new ArrayList<>(List.of(point)));
    }

    void penTo(Point point) {
        List<Point> stroke = strokes.get(strokes.size() - 1);
        Point last = stroke.get(stroke.size() - 1);
        if (Math.hypot(point.x() - last.x(), point.y() - last.y()) >= LEAST_STEP) {
            stroke.add(point);
        }
    }

    Optional<SizedPicture> result() {
        if (picture.length > 0) {
            Box box = Picture.of(picture).fit(USUAL);
            return Optional.of(
                    new SizedPicture(new Content.Picture(ByteString.wrap(picture)), box.width(), box.height()));
        }
        return strokes.stream()
                .flatMap(List::stream)
                .map(point -> new Box(point.x(), point.y(), 0, 0).inset(-2))
                .reduce(Box::union)
                .map(this::drawn);
    }

    private SizedPicture drawn(Box bounds) {
        List<List<Point>> relative = strokes.stream()
                .map(stroke -> stroke.stream()
                        .map(point -> new Point(
                                (point.x() - bounds.x()) / bounds.width(),
                                (bounds.top() - point.y()) / bounds.height()))
                        .toList())
                .toList();
        double scale = Math.min(USUAL.width() / bounds.width(), USUAL.height() / bounds.height());
        return new SizedPicture(new Content.Ink(relative, INK), bounds.width() * scale, bounds.height() * scale);
    }
}
