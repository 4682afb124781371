package org.inkfield.format;

/**
 * A value as its field displays it.
 *
 * @param text the formatted value
 * @param red whether the format marks it as negative by drawing it in red
 */
public record Shown(String text, boolean red) {}
