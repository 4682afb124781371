package org.inkfield.typeset;

/** A paragraph's base direction. Unicode Standard Annex 9. */
public enum Direction {
    /** That of the paragraph's first letter, and left to right where it has none. */
    AUTO,
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT;

    /** Returns 1 for a character that reads from right to left, -1 for one that reads the other way, and otherwise 0. */
    public static int sign(int codePoint) {
        return switch (Character.getDirectionality(codePoint)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 1;
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
            default -> 0;
        };
    }
}
