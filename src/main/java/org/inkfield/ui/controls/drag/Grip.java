package org.inkfield.ui.controls.drag;

import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Views;

/** A corner or a side by which a box is resized. */
public enum Grip {
    BOTTOM_LEFT(-1, -1),
    BOTTOM_RIGHT(1, -1),
    TOP_LEFT(-1, 1),
    TOP_RIGHT(1, 1),
    LEFT(-1, 0),
    RIGHT(1, 0),
    BOTTOM(0, -1),
    TOP(0, 1);

    /** The pixels between a selected box and its handles' centres. */
    public static final double MARGIN = 4;

    /** In pixels: a hand that only means to click moves this much, and lines attract from this far. */
    public static final double SLACK = 4;

    private static final double HANDLE_RADIUS = 4;

    private final int across;
    private final int upwards;

    Grip(int across, int upwards) {
        this.across = across;
        this.upwards = upwards;
    }

    /** Returns -1 for the left edge, 1 for the right one and 0 for neither. */
    public int across() {
        return across;
    }

    /** Returns -1 for the bottom edge, 1 for the top one and 0 for neither. */
    public int upwards() {
        return upwards;
    }

    public Point on(Box box) {
        Point middle = box.center();
        return new Point(middle.x() + across * box.width() / 2, middle.y() + upwards * box.height() / 2);
    }

    /** Returns the box with the held edges moved, but no smaller than the least size. */
    public Box drag(Box box, double right, double up, double least) {
        return sized(
                box,
                across == 0 ? box.width() : Math.max(least, box.width() + across * right),
                upwards == 0 ? box.height() : Math.max(least, box.height() + upwards * up));
    }

    /** Returns the box at another size, with the edges opposite this grip where they were. */
    public Box sized(Box box, double width, double height) {
        return new Box(
                across < 0 ? box.right() - width : box.x(), upwards < 0 ? box.top() - height : box.y(), width, height);
    }

    public Cursor cursor() {
        return switch (this) {
            case BOTTOM_LEFT -> Cursor.SW_RESIZE;
            case BOTTOM_RIGHT -> Cursor.SE_RESIZE;
            case TOP_LEFT -> Cursor.NW_RESIZE;
            case TOP_RIGHT -> Cursor.NE_RESIZE;
            case LEFT, RIGHT -> Cursor.H_RESIZE;
            case BOTTOM, TOP -> Cursor.V_RESIZE;
        };
    }

    /** Returns a new handle, for a layer that has been given to {@link Guides#style}. */
    public Region handle() {
        var handle = new Region();
        handle.getStyleClass().add("grip");
        handle.setCursor(cursor());
        return handle;
    }

    /** Puts a handle beside a place in a layer. */
    public void put(Region handle, Rectangle2D place) {
        double x = (place.getMinX() + place.getMaxX()) / 2 + across * (place.getWidth() / 2 + MARGIN);
        double y = (place.getMinY() + place.getMaxY()) / 2 - upwards * (place.getHeight() / 2 + MARGIN);
        Views.surround(handle, new Rectangle2D(x, y, 0, 0), HANDLE_RADIUS);
    }
}
