package org.inkfield.raster;

import java.util.Set;
import org.inkfield.geometry.Box;

/**
 * A rectangle of pixels to make from a page, counted from the page's top left.
 *
 * @param scale the pixels in a point
 * @param omitted the object numbers of the annotations to leave out
 */
public record Request(int page, double scale, int left, int top, int width, int height, Set<Integer> omitted) {
    /** A4 at 300 dpi is 2480.3 pixels wide; a sliver that thin is not worth a column. */
    private static final double SLIVER = 0.01;

    public static Request wholePage(int page, Box size, double scale, Set<Integer> omitted) {
        return new Request(page, scale, 0, 0, pixels(size.width() * scale), pixels(size.height() * scale), omitted);
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.ceil(length - SLIVER));
    }
}
