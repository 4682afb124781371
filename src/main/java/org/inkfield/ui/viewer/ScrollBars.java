package org.inkfield.ui.viewer;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ScrollBar;

/** The two scroll bars, which float over the margin beside the pages and show only when there is more to see. */
final class ScrollBars {
    private static final double THICKNESS = 12;
    private static final double STEP = 48;

    final ScrollBar across = new ScrollBar();
    final ScrollBar down = new ScrollBar();

    private final Scroller scroller;
    private boolean updating;

    ScrollBars(Scroller scroller) {
        this.scroller = scroller;
        down.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(across, down)) {
            bar.setUnitIncrement(STEP);
            bar.valueProperty().addListener((value, before, now) -> {
                if (!updating) {
                    scroller.scrollTo(across.getValue(), down.getValue());
                }
            });
        }
    }

    void layOut(double width, double height) {
        down.resizeRelocate(width - THICKNESS, 0, THICKNESS, height);
        across.resizeRelocate(0, height - THICKNESS, width - THICKNESS, THICKNESS);
    }

    void update() {
        Rectangle2D view = scroller.view();
        double scale = scroller.scaleProperty().get();
        updating = true;
        update(across, view.getMinX(), view.getWidth(), scroller.column().width(scale));
        update(down, view.getMinY(), view.getHeight(), scroller.column().height(scale));
        updating = false;
    }

    private static void update(ScrollBar bar, double position, double room, double whole) {
        double range = Math.max(0, whole - room);
        bar.setVisible(range >= 1);
        bar.setMax(range);
        bar.setValue(position);
        bar.setVisibleAmount(range * Math.max(room / whole, Math.min(1, STEP / room)));
        bar.setBlockIncrement(room - STEP);
    }
}
