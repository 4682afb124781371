package org.inkfield.ui.controls;

import java.util.List;
import org.kordamp.ikonli.Ikon;

/**
 * A quiet banner above the pages. A notice replaces an earlier one with the same id.
 *
 * @param actions buttons, each of which also closes the banner
 */
public record Notice(String id, Tone tone, Ikon icon, String text, List<Command> actions) {
    /** How much attention a notice asks for. */
    public enum Tone {
        /** It says only that all is well, and gives its place to the next notice. */
        REASSURANCE,
        INFORMATION,
        /** It says that something is not known, and must not look like good news. */
        NEUTRAL,
        WARNING,
        DANGER
    }

    public static Notice reassurance(String id, Ikon icon, String text) {
        return new Notice(id, Tone.REASSURANCE, icon, text, List.of());
    }

    public static Notice information(String id, Ikon icon, String text, Command... actions) {
        return new Notice(id, Tone.INFORMATION, icon, text, List.of(actions));
    }

    public static Notice warning(String id, Ikon icon, String text, Command... actions) {
        return new Notice(id, Tone.WARNING, icon, text, List.of(actions));
    }
}
