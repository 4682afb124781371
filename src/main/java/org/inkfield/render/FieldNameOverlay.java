package org.inkfield.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.inkfield.field.FieldKind;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.Traits;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.raster.Paths2D;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.ShapedText;
import org.inkfield.typeset.Typesetter;

/** Prints each field's name in its box, for people who must find out which name belongs to which line of a form. */
final class FieldNameOverlay {
    private static final double LARGEST = 8;
    private static final double SMALLEST = 4.5;
    private static final double PADDING = 1;
    private static final Color INK = new Color(0xB0, 0x12, 0x3A);
    private static final Color TINT = new Color(0xFF, 0xF3, 0xC4, 0xE8);

    private final AcroForm form;
    private final FontChain font;

    FieldNameOverlay(AcroForm form, FontLibrary fonts) {
        this.form = form;
        this.font = fonts.chain(Traits.PLAIN);
    }

    void draw(int page, double scale, BufferedImage picture) {
        Box size = form.pages().page(page).geometry().displayed();
        Graphics2D graphics = picture.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(scale, -scale);
        graphics.translate(0, -size.height());
        graphics.setStroke(new BasicStroke(0.5f));
        List<Widget> widgets =
                form.widgets().stream().filter(widget -> widget.page() == page).toList();
        for (Widget widget : widgets) {
            graphics.setColor(TINT);
            graphics.fill(rectangle(widget.box()));
            graphics.setColor(INK);
            graphics.draw(rectangle(widget.box()));
        }
        // After all the boxes, because a label may reach out of a small box and over its neighbour.
        List<Box> labels = new ArrayList<>();
        ToIntFunction<Box> hidden = place -> labels.stream().anyMatch(other -> overlap(place, other))
                ? Integer.MAX_VALUE
                : inkIn(place, size, scale, picture);
        widgets.forEach(widget -> labels.add(label(widget, hidden, graphics)));
        graphics.dispose();
    }

    /** Returns the full name where it fits, and otherwise its shortest end that means no other field. */
    String textFor(Widget widget) {
        FormField field = widget.field();
        String state = field.kind() == FieldKind.RADIO_GROUP
                ? "=" + field.selecting(widget).text()
                : "";
        String name = field.name();
        if (Typesetter.shape(name + state, font).line(LARGEST * 0.8).width()
                > widget.box().width() - 2 * PADDING) {
            for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
                if (form.meanings(name.substring(dot + 1)).equals(List.of(field))) {
                    return name.substring(dot + 1) + state;
                }
            }
        }
        return name + state;
    }

    /** Draws a label and returns its place. */
    private Box label(Widget widget, ToIntFunction<Box> inkUnder, Graphics2D graphics) {
        Box box = widget.box();
        ShapedText text = Typesetter.shape(textFor(widget), font);
        double fitting = Math.min((box.width() - 2 * PADDING) / text.line(1).width(), box.height() * 0.75);
        double size = Math.max(SMALLEST, Math.min(LARGEST, fitting));
        Line line = text.line(size);
        double height = size * 1.15;
        double bottom = Math.max(box.center().y() - height / 2, box.top() - height - 2 * PADDING);
        var place = new Box(box.x() + PADDING, bottom, line.width(), height);
        if (line.width() > box.width() - PADDING) {
            place = placesAround(box, place)
                    .min(Comparator.comparingInt(inkUnder))
                    .orElseThrow();
            graphics.setColor(TINT);
            graphics.fill(rectangle(place));
        }
        var pen = new Paths2D();
        line.trace(place.x(), place.y() + size * 0.25, pen);
        graphics.setColor(INK);
        graphics.fill(pen.path());
        return place;
    }

    private static boolean overlap(Box one, Box other) {
        return rectangle(one).intersects(rectangle(other));
    }

    /** Returns the places for a label that is too wide for its box, so that one can be chosen that hides no caption. */
    private static Stream<Box> placesAround(Box box, Box label) {
        return Stream.of(label.y(), box.top() - PADDING, box.y() - label.height() + PADDING)
                .flatMap(y -> Stream.of(label.x(), box.right() - PADDING - label.width())
                        .map(x -> new Box(x, y, label.width(), label.height())));
    }

    /** Counts the dark pixels under a box, and those off the page. */
    private static int inkIn(Box box, Box page, double scale, BufferedImage picture) {
        int ink = 0;
        for (int y = (int) ((page.height() - box.top()) * scale); y < (page.height() - box.y()) * scale; y++) {
            for (int x = (int) (box.x() * scale); x < box.right() * scale; x++) {
                boolean onPage = x >= 0 && y >= 0 && x < picture.getWidth() && y < picture.getHeight();
                ink += onPage && new Color(picture.getRGB(x, y)).getGreen() > 0x80 ? 0 : 1;
            }
        }
        return ink;
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
