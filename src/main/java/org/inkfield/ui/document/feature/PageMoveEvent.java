package org.inkfield.ui.document.feature;

import javafx.event.Event;
import javafx.event.EventType;
import org.inkfield.ui.controls.Viewport;

/** Says that a page's thumbnail was dragged to another place. It is fired at {@link Viewport#node}. */
public final class PageMoveEvent extends Event {
    public static final EventType<PageMoveEvent> WANTED = new EventType<>(Event.ANY, "PAGE_MOVE_WANTED");
    private static final long serialVersionUID = 1;

    private final int from;
    private final int to;

    public PageMoveEvent(int from, int to) {
        super(WANTED);
        this.from = from;
        this.to = to;
    }

    public int from() {
        return from;
    }

    /** Returns the number that the page is to get. */
    public int to() {
        return to;
    }
}
