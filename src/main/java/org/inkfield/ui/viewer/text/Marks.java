package org.inkfield.ui.viewer.text;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.PageSlot;

/** Tinted boxes over a page's words. They are laid out in points, so zooming only changes their transform. */
final class Marks extends Group {
    private final double pageHeight;
    private final String styleClass;

    Marks(PageSlot page, String styleClass) {
        this.pageHeight = page.size().height();
        this.styleClass = styleClass;
        var zoom = new Scale();
        zoom.xProperty().bind(page.scale());
        zoom.yProperty().bind(page.scale());
        getTransforms().add(zoom);
        setManaged(false);
        setMouseTransparent(true);
    }

    void show(List<Box> boxes) {
        getChildren().setAll(boxes.stream().map(this::mark).toList());
    }

    private Node mark(Box box) {
        var mark = new Rectangle(box.x(), pageHeight - box.top(), box.width(), box.height());
        mark.getStyleClass().add(styleClass);
        return mark;
    }
}
