package org.inkfield.ui.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.geometry.Box;
import org.inkfield.page.PageTree;

/** Pages one below the other. The pages grow with the scale; the gaps between them, in pixels, do not. */
final class PageColumn {
    static final double GAP = 16;
    static final double MARGIN = 24;

    private final Box[] sizes;
    private final double[] pointsAbove;
    private final double widest;

    PageColumn(List<Box> pages) {
        sizes = pages.toArray(Box[]::new);
        pointsAbove = new double[sizes.length + 1];
        for (int i = 0; i < sizes.length; i++) {
            pointsAbove[i + 1] = pointsAbove[i] + sizes[i].height();
        }
        widest = pages.stream().mapToDouble(Box::width).max().orElse(1);
    }

    static PageColumn of(PageTree pages) {
        return new PageColumn(IntStream.rangeClosed(1, pages.count())
                .mapToObj(number -> pages.page(number).geometry().displayed())
                .toList());
    }

    int count() {
        return sizes.length;
    }

    Box size(int page) {
        return sizes[page - 1];
    }

    double widest() {
        return widest;
    }

    double width(double scale) {
        return widest * scale + 2 * MARGIN;
    }

    double height(double scale) {
        return top(count() + 1, scale);
    }

    double top(int page, double scale) {
        return pointsAbove[page - 1] * scale + page * GAP;
    }

    /** Returns the last page that begins at or above a height, or else the first. */
    int pageAt(double y, double scale) {
        int low = 1;
        int high = count();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (top(middle, scale) <= y) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
