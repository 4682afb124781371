package org.inkfield.page.barcode;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.geometry.Unit;
import org.inkfield.object.Matrix;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.canvas.Drawing;
import org.inkfield.page.image.Graphic;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.style.BarcodeType;

/** Encoded content, drawn in black on a white ground that includes its quiet zone. It is immutable. */
public final class Barcode implements Graphic {
    /** In millimetres. */
    private static final double USUAL_BARS = 12;

    private static final double SHORTEST_BARS = 3;

    /** The least height of bars, as a share of their width. ISO 15417, 4.7. */
    private static final double BARS_BY_WIDTH = 0.15;

    private final BarcodeType type;
    private final Symbology symbology;
    private final String given;
    private final String content;
    private final Modules modules;

    /** In points, or 0. */
    private final double givenHeight;

    private Barcode(BarcodeType type, String given, String content, Modules modules, double givenHeight) {
        this.type = type;
        this.symbology = Symbology.of(type);
        this.given = given;
        this.content = content;
        this.modules = modules;
        this.givenHeight = givenHeight;
    }

    /** Refuses content that the type cannot hold. */
    public static Barcode of(BarcodeType type, String content) {
        String whole = isEan(type) && !content.isBlank() ? Encoder.articleNumber(type, content) : content;
        return new Barcode(type, content.strip(), whole, Encoder.encode(type, whole), 0);
    }

    private static boolean isEan(BarcodeType type) {
        return type == BarcodeType.EAN_13 || type == BarcodeType.EAN_8;
    }

    private boolean hasCaption() {
        return isEan(type) || type == BarcodeType.CODE_128_TEXT || type == BarcodeType.GS1_128_TEXT;
    }

    /** Returns this code with a height in points. Bars keep it at any width, and squares stay square. */
    public Barcode withHeight(double points) {
        return new Barcode(type, given, content, modules, points);
    }

    /** Returns the words that stand for it: the author's, or else its content, since it is never decoration. */
    public String describedAs(String description) {
        return description.isBlank() ? content : description;
    }

    private int columns() {
        return symbology.quietLeft() + modules.width() + symbology.quietRight();
    }

    private int captionHeight() {
        return hasCaption() ? Caption.HEIGHT : 0;
    }

    private int rows() {
        return modules.height() + 2 * symbology.quietAbove();
    }

    @Override
    public double width() {
        return givenHeight > 0 && !symbology.isLinear()
                ? givenHeight * columns() / rows()
                : Unit.MM.toPoints(symbology.usualModule() * columns());
    }

    @Override
    public double height() {
        return heightAt(width());
    }

    @Override
    public double heightAt(double width) {
        double module = width / columns();
        if (!symbology.isLinear()) {
            return module * rows();
        }
        if (givenHeight > 0) {
            return givenHeight;
        }
        // An EAN's bars are 69 or 55 modules high.
        return isEan(type)
                ? module * (Caption.HEIGHT + (content.length() == 13 ? 69 : 55))
                : Math.max(Unit.MM.toPoints(USUAL_BARS), BARS_BY_WIDTH * width) + module * captionHeight();
    }

    /** Returns the part of a box that it covers: the largest that keeps modules square, or leaves bars their share. */
    public Box fit(Box room) {
        int leastRows = !symbology.isLinear() ? rows() : Math.max(1, 3 * captionHeight());
        double module = Math.min(room.width() / columns(), room.height() / leastRows);
        double width = module * columns();
        double height = symbology.isLinear() ? room.height() : module * rows();
        return new Box(room.center().x() - width / 2, room.center().y() - height / 2, width, height);
    }

    /** Returns what speaks against drawing it in a box. */
    public List<Warning> warnings(Box room) {
        List<Warning> all = new ArrayList<>(sizeWarnings(room));
        // With a check digit added, a UPC-A would scan as another article.
        if (type == BarcodeType.EAN_13 && given.length() == 12 && Gs1.endsInCheckDigit(given)) {
            all.add(new Warning(
                    Warning.Kind.DATA,
                    Message.of("barcode.may-be-upc").with("value", given).with("number", content)));
        }
        return all;
    }

    private List<Warning> sizeWarnings(Box room) {
        Box box = fit(room);
        double module = Unit.MM.fromPoints(box.width() / columns());
        if (module < symbology.smallestModule() - 1e-6) {
            return List.of(new Warning(
                    Warning.Kind.OVERFLOW,
                    Message.of("barcode.too-small")
                            .with("type", symbology.name())
                            .with("module", Math.floor(module * 100) / 100)
                            .with("width", (int) Math.ceil(symbology.smallestModule() * columns()))));
        }
        return symbology.isLinear() && Unit.MM.fromPoints(box.height()) - module * captionHeight() < SHORTEST_BARS
                ? List.of(new Warning(
                        Warning.Kind.OVERFLOW, Message.of("barcode.too-low").with("height", (int) SHORTEST_BARS)))
                : List.of();
    }

    /** Draws it over a page, and returns its warnings. */
    public List<Warning> draw(Drawing drawing, PageNode page, Box room, String description, Draft draft) {
        List<Warning> all = new ArrayList<>(warnings(room));
        all.addAll(drawing.graphic(page, fit(room), describedAs(description), out -> paint(out, room, draft)));
        Box shown = page.geometry().displayed().inset(-0.5);
        Box box = fit(room);
        if (!shown.contains(new Point(box.x(), box.y())) || !shown.contains(new Point(box.right(), box.top()))) {
            all.add(new Warning(Warning.Kind.OVERFLOW, Message.of("barcode.off-page")));
        }
        return all;
    }

    /** Paints in DeviceGray, which presses print with black ink alone, and leaves the graphics state as it was. */
    public void paint(ContentWriter out, Box room, Draft draft) {
        Box box = fit(room);
        double module = box.width() / columns();
        if (!(module > 0)) {
            return;
        }
        out.save().number(1).op("g").rectangle(box).fill().number(0).op("g");
        out.transform(new Matrix(module, 0, 0, module, box.x() + symbology.quietLeft() * module, box.y()));
        if (symbology.isLinear()) {
            bars(out, box.height() / module);
        } else {
            out.transform(new Matrix(1, 0, 0, -1, 0, rows() - symbology.quietAbove()));
            Contours.trace(modules, out);
        }
        out.fill();
        if (isEan(type)) {
            Caption.paintDigits(out, content, modules.width(), draft);
        } else if (hasCaption()) {
            Caption.paintLine(out, content, modules.width(), draft);
        }
        out.restore();
    }

    private void bars(ContentWriter out, double height) {
        int width = modules.width();
        for (int start = 0, end; start < width; start = end) {
            end = start + 1;
            while (end < width && modules.isDark(end, 0) == modules.isDark(start, 0)) {
                end++;
            }
            if (modules.isDark(start, 0)) {
                int reach = isEan(type) && Caption.isGuard(start, width) ? Caption.GUARD_REACH : 0;
                int bottom = captionHeight() - reach;
                out.rectangle(new Box(start, bottom, end - start, height - bottom));
            }
        }
    }
}
