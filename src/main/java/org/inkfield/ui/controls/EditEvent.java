package org.inkfield.ui.controls;

import javafx.event.Event;
import javafx.event.EventType;

/**
 * Cut, Copy, Paste or Select All from the Edit menu or its shortcuts. It is fired at the node with the focus and rises
 * from there until an editor consumes it.
 */
public final class EditEvent extends Event {
    public static final EventType<EditEvent> EDIT = new EventType<>(Event.ANY, "EDIT");
    public static final EventType<EditEvent> CUT = new EventType<>(EDIT, "CUT");
    public static final EventType<EditEvent> COPY = new EventType<>(EDIT, "COPY");
    public static final EventType<EditEvent> PASTE = new EventType<>(EDIT, "PASTE");
    public static final EventType<EditEvent> SELECT_ALL = new EventType<>(EDIT, "SELECT_ALL");

    private static final long serialVersionUID = 1;

    public EditEvent(EventType<EditEvent> type) {
        super(type);
    }
}
