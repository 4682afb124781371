package org.inkfield.form.script;

/**
 * A message from a form to the person who fills it.
 *
 * @param title the form's own title for it, or empty
 */
public record Alert(String text, String title, Buttons buttons) {
    /** The answers on offer, in the order of the numbers that Acrobat and XFA give them, from 0. */
    public enum Buttons {
        OK,
        OK_CANCEL,
        YES_NO,
        YES_NO_CANCEL
    }

    /** In the order of the numbers that Acrobat and XFA give them, from 1. */
    public enum Answer {
        OK,
        CANCEL,
        NO,
        YES
    }

    /** Returns a message that asks nothing. */
    public static Alert of(String text) {
        return new Alert(text, "", Buttons.OK);
    }

    /** Returns the answer of someone who closes the message unread. */
    public Answer refusal() {
        return switch (buttons) {
            case OK -> Answer.OK;
            case YES_NO -> Answer.NO;
            case OK_CANCEL, YES_NO_CANCEL -> Answer.CANCEL;
        };
    }

    /** Returns the answer that goes ahead. */
    public Answer consent() {
        return buttons == Buttons.OK || buttons == Buttons.OK_CANCEL ? Answer.OK : Answer.YES;
    }
}
