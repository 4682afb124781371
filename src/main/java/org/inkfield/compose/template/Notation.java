package org.inkfield.compose.template;

/** A way of writing that decides what 1,234, 1.234 or 03/04/2026 means. */
enum Notation {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    DAY_FIRST,
    MONTH_FIRST
}
