package org.inkfield.ui.controls;

import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;

/** The scrolling pages of one tab. Boxes are in points on the page as displayed, and pages count from 1. */
public interface Viewport {
    /** Adds a layer over the page's picture and over the layers added before it. */
    void addLayer(PageLayer layer);

    /**
     * Returns the node that has the focus when nothing on a page has it. Keys rise to it from the layers and the
     * overlay. A handler added here sees Tab first; keys that nobody consumes scroll.
     */
    Region node();

    /** Returns a pane over all pages that neither scrolls nor is discarded: the place for an editor with the focus. */
    Pane overlay();

    /** Returns where a box lies in the overlay now, whether or not its page is in view. */
    Rectangle2D toOverlay(int page, Box box);

    /** Returns the page at a height in the overlay; in a gap, the page above it. */
    int pageAt(double y);

    /** Returns the point of a page at a position in the overlay, which may lie outside the page. */
    default Point toPage(int page, double x, double y) {
        Rectangle2D origin = toOverlay(page, new Box(0, 0, 0, 0));
        return new Point((x - origin.getMinX()) / scale().get(), (origin.getMinY() - y) / scale().get());
    }

    /** Returns something that is invalidated whenever {@link #toOverlay} may give another answer. */
    Observable movements();

    /** Returns the pixels in a point: 96/72 at 100%. */
    ObservableDoubleValue scale();

    ReadOnlyIntegerProperty currentPageProperty();

    /** Scrolls as little as brings the box well into view. The page's layers exist when this returns. */
    void reveal(int page, Box box);

    /** Scrolls to the top of a page. */
    void goTo(int page);
}
