package org.inkfield.cli.common;

/** Puts a number before an English noun. */
public final class Counts {
    private Counts() {}

    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
