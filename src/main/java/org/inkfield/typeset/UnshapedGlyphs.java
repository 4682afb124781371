package org.inkfield.typeset;

import org.inkfield.font.Font;
import org.jspecify.annotations.Nullable;

/** Sets text one glyph to a cluster, in a font that has no layout rules: a PDF's own, or a Type 1 file. */
final class UnshapedGlyphs {
    /** Returns a character's glyph, or the ordinary space for a space that the font lacks, or -1. */
    static int glyph(Font font, int codePoint) {
        int glyph = font.glyph(codePoint);
        return glyph < 0 && CharacterKinds.isSpace(codePoint) ? font.glyph(' ') : glyph;
    }

    /** Returns the glyphs of a plain text, or null unless the font has a glyph for each of its characters. */
    static @Nullable GlyphSequence whole(SourceText source, Font font) {
        var glyphs = new GlyphSequence(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.shown[i];
            int glyph =
                    c > '~' && (CharacterKinds.needsShaping(c) || CharacterKinds.isInvisible(c)) ? -1 : font.glyph(c);
            if (glyph < 0) {
                return null;
            }
            glyphs.add(glyph, i, font.advance(glyph), 0, 0);
        }
        return glyphs;
    }

    /** Returns the glyphs of a range whose every cluster the font was found to have. */
    static GlyphSequence range(SourceText source, int start, int end, Font font) {
        var glyphs = new GlyphSequence(end - start);
        for (int at = start; at < end; at = source.clusterEnd(at)) {
            int character = character(source, at, end);
            if (character >= 0) {
                int glyph = glyph(font, character);
                double advance = font.advance(glyph);
                boolean isImitated = font.glyph(character) < 0;
                glyphs.add(glyph, at, isImitated ? CharacterKinds.spaceWidth(character, advance) : advance, 0, 0);
            }
        }
        return glyphs;
    }

    /** Returns the character that shows the cluster at an index, composed and mirrored, or -1 if it is invisible. */
    static int character(SourceText source, int start, int limit) {
        int[] visible = SourceText.composed(source.visible(start, Math.min(limit, source.clusterEnd(start))));
        if (visible.length == 0) {
            return -1;
        }
        return source.level(start) % 2 == 1 ? BidiLevels.mirrored(visible[0]) : visible[0];
    }
}
