package org.inkfield.field;

/** A way to fill that is off unless asked for. Later releases may add options. */
public enum FillOption {
    /** Sets text smaller, down to 4 pt, where it would not fit its box. */
    SHRINK,
    /** Skips, with a warning, the names in a set of values that no field has. */
    IGNORE_UNKNOWN,
    /** Changes read-only fields too. */
    IGNORE_READ_ONLY,
    /** Runs none of the form's own scripts. The built-in formats, ranges and totals still apply. */
    NO_SCRIPTS
}
