package org.inkfield.font.pdf;

import java.util.HashMap;
import java.util.Map;
import org.inkfield.font.program.Cff;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.Glyphs;
import org.jspecify.annotations.Nullable;

/** A CFF program, bare or in an OpenType file, whose glyphs go by name or by CID. ISO 32000-2, 9.6.5.2 and 9.7.4.2. */
final class EmbeddedCff extends EmbeddedProgram {
    private final Cff font;

    /** By name, or by CID in a font without names. */
    private final Map<Object, Integer> numbers = new HashMap<>();

    EmbeddedCff(Cff font, @Nullable Cmap unicode) {
        super(unicode);
        this.font = font;
        for (int glyph = font.count() - 1; glyph > 0; glyph--) {
            numbers.put(font.isCidKeyed() ? font.cid(glyph) : font.name(glyph), glyph);
        }
    }

    @Override
    Glyphs glyphs() {
        return font;
    }

    @Override
    boolean hasNamedEncoding() {
        return !font.isCidKeyed();
    }

    @Override
    String encodedName(int code) {
        int glyph = font.glyphOfCode(code);
        return glyph == 0 ? "" : font.name(glyph);
    }

    @Override
    int glyphOfCode(int code, String name, boolean trustsName) {
        if (font.isCidKeyed()) {
            return glyphOfCid(code);
        }
        return name.isEmpty() ? 0 : numbers.getOrDefault(name, 0);
    }

    @Override
    int glyphOfCid(int cid) {
        return font.isCidKeyed() ? numbers.getOrDefault(cid, 0) : cid;
    }

    @Override
    String glyphName(int glyph) {
        return glyph < font.count() ? font.name(glyph) : "";
    }
}
