package org.inkfield.ui.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Rectangle2D;
import org.inkfield.geometry.Box;

/** Which part of the pages is in view and how large, without any node. Lengths are pixels unless they are in a Box. */
public final class Scroller {
    /** The scale at 100%: a CSS pixel is 1/96 inch. */
    public static final double ACTUAL_SIZE = 96.0 / 72;

    private static final double[] ZOOMS = {0.1, 0.25, 0.5, 0.67, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 3, 4, 6, 8, 16};
    private static final double LARGEST_AUTOMATIC = 1.25;
    private static final double REVEAL_MARGIN = 48;

    private final ReadOnlyDoubleWrapper scale = new ReadOnlyDoubleWrapper(ACTUAL_SIZE);
    private final ReadOnlyObjectWrapper<ZoomMode> fit = new ReadOnlyObjectWrapper<>(ZoomMode.AUTOMATIC);
    private final ReadOnlyIntegerWrapper currentPage = new ReadOnlyIntegerWrapper(1);
    private final ReadOnlyIntegerWrapper pageCount = new ReadOnlyIntegerWrapper();
    private final List<Runnable> listeners = new ArrayList<>();
    private PageColumn column;
    private Box fitted;
    private Runnable onceSized = () -> {};
    private double factor = ACTUAL_SIZE;
    private double width;
    private double height;
    private double density = 1;
    private double x;
    private double y;

    /** The column has at least one page. */
    Scroller(PageColumn column) {
        this.column = column;
        fitted = column.size(1);
        pageCount.set(column.count());
    }

    /** Returns the scale at which a document opens. */
    public static double automaticScale(double pageWidth, double viewWidth) {
        return limit(Math.min((viewWidth - 2 * PageColumn.MARGIN) / pageWidth, LARGEST_AUTOMATIC * ACTUAL_SIZE));
    }

    public ReadOnlyDoubleProperty scaleProperty() {
        return scale.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ZoomMode> fitProperty() {
        return fit.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty currentPageProperty() {
        return currentPage.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty pageCountProperty() {
        return pageCount.getReadOnlyProperty();
    }

    public void fit(ZoomMode how) {
        fit.set(how);
        int page = currentPage.get();
        fitted = column.size(page);
        rescale(fittedScale(), width / 2, 0);
        x = (column.width(factor) - width) / 2;
        if (how == ZoomMode.PAGE) {
            goTo(page);
        } else {
            settle(page);
        }
    }

    /** Sets the zoom, where 1 is actual size. */
    public void zoomTo(double zoom) {
        zoomAround(zoom * ACTUAL_SIZE / factor, width / 2, y == 0 ? 0 : height / 2);
    }

    public void zoomIn() {
        double zoom = factor / ACTUAL_SIZE;
        Arrays.stream(ZOOMS).filter(step -> step > zoom * 1.02).min().ifPresent(this::zoomTo);
    }

    public void zoomOut() {
        double zoom = factor / ACTUAL_SIZE;
        Arrays.stream(ZOOMS).filter(step -> step < zoom / 1.02).max().ifPresent(this::zoomTo);
    }

    /** Magnifies by a ratio and keeps what is under a point of the view there. */
    public void zoomAround(double ratio, double viewX, double viewY) {
        fit.set(ZoomMode.NONE);
        rescale(limit(factor * ratio), viewX, viewY);
        settle(0);
    }

    public void goTo(int page) {
        int within = Math.max(1, Math.min(page, column.count()));
        y = column.top(within, factor) - PageColumn.GAP;
        settle(within);
    }

    public void scrollBy(double right, double down) {
        scrollTo(x + right, y + down);
    }

    void scrollTo(double left, double top) {
        x = left;
        y = top;
        settle(0);
    }

    void reveal(int page, Box box) {
        if (height <= 0) {
            onceSized = () -> reveal(page, box);
            return;
        }
        Rectangle2D shown = toView(page, box);
        x += shortfall(shown.getMinX(), shown.getWidth(), width);
        y += shortfall(shown.getMinY(), shown.getHeight(), height);
        settle(page);
    }

    /** Takes the view's size, and the screen's pixels in one of the view's. */
    void resize(double newWidth, double newHeight, double newDensity) {
        if (newWidth != width || newHeight != height || newDensity != density) {
            width = newWidth;
            height = newHeight;
            density = newDensity;
            rescale(fittedScale(), width / 2, 0);
            settle(0);
            Runnable waiting = onceSized;
            onceSized = () -> {};
            waiting.run();
        }
    }

    void replace(PageColumn pages) {
        column = pages;
        pageCount.set(pages.count());
        rescale(fittedScale(), width / 2, 0);
        settle(0);
    }

    /** Returns where a box lies in the view. Pages begin on whole pixels of the screen, which keeps them sharp. */
    Rectangle2D toView(int page, Box box) {
        Box size = column.size(page);
        double left = snap((Math.max(width, column.width(factor)) - size.width() * factor) / 2 - x);
        double top = snap(column.top(page, factor) - y);
        return new Rectangle2D(
                left + box.x() * factor,
                top + (size.height() - box.top()) * factor,
                box.width() * factor,
                box.height() * factor);
    }

    int pageAt(double viewY) {
        return column.pageAt(y + viewY, factor);
    }

    PageColumn column() {
        return column;
    }

    /** Returns the part of the whole column that is in view. */
    Rectangle2D view() {
        return new Rectangle2D(x, y, width, height);
    }

    double density() {
        return density;
    }

    void onMove(Runnable listener) {
        listeners.add(listener);
    }

    private double fittedScale() {
        double across = (width - 2 * PageColumn.MARGIN) / fitted.width();
        return switch (fit.get()) {
            case AUTOMATIC -> automaticScale(column.widest(), width);
            case WIDTH -> limit(across);
            case PAGE -> limit(Math.min(across, (height - 2 * PageColumn.GAP) / fitted.height()));
            case NONE -> factor;
        };
    }

    private void rescale(double next, double viewX, double viewY) {
        int page = pageAt(viewY);
        double below = y + viewY - column.top(page, factor);
        double beside = x + viewX - Math.max(width, column.width(factor)) / 2;
        y = column.top(page, next) + (below < 0 ? below : below * next / factor) - viewY;
        x = Math.max(width, column.width(next)) / 2 + beside * next / factor - viewX;
        factor = next;
    }

    /** Keeps the view on the pages and tells the listeners. A page of 0 is found from what is in view. */
    private void settle(int page) {
        double lowest = Math.max(0, column.height(factor) - height);
        x = Math.max(0, Math.min(x, column.width(factor) - width));
        y = Math.max(0, Math.min(y, lowest));
        // The line that decides moves down the view as the view moves down the pages, so the last page gets its turn.
        double line = Math.min(height * 0.4, y) + Math.max(0, height * 0.6 - (lowest - y)) * Math.min(1, y / height);
        scale.set(factor);
        currentPage.set(page > 0 ? page : pageAt(height > 0 ? line : 0));
        listeners.forEach(Runnable::run);
    }

    /** Returns how far to scroll so that a stretch is in view with a margin, its start counting most. */
    private static double shortfall(double start, double length, double room) {
        double margin = Math.max(0, Math.min(REVEAL_MARGIN, (room - length) / 2));
        if (start < margin || length > room) {
            return start - margin;
        }
        return Math.max(0, start + length + margin - room);
    }

    private double snap(double position) {
        return Math.round(position * density) / density;
    }

    private static double limit(double scale) {
        return Math.max(ZOOMS[0] * ACTUAL_SIZE, Math.min(scale, ZOOMS[ZOOMS.length - 1] * ACTUAL_SIZE));
    }
}
