package org.inkfield.ui.controls;

import javafx.scene.Node;

/** Something drawn over every page. */
@FunctionalInterface
public interface PageLayer {
    /**
     * Returns the layer's node for a page that comes into view. Its origin is the page's top left, in pixels, and a
     * Region is given the page's size and lets clicks on its empty parts through. Mouse events that no layer consumes
     * select the page's text.
     */
    Node create(PageSlot page);
}
