package org.inkfield.compose.model;

/** The lines of a table. */
public enum Rules {
    NONE,
    ROWS,
    GRID
}
