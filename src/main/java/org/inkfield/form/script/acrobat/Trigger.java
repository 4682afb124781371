package org.inkfield.form.script.acrobat;

/** What starts actions: its key in an additional-actions dictionary, and what scripts call it. ISO 32000-2, 12.6.3. */
enum Trigger {
    KEYSTROKE("K", "Field", "Keystroke"),
    VALIDATE("V", "Field", "Validate"),
    CALCULATE("C", "Field", "Calculate"),
    FORMAT("F", "Field", "Format"),
    ENTER("E", "Field", "Mouse Enter"),
    DOWN("D", "Field", "Mouse Down"),
    UP("U", "Field", "Mouse Up"),
    EXIT("X", "Field", "Mouse Exit"),
    FOCUS("Fo", "Field", "Focus"),
    BLUR("Bl", "Field", "Blur"),
    PAGE_OPEN("O", "Page", "Open"),
    PAGE_CLOSE("C", "Page", "Close"),
    OPEN("", "Doc", "Open"),
    WILL_SAVE("WS", "Doc", "WillSave"),
    TIMER("", "App", "Timer");

    final String key;
    final String type;
    final String eventName;

    Trigger(String key, String type, String eventName) {
        this.key = key;
        this.type = type;
        this.eventName = eventName;
    }
}
