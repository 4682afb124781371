package org.inkfield.compose.model;

import org.inkfield.typeset.Direction;

/** Keeps a value in one piece, and its neighbours in their order, where directions mix. Unicode Standard Annex 9, 2.4. */
public final class Isolates {
    private static final String FIRST_STRONG = "\u2068";
    private static final String POP = "\u2069";

    private Isolates() {}

    /**
     * Returns a value as it is to stand among other words. Left as it is, "2026-0142" would show as "0142-2026" after an
     * Arabic word, and an Arabic name would change places with a number after it.
     */
    public static String among(String others, String value) {
        if (value.isEmpty() || hasRightToLeft(value) == hasRightToLeft(others) || others.isBlank()) {
            return value;
        }
        return FIRST_STRONG + value.replace("\n", POP + "\n" + FIRST_STRONG) + POP;
    }

    /** Returns text without these marks, for a bookmark, a tooltip or metadata, where some viewers show them as boxes. */
    public static String removed(String text) {
        return text.replace(FIRST_STRONG, "").replace(POP, "");
    }

    private static boolean hasRightToLeft(String text) {
        return text.codePoints().anyMatch(c -> Direction.sign(c) > 0);
    }
}
