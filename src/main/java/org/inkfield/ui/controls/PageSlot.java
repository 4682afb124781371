package org.inkfield.ui.controls;

import java.util.function.Consumer;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;

/** A page while it is in view. It is discarded when it scrolls away and when the document is replaced. */
public interface PageSlot {
    /** Returns the page's number, from 1. */
    int number();

    /** Returns the page as displayed, in points. */
    Box size();

    /** Returns the pixels in a point. */
    ObservableDoubleValue scale();

    /** Calls the action now and after each change of the value, until the page is discarded. */
    <T> void watch(ObservableValue<T> value, Consumer<T> action);

    void onDiscard(Runnable action);

    /** Returns the parent of all layers, which gets the mouse events that none of them consumes. */
    Node node();

    /** Returns where a box of the page lies in a layer. */
    default Rectangle2D toLayer(Box box) {
        double scale = scale().get();
        return new Rectangle2D(
                box.x() * scale, (size().height() - box.top()) * scale, box.width() * scale, box.height() * scale);
    }

    /** Returns the point of the page at a position in a layer. */
    default Point toPage(double x, double y) {
        return new Point(x / scale().get(), size().height() - y / scale().get());
    }
}
