package org.inkfield.ui.markup;

import java.io.ByteArrayInputStream;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.annotation.item.PenStrokes;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.jspecify.annotations.Nullable;

/** One item on the page, drawn as it will be saved. Its origin is the bottom left of the item's box. */
final class ItemView extends Group {
    /** Photographs are decoded no wider than this for the screen. */
    private static final int WIDEST_PICTURE = 2048;

    private static final int LARGE_FILE = 512 << 10;

    private final Box pageSize;
    private Item item;
    private @Nullable ImageView picture;
    private Matrix upright = Matrix.IDENTITY;

    ItemView(Item item, Box pageSize, FontLibrary fonts) {
        this.item = item;
        this.pageSize = pageSize;
        getStyleClass().add("item");
        draw(fonts);
    }

    static String name(Item item) {
        Words words = Words.of(ItemView.class);
        if (item.content() instanceof Content.Mark mark) {
            return words.get("tool-" + mark.shape().name().toLowerCase(Locale.ROOT));
        }
        if (item.content() instanceof Content.Text) {
            return words.get("item.text", item.page());
        }
        return words.get(item.content() instanceof Content.Ink ? "item.signature" : "item.picture");
    }

    Item item() {
        return item;
    }

    void show(Item changed, FontLibrary fonts) {
        if (!changed.equals(item)) {
            item = changed;
            draw(fonts);
        }
    }

    private void draw(FontLibrary fonts) {
        Box box = item.box();
        setTranslateX(box.x());
        setTranslateY(box.y());
        Box own = new Box(0, 0, box.width(), box.height());
        getChildren().setAll(SceneShapes.rectangle(own, "item-area"));
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name(item));
        if (item.content() instanceof Content.Text text) {
            var laid = new ItemText(text, box, fonts);
            double rise = laid.box().y() - box.y();
            getChildren()
                    .add(SceneShapes.filled(
                            text.color(),
                            // A pasted book runs far past the page, and its outlines would fill the memory.
                            pen -> laid.lines().stream()
                                    .filter(placed -> box.y() + placed.y() + rise < pageSize.top())
                                    .forEach(placed -> placed.line().trace(placed.x(), placed.y() + rise, pen))));
            setAccessibleRole(AccessibleRole.TEXT);
            setAccessibleText(text.text());
        } else if (item.content() instanceof Content.Mark mark) {
            getChildren().add(stroked(PenStrokes.of(mark, box)));
        } else if (item.content() instanceof Content.Ink ink) {
            getChildren().add(stroked(PenStrokes.of(ink, box)));
        } else if (item.content() instanceof Content.Picture content) {
            getChildren().add(picture(content, own));
        }
    }

    private Node picture(Content.Picture content, Box box) {
        if (picture == null) {
            byte[] file = content.file().bytes();
            try {
                upright = Picture.of(file).upright();
            } catch (PdfException damaged) {
                return SceneShapes.rectangle(box, "item-damaged");
            }
            int width = file.length > LARGE_FILE ? WIDEST_PICTURE : 0;
            picture = new ImageView(new Image(new ByteArrayInputStream(file), width, width, true, true));
        }
        Image image = picture.getImage();
        var toUnitSquare =
                new Matrix(1 / Math.max(1, image.getWidth()), 0, 0, -1 / Math.max(1, image.getHeight()), 0, 1);
        picture.getTransforms()
                .setAll(SceneShapes.affine(toUnitSquare.then(upright).then(Matrix.scaling(box.width(), box.height()))));
        return picture;
    }

    private static Node stroked(PenStrokes strokes) {
        SVGPath path = SceneShapes.stroked(strokes.color(), strokes.width(), strokes.path());
        path.setStrokeLineCap(StrokeLineCap.ROUND);
        path.setStrokeLineJoin(StrokeLineJoin.ROUND);
        return path;
    }
}
