package org.inkfield.page;

import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Resolver;

/**
 * How a page's user space lies on the page as displayed, whose origin is its bottom left and whose unit is the point.
 * Nothing else knows of MediaBox, CropBox, Rotate and UserUnit. ISO 32000-2, 7.7.3.3 and 14.11.2.
 *
 * @param displayed the whole page as displayed
 * @param visible the visible part of user space
 * @param rotation the clockwise turn on display: 0, 90, 180 or 270
 * @param unit the points in one unit of user space
 */
public record PageGeometry(Box displayed, Box visible, int rotation, double unit, Matrix toDisplay) {
    /** Readers show a page without a usable MediaBox as US Letter. */
    private static final Box LETTER = new Box(0, 0, 612, 792);

    /** Reads the geometry of a page dictionary that already holds its inherited entries. */
    public static PageGeometry read(Resolver resolver, Dictionary page) {
        Box media = resolver.box(page.get("MediaBox"));
        if (media == null || !hasArea(media)) {
            media = LETTER;
        }
        Box crop = resolver.box(page.get("CropBox"));
        Box visible = crop != null && hasArea(crop.intersection(media)) ? crop.intersection(media) : media;
        int rotate = resolver.integer(page.get("Rotate"), 0);
        double unit = resolver.number(page.get("UserUnit"), 1);
        return of(visible, rotate % 90 == 0 ? Math.floorMod(rotate, 360) : 0, unit > 0 ? unit : 1);
    }

    private static PageGeometry of(Box visible, int rotation, double unit) {
        Matrix turned = Matrix.rotation(-rotation).then(Matrix.scaling(unit, unit));
        Box box = turned.apply(visible);
        Matrix toDisplay = turned.then(Matrix.translation(-box.x(), -box.y()));
        return new PageGeometry(new Box(0, 0, box.width(), box.height()), visible, rotation, unit, toDisplay);
    }

    private static boolean hasArea(Box box) {
        return box.width() > 0 && box.height() > 0;
    }

    public double width() {
        return displayed.width();
    }

    public double height() {
        return displayed.height();
    }

    public Matrix toUser() {
        return toDisplay.inverse();
    }
}
