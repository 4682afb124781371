package org.inkfield.font.pdf;

import java.util.List;
import org.inkfield.font.encoding.BaseEncoding;
import org.inkfield.font.encoding.GlyphNames;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.Glyphs;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.program.TrueTypeGlyphs;
import org.jspecify.annotations.Nullable;

/** A TrueType program, whose glyphs a simple font reaches through its cmap subtables. ISO 32000-2, 9.6.5.4. */
final class EmbeddedTrueType extends EmbeddedProgram {
    private static final int[] SYMBOL_AREAS = {0xF000, 0, 0xF100, 0xF200};

    private final TrueTypeGlyphs glyphs;
    private final @Nullable Cmap symbol;
    private final @Nullable Cmap macintosh;
    private volatile @Nullable List<String> names;

    EmbeddedTrueType(Sfnt sfnt) {
        super(Cmap.unicode(sfnt));
        glyphs = new TrueTypeGlyphs(sfnt);
        symbol = Cmap.read(sfnt, 3, 0);
        macintosh = Cmap.read(sfnt, 1, 0);
    }

    @Override
    Glyphs glyphs() {
        return glyphs;
    }

    @Override
    int glyphOfCode(int code, String name, boolean trustsName) {
        if (unicode == null && symbol == null && macintosh == null) {
            return code;
        }
        int glyph = trustsName ? 0 : inSymbolTable(code);
        String text = GlyphNames.text(name);
        if (glyph == 0 && !text.isEmpty()) {
            glyph = glyphOfCharacter(text.codePointAt(0));
        }
        if (glyph == 0 && macintosh != null) {
            glyph = macintosh.glyph(trustsName ? BaseEncoding.MAC_ROMAN.code(name) : code);
        }
        if (glyph == 0 && trustsName) {
            glyph = inSymbolTable(code);
        }
        if (glyph == 0) {
            glyph = name.isEmpty() ? glyphOfCharacter(code) : Math.max(0, names().indexOf(name));
        }
        return glyph;
    }

    private int inSymbolTable(int code) {
        for (int area : SYMBOL_AREAS) {
            int glyph = symbol == null ? 0 : symbol.glyph(area + code);
            if (glyph != 0) {
                return glyph;
            }
        }
        return 0;
    }

    @Override
    String glyphName(int glyph) {
        return glyph < names().size() ? names().get(glyph) : "";
    }

    private List<String> names() {
        if (names == null) {
            names = glyphs.postNames();
        }
        return names;
    }
}
