package org.inkfield.font.pdf;

import org.inkfield.font.program.Glyphs;
import org.inkfield.font.program.Type1Program;

/** A Type 1 program, whose glyphs go by name. ISO 32000-2, 9.6.5.2. */
final class EmbeddedType1 extends EmbeddedProgram {
    private final Type1Program font;

    EmbeddedType1(Type1Program font) {
        super(null);
        this.font = font;
    }

    @Override
    boolean hasNamedEncoding() {
        return true;
    }

    @Override
    String encodedName(int code) {
        return font.encodedName(code);
    }

    @Override
    int glyphOfCode(int code, String name, boolean trustsName) {
        return font.glyphs().glyphNamed(name);
    }

    @Override
    String glyphName(int glyph) {
        return font.glyphs().name(glyph);
    }

    @Override
    Glyphs glyphs() {
        return font.glyphs();
    }
}
