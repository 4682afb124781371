package org.inkfield.ui.fill;

import javafx.event.Event;
import javafx.event.EventType;
import org.inkfield.form.model.Widget;

/** Fired at the pages when the user presses a signature field, or a button that asks for a picture. */
public final class PictureEvent extends Event {
    public static final EventType<PictureEvent> WANTED = new EventType<>(Event.ANY, "PICTURE_WANTED");

    private static final long serialVersionUID = 1;

    private final transient Widget widget;

    PictureEvent(Widget widget) {
        super(WANTED);
        this.widget = widget;
    }

    public Widget widget() {
        return widget;
    }
}
