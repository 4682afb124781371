package org.inkfield.ui.signing;

import java.util.function.Consumer;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;

/** Lets the user draw a signature's box over a page, or click for one of the usual size. */
final class BoxLayer extends Pane {
    private static final double USUAL_WIDTH = 200;
    private static final double USUAL_HEIGHT = 56;
    /** A shorter drag is a click. */
    private static final double LEAST_SIDE = 12;

    private final PageSlot page;
    private final Region frame = new Region();
    private Point start = new Point(0, 0);

    BoxLayer(PageSlot page, Consumer<Placement> chosen) {
        this.page = page;
        // The pages let clicks through the empty parts of a layer.
        var surface = new Region();
        surface.getStyleClass().add("signing-surface");
        surface.prefWidthProperty().bind(widthProperty());
        surface.prefHeightProperty().bind(heightProperty());
        frame.getStyleClass().add("signing-box");
        frame.setVisible(false);
        getChildren().addAll(surface, frame);
        Views.style(this, BoxLayer.class, "signing");
        addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        setOnMousePressed(event -> start = point(event));
        setOnMouseDragged(event -> {
            Views.surround(frame, page.toLayer(dragged(event)), 0);
            frame.setVisible(true);
        });
        setOnMouseReleased(event -> {
            frame.setVisible(false);
            Box box = dragged(event);
            boolean isDrawn = box.width() >= LEAST_SIDE && box.height() >= LEAST_SIDE;
            chosen.accept(new Placement(page.number(), isDrawn ? box : usual(box.center(), page.size())));
        });
    }

    /** Returns a box around a point, moved so that it lies on its page. */
    static Box usual(Point center, Box page) {
        double width = Math.min(USUAL_WIDTH, page.width());
        double height = Math.min(USUAL_HEIGHT, page.height());
        return new Box(
                within(center.x() - width / 2, page.width() - width),
                within(center.y() - height / 2, page.height() - height),
                width,
                height);
    }

    private Box dragged(MouseEvent event) {
        Point end = point(event);
        return Box.between(start.x(), start.y(), end.x(), end.y());
    }

    private Point point(MouseEvent event) {
        Point point = page.toPage(event.getX(), event.getY());
        return new Point(
                within(point.x(), page.size().width()),
                within(point.y(), page.size().height()));
    }

    private static double within(double value, double most) {
        return Math.max(0, Math.min(value, most));
    }
}
