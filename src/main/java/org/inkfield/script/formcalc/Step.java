package org.inkfield.script.formcalc;

/**
 * One name in a path through the form. XFA 3.3, "Scripting Object Model".
 *
 * @param name a name, a class after {@code #}, or {@code *} for every child
 * @param anyDepth whether it follows two dots, and so may be any descendant
 * @param occurrence which of the namesakes are meant
 * @param index the number in the brackets
 */
public record Step(String name, boolean anyDepth, Occurrence occurrence, int index) {
    /** What stands in the brackets after a name. */
    public enum Occurrence {
        /** No brackets: the first, or the one in the script's own row. */
        IMPLIED,
        ABSOLUTE,
        /** A number with a sign, counted from the script's own row. */
        RELATIVE,
        ALL
    }

    public static Step of(String name) {
        return new Step(name, false, Occurrence.IMPLIED, 0);
    }
}
