package org.inkfield.ui.viewer;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;

/** Turns the wheel, pinches and the keys that no editor wanted into scrolling and zooming. */
final class ScrollInput {
    private static final double LINE = 48;

    /** JavaFX reports 40 pixels for a notch of the wheel, which then zooms by a tenth. */
    private static final double ZOOM_PER_PIXEL = Math.log(1.1) / 40;

    /** Other programs scroll about twice as far for a notch. */
    private static final double WHEEL_SPEED = 2;

    static void install(Region view, Scroller scroller) {
        view.addEventHandler(ScrollEvent.SCROLL, event -> wheel(event, view, scroller));
        view.addEventHandler(ZoomEvent.ZOOM, pinch -> {
            scroller.zoomAround(pinch.getZoomFactor(), pinch.getX(), pinch.getY());
            pinch.consume();
        });
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, press -> {
            if (press.getTarget() instanceof PageView || press.getTarget() == view || !view.isFocusWithin()) {
                view.requestFocus();
            }
        });
        // The property's handler runs after all others, so the features are asked first.
        view.setOnKeyPressed(key -> {
            if (!key.isConsumed() && !key.isAltDown() && !key.isShortcutDown() && scroll(key, view, scroller)) {
                key.consume();
            }
        });
    }

    private static void wheel(ScrollEvent event, Region view, Scroller scroller) {
        if (event.isControlDown() || event.isShortcutDown()) {
            scroller.zoomAround(Math.exp(event.getDeltaY() * ZOOM_PER_PIXEL), event.getX(), event.getY());
        } else if (event.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.PAGES) {
            scroller.scrollBy(0, -event.getTextDeltaY() * (view.getHeight() - LINE));
        } else {
            boolean notch = event.getMultiplierY() > 1 && event.getDeltaY() % event.getMultiplierY() == 0;
            double speed = notch ? WHEEL_SPEED : 1;
            scroller.scrollBy(-event.getDeltaX() * speed, -event.getDeltaY() * speed);
        }
        event.consume();
    }

    private static boolean scroll(KeyEvent key, Region view, Scroller scroller) {
        double screenful = view.getHeight() - LINE;
        boolean paging = key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN;
        if (!view.isFocused() && !paging) {
            return false;
        }
        switch (key.getCode()) {
            case UP -> scroller.scrollBy(0, -LINE);
            case DOWN -> scroller.scrollBy(0, LINE);
            case LEFT -> scroller.scrollBy(-LINE, 0);
            case RIGHT -> scroller.scrollBy(LINE, 0);
            case PAGE_UP -> scroller.scrollBy(0, -screenful);
            case PAGE_DOWN -> scroller.scrollBy(0, screenful);
            case SPACE -> scroller.scrollBy(0, key.isShiftDown() ? -screenful : screenful);
            case HOME -> scroller.goTo(1);
            case END -> scroller.scrollBy(0, Double.MAX_VALUE);
            default -> {
                return false;
            }
        }
        return true;
    }
}
