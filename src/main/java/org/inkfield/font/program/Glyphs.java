package org.inkfield.font.program;

import org.inkfield.object.Outline;

/** A font program's glyphs by number, measured in em. A number beyond the last glyph has an empty outline. */
public interface Glyphs {
    int count();

    double advance(int glyph);

    Outline outline(int glyph);

    /** Returns the glyphs of a TrueType or OpenType font. */
    static Glyphs read(Sfnt sfnt) {
        return sfnt.has("CFF ") || sfnt.has("CFF2") ? Cff.read(sfnt) : new TrueTypeGlyphs(sfnt);
    }
}
