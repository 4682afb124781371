package org.inkfield.ui.controls.shape;

import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import org.inkfield.ui.controls.PageSlot;

/** A group whose children stand in points on the page as displayed, with y upwards, at any zoom. */
public final class Paper {
    private Paper() {}

    public static Group of(PageSlot page) {
        var toLayer = new Affine();
        page.watch(page.scale(), now -> {
            double scale = now.doubleValue();
            toLayer.setToTransform(scale, 0, 0, 0, -scale, page.size().height() * scale);
        });
        var paper = new Group();
        paper.getTransforms().add(toLayer);
        paper.setManaged(false);
        paper.setAutoSizeChildren(false);
        return paper;
    }

    /** Puts a region around a place in a layer, on whole pixels so that its border is crisp. */
    public static void surround(Region region, Rectangle2D place, double margin) {
        double left = Math.round(place.getMinX() - margin);
        double top = Math.round(place.getMinY() - margin);
        region.setManaged(false);
        region.resizeRelocate(
                left, top, Math.round(place.getMaxX() + margin) - left, Math.round(place.getMaxY() + margin) - top);
    }
}
