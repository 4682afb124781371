package org.inkfield;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.object.Reference;
import org.inkfield.page.PageNode;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.canvas.Drawing;
import org.inkfield.page.canvas.Shapes;
import org.inkfield.page.canvas.TextBlock;
import org.inkfield.page.canvas.TextPlacer;
import org.inkfield.page.canvas.Watermarks;
import org.inkfield.page.image.Picture;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.style.BarcodeType;
import org.inkfield.style.Fit;
import org.inkfield.style.ShapeStyle;
import org.inkfield.style.TextSize;
import org.inkfield.style.TextStyle;

/**
 * Draws over a page's content. Coordinates are points on the page as displayed, from its bottom left, whatever its
 * boxes, rotation and unit. Text may be in any mix of scripts, and a line feed starts a new line.
 *
 * <pre>{@code
 * TextStyle small = TextStyle.DEFAULT.withSize(9);
 * pdf.page(1).canvas()
 *         .text("李明", new Point(72, 700), small)
 *         .cells("QQ123456C", new Box(72, 660, 162, 18), 9, small)
 *         .tick(new Box(72, 630, 12, 12), ShapeStyle.DEFAULT);
 * }</pre>
 *
 * <p>Drawing is refused where the document's permissions forbid it or it would break a signature. A tagged document
 * stays tagged: text becomes a paragraph, a tick, a cross or a described picture a figure, and the rest artifacts.
 */
public final class Canvas {
    private static final double FARTHEST = 1e7;

    private final OpenDocument document;
    private final Page page;

    Canvas(OpenDocument document, Reference page) {
        this.document = document;
        this.page = new Page(document, page);
    }

    /** Draws black 12-point text whose baseline starts at a point. */
    public Canvas text(String text, Point at) {
        return text(text, at, TextStyle.DEFAULT);
    }

    /**
     * Draws text with its first baseline at a point. The point is the left end of each line in every script, unless the
     * style's alignment makes it the centre or the right end.
     */
    public Canvas text(String text, Point at, TextStyle style) {
        return write(() -> placer(style).at(text, checked(at)));
    }

    /** Draws text in a box, wrapped, aligned and fitted as the style says. Text that does not fit is a warning. */
    public Canvas text(String text, Box box, TextStyle style) {
        return write(() -> placer(style).in(text, checked(box)));
    }

    /** Draws one character in the middle of each of a box's equal cells, as on a printed comb. */
    public Canvas cells(String text, Box box, int cells, TextStyle style) {
        return write(() -> placer(style).over(text, checked(box), cells));
    }

    /** Returns the room that text takes at a point, before any turn. */
    public TextSize measure(String text, TextStyle style) {
        return document.call(() -> placer(style).at(text, new Point(0, 0)).size());
    }

    /** Returns the room that text takes when it wraps at a width. */
    public TextSize measure(String text, double width, TextStyle style) {
        return document.call(() -> placer(style.withFit(Fit.WRAP))
                .in(text, checked(new Box(0, 0, width, FARTHEST)))
                .size());
    }

    /** Draws a straight line. */
    public Canvas line(Point from, Point to, ShapeStyle style) {
        return graphic(Box.between(from.x(), from.y(), to.x(), to.y()), "", out -> Shapes.line(out, from, to, style));
    }

    /** Draws a rectangle, whose outline is centred on the box's edges. */
    public Canvas rectangle(Box box, ShapeStyle style) {
        return graphic(box, "", out -> Shapes.rectangle(out, box, style));
    }

    /** Draws a tick in the middle of a box. */
    public Canvas tick(Box box, ShapeStyle style) {
        return graphic(box, "✓", out -> Shapes.tick(out, box, style));
    }

    /** Draws a cross in the middle of a box. */
    public Canvas cross(Box box, ShapeStyle style) {
        return graphic(box, "✗", out -> Shapes.cross(out, box, style));
    }

    /**
     * Draws a JPEG or PNG file upright and as large as fits the middle of a box, with its transparency.
     *
     * @param description the words that stand for it in a screen reader, or an empty string for decoration
     */
    public Canvas picture(Path file, Box box, String description) {
        byte[] bytes = Picture.load(file);
        return draw((drawing, node) -> {
            checked(box);
            Refusals.runAt(Place.file(file), () -> warn(drawing.picture(node, bytes, box, description)));
        });
    }

    /** Draws the bytes of a JPEG or PNG file, as {@link #picture(Path, Box, String)} does. */
    public Canvas picture(byte[] file, Box box, String description) {
        return draw((drawing, node) -> warn(drawing.picture(node, file, checked(box), description)));
    }

    /**
     * Draws a barcode as large as fits the middle of a box, on white, with the blank room that scanners need inside the
     * box. Content that its type cannot hold is refused, and a code too small to scan is a warning.
     *
     * @param description the words that stand for it in a screen reader, or an empty string for its content
     */
    public Canvas barcode(BarcodeType type, String content, Box box, String description) {
        return draw((drawing, node) ->
                warn(Barcode.of(type, content).draw(drawing, node, checked(box), description, document.draft())));
    }

    /** Draws text across the middle of the page. {@link TextStyle#WATERMARK} makes it grey, diagonal and large. */
    public Canvas watermark(String text, TextStyle style) {
        return mark(sheet -> Watermarks.single(document.draft().fonts(), text, style, sheet));
    }

    /**
     * Repeats text over the whole page at the style's size, in staggered rows that follow its angle.
     *
     * @param origin where one of the copies stands, as {@link #text(String, Point, TextStyle)} would put it
     * @param gap the points between copies and between rows
     */
    public Canvas tiledWatermark(String text, TextStyle style, Point origin, double gap) {
        return mark(sheet -> Watermarks.tiled(document.draft().fonts(), text, style, sheet, checked(origin), gap));
    }

    private TextPlacer placer(TextStyle style) {
        return new TextPlacer(document.draft().fonts(), style);
    }

    private Canvas write(Supplier<TextBlock> text) {
        return draw((drawing, node) -> warn(drawing.text(node, text.get())));
    }

    private Canvas mark(Function<Box, TextBlock> onSheet) {
        return draw((drawing, node) -> {
            TextBlock text = onSheet.apply(node.geometry().displayed());
            warn(drawing.watermark(node, text));
        });
    }

    private Canvas graphic(Box box, String description, Consumer<ContentWriter> painter) {
        return draw((drawing, node) -> {
            checked(box);
            warn(drawing.graphic(node, box, description, painter));
        });
    }

    private Canvas draw(BiConsumer<Drawing, PageNode> work) {
        document.draw(drawing -> {
            Refusals.runAt(
                    Place.page(page.number()),
                    () -> work.accept(drawing, document.draft().pages().page(page.number())));
        });
        return this;
    }

    private void warn(List<Warning> warnings) {
        warnings.forEach(warning -> document.warn(warning.at(Place.page(page.number()))));
    }

    private static Point checked(Point point) {
        checked(new Box(point.x(), point.y(), 0, 0));
        return point;
    }

    private static Box checked(Box box) {
        double reach = Math.max(Math.abs(box.x()) + box.width(), Math.abs(box.y()) + box.height());
        if (!(reach <= FARTHEST && box.width() >= 0 && box.height() >= 0)) {
            throw Refusals.invalidValue(Message.of("canvas.coordinate-out-of-range"));
        }
        return box;
    }
}
