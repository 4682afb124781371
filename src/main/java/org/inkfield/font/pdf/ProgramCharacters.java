package org.inkfield.font.pdf;

import org.inkfield.font.encoding.CMap;
import org.inkfield.font.program.Cmap;
import org.jspecify.annotations.Nullable;

/** A program's own Unicode cmap, read forwards and backwards. */
final class ProgramCharacters {
    private final @Nullable Cmap cmap;
    private volatile int @Nullable [] characters;

    ProgramCharacters(@Nullable Cmap cmap) {
        this.cmap = cmap;
    }

    boolean exist() {
        return cmap != null;
    }

    int glyph(int codePoint) {
        return cmap == null ? 0 : cmap.glyph(codePoint);
    }

    /** Returns the character of a glyph, or an empty string. */
    String text(int glyph) {
        if (cmap == null) {
            return "";
        }
        int[] known = characters;
        if (known == null) {
            int[] found = new int[1 << 16];
            cmap.forEach((codePoint, its) -> {
                if (rank(codePoint) > rank(found[its])) {
                    found[its] = codePoint;
                }
            });
            characters = found;
            known = found;
        }
        String text = glyph >= 0 && glyph < known.length ? Character.toString(known[glyph]) : "";
        return CMap.isText(text) ? text : "";
    }

    /** Of the characters that share a glyph, an ideograph is meant rather than its radical, and never a private one. */
    private static int rank(int codePoint) {
        if (codePoint < ' ' || Character.getType(codePoint) == Character.PRIVATE_USE) {
            return 0;
        }
        return codePoint >= 0x2E80 && codePoint <= 0x2FDF ? 1 : 2;
    }
}
