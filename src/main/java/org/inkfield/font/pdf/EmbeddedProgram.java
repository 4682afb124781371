package org.inkfield.font.pdf;

import java.nio.ByteBuffer;
import org.inkfield.font.encoding.CMap;
import org.inkfield.font.encoding.GlyphNames;
import org.inkfield.font.program.Cff;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.Glyphs;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.program.Type1Program;
import org.jspecify.annotations.Nullable;

/** An embedded font program of any format. Glyph 0 is the missing glyph. ISO 32000-2, 9.9. */
abstract sealed class EmbeddedProgram permits EmbeddedType1, EmbeddedCff, EmbeddedTrueType {
    /** The program's own map from characters to glyphs. */
    final @Nullable Cmap unicode;

    private volatile int @Nullable [] charactersOfGlyphs;

    EmbeddedProgram(@Nullable Cmap unicode) {
        this.unicode = unicode;
    }

    /** Tells the format by the bytes, because producers put any program under any key. */
    static EmbeddedProgram read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        if (Sfnt.recognises(data)) {
            Sfnt sfnt = Sfnt.read(data, 0);
            return sfnt.has("CFF ") ? new EmbeddedCff(Cff.read(sfnt), Cmap.unicode(sfnt)) : new EmbeddedTrueType(sfnt);
        }
        boolean isCff = bytes.length > 0 && bytes[0] == 1;
        return isCff ? new EmbeddedCff(Cff.read(data), null) : new EmbeddedType1(Type1Program.read(bytes));
    }

    abstract Glyphs glyphs();

    /** Returns whether the program has a built-in encoding that gives glyph names. */
    boolean hasNamedEncoding() {
        return false;
    }

    /** Returns the name that the built-in encoding gives a code, or an empty string. */
    String encodedName(int code) {
        return "";
    }

    /**
     * Returns the glyph that readers draw for a code of a simple font.
     *
     * @param name what the font's encoding calls the code, or an empty string
     * @param trustsName whether the font has an encoding of its own and is not symbolic
     */
    abstract int glyphOfCode(int code, String name, boolean trustsName);

    int glyphOfCid(int cid) {
        return cid;
    }

    final int glyphOfCharacter(int codePoint) {
        return unicode == null ? 0 : unicode.glyph(codePoint);
    }

    abstract String glyphName(int glyph);

    /** Returns what the program's own cmap or glyph names say of a glyph, or an empty string. */
    final String text(int glyph) {
        if (glyph <= 0) {
            return "";
        }
        if (unicode != null && charactersOfGlyphs == null) {
            charactersOfGlyphs = reversed(unicode);
        }
        int[] characters = charactersOfGlyphs;
        String text = characters != null && glyph < characters.length ? Character.toString(characters[glyph]) : "";
        return CMap.isText(text) ? text : GlyphNames.text(glyphName(glyph));
    }

    private static int[] reversed(Cmap unicode) {
        int[] characters = new int[1 << 16];
        unicode.forEach((codePoint, glyph) -> {
            if (rank(codePoint) > rank(characters[glyph])) {
                characters[glyph] = codePoint;
            }
        });
        return characters;
    }

    /** Of the characters that share a glyph, an ideograph is meant rather than its radical, and never a private one. */
    private static int rank(int codePoint) {
        if (codePoint < ' ' || Character.getType(codePoint) == Character.PRIVATE_USE) {
            return 0;
        }
        return codePoint >= 0x2E80 && codePoint <= 0x2FDF ? 1 : 2;
    }
}
