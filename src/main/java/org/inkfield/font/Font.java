package org.inkfield.font;

import org.inkfield.geometry.Box;
import org.inkfield.object.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A font that text can be set in: one found in a PDF or one read from a file. Lengths are in em, with y upwards from
 * the baseline. Every font may be shared between threads. ISO 32000-2, 9.2.
 */
public interface Font {
    /** Returns the PostScript name, without a subset tag. */
    String name();

    Metrics metrics();

    Traits traits();

    /** Returns the glyph that shows a character, or -1 unless the font really has it. */
    int glyph(int codePoint);

    double advance(int glyph);

    /** Returns the box around a glyph's ink, which has no area for a space. */
    Box ink(int glyph);

    /** Returns a glyph's shape, or null where the font has no program and a substitute must stand in on screen. */
    @Nullable
    Outline outline(int glyph);
}
