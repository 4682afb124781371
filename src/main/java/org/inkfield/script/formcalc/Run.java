package org.inkfield.script.formcalc;

import org.jspecify.annotations.Nullable;

/** What one run of a script has used up. The limits are far beyond any form's needs. */
final class Run {
    static final int LONGEST_TEXT = 1 << 20;

    private static final long MOST_STEPS = 5_000_000;
    private static final long MOST_CHARACTERS = 16L << 20;
    private static final int DEEPEST = 500;

    final Environment environment;

    /** The value of the latest statement, which a jump leaves as the result. */
    @Nullable
    Object last;

    private long steps;
    private long characters;
    private int depth;

    Run(Environment environment) {
        this.environment = environment;
    }

    void spend(long work) {
        steps += work;
        require(steps <= MOST_STEPS, "too many steps");
        environment.charge(work);
    }

    /** Is called before a text is made that could be much longer than its makings. */
    void requireRoom(long length) {
        require(length <= LONGEST_TEXT, "a text is too long");
    }

    /** Counts a value that was made, since nothing tells when it is let go. */
    @Nullable
    Object keep(@Nullable Object value) {
        if (value instanceof String text) {
            requireRoom(text.length());
            characters += text.length();
            require(characters <= MOST_CHARACTERS, "too much text");
        }
        return value;
    }

    void descend(int levels) {
        depth += levels;
        require(levels < 0 || depth <= DEEPEST, "calls are nested too deeply");
    }

    private static void require(boolean holds, String detail) {
        if (!holds) {
            throw new FormCalcException(FormCalcException.Kind.OVER_LIMIT, detail);
        }
    }
}
