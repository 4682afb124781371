package org.inkfield.form.script;

/**
 * A change to a text that is being edited. Positions count UTF-16 units. A fill replaces the whole text in one.
 *
 * @param text the text before the change
 * @param start where the replaced part starts
 * @param end where it ends
 * @param change what takes its place, which for a choice is the option's label
 * @param export the export value of the chosen option, and otherwise empty
 */
public record Keystroke(String text, int start, int end, String change, String export) {
    /** Brings positions that a script set into the text. */
    public Keystroke {
        start = Math.max(0, Math.min(start, text.length()));
        end = Math.max(start, Math.min(end, text.length()));
    }

    /** Returns the text after the change. */
    public String result() {
        return text.substring(0, start) + change + text.substring(end);
    }
}
