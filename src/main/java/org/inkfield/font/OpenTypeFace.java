package org.inkfield.font;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.FontDamage;
import org.inkfield.font.program.FontTable;
import org.inkfield.font.program.Glyphs;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.shaping.Shaper;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads a face from a TrueType or OpenType file or a collection. ISO/IEC 14496-22, 5.2. */
final class OpenTypeFace {
    private static final int FAMILY = 1;
    private static final int POSTSCRIPT_NAME = 6;
    private static final int SYMBOL_AREA = 0xF000;
    private static final int USE_TYPO_METRICS = 0x80;
    private static final int SEMIBOLD = 600;

    /** The data must be a direct buffer. */
    static Face read(ByteBuffer data, int index) {
        Sfnt sfnt = Sfnt.read(data, index);
        if (sfnt.isTruncated()) {
            throw new PdfException(PdfException.Kind.FONT, Message.of("font.cut-short"));
        }
        if (!sfnt.has("glyf") && (sfnt.has("CBDT") || sfnt.has("EBDT") || sfnt.has("bdat") || sfnt.has("sbix"))) {
            throw new PdfException(PdfException.Kind.FONT, Message.of("font.bitmaps-only"));
        }
        Glyphs glyphs = Glyphs.read(sfnt);
        if (glyphs.count() == 0 || !sfnt.has("hmtx") || !(sfnt.has("glyf") || sfnt.has("CFF ") || sfnt.has("CFF2"))) {
            throw FontDamage.noGlyphs();
        }
        IntUnaryOperator characters = characters(sfnt);
        String name =
                Face.plainName(sfnt.name(POSTSCRIPT_NAME).isEmpty() ? sfnt.name(FAMILY) : sfnt.name(POSTSCRIPT_NAME));
        return new Face(
                name,
                sfnt.name(FAMILY).isEmpty() ? name : sfnt.name(FAMILY),
                metrics(sfnt, characters, glyphs),
                traits(sfnt, name),
                characters,
                glyphs,
                optional(sfnt.table("OS/2"), 8),
                new Shaper(data, index, sfnt.unitsPerEm()));
    }

    /** The choice must be HarfBuzz's, which prefers a symbol map and looks Latin-1 up in its private area. */
    private static IntUnaryOperator characters(Sfnt sfnt) {
        Cmap symbols = Cmap.read(sfnt, 3, 0);
        if (symbols != null) {
            return code -> symbols.glyph(code <= 0xFF && symbols.glyph(code) == 0 ? SYMBOL_AREA + code : code);
        }
        Cmap unicode = Cmap.unicode(sfnt);
        if (unicode != null) {
            return unicode::glyph;
        }
        Cmap macintosh = Cmap.read(sfnt, 1, 0);
        if (macintosh != null) {
            return code -> code < 0x80 ? macintosh.glyph(code) : 0;
        }
        throw new PdfException(PdfException.Kind.FONT, Message.of("font.no-character-map"));
    }

    private static Metrics metrics(Sfnt sfnt, IntUnaryOperator characters, Glyphs glyphs) {
        double em = sfnt.unitsPerEm();
        FontTable os2 = sfnt.table("OS/2");
        FontTable horizontal = sfnt.table("hhea");
        int top = sfnt.table("head").s16(42);
        int bottom = sfnt.table("head").s16(38);
        boolean typographic = (optional(os2, 62) & USE_TYPO_METRICS) != 0 || horizontal.s16(4) <= 0;
        int ascent = typographic ? optional(os2, 68) : horizontal.s16(4);
        int descent = typographic ? optional(os2, 70) : horizontal.s16(6);
        int capHeight = optional(os2, 0) >= 2 ? optional(os2, 88) : 0;
        return new Metrics(
                (ascent > 0 ? ascent : top) / em,
                -Math.abs(ascent > 0 ? descent : bottom) / em,
                capHeight > 0 ? capHeight / em : Face.height('H', characters, glyphs),
                top / em,
                bottom / em);
    }

    private static Traits traits(Sfnt sfnt, String name) {
        FontTable os2 = sfnt.table("OS/2");
        int style = optional(sfnt.table("head"), 44);
        int panose = optional(os2, 32);
        boolean serif = panose >= 0x202 && panose <= 0x20A && !name.contains("Sans");
        boolean mono = optional(sfnt.table("post"), 14) != 0;
        return new Traits(
                mono ? Traits.Family.MONO : serif ? Traits.Family.SERIF : Traits.Family.SANS,
                (style & 1) != 0 || optional(os2, 4) >= SEMIBOLD,
                (style & 2) != 0 || (optional(os2, 62) & 1) != 0);
    }

    /** Returns a signed word from a table that may be missing or of an earlier, shorter version. */
    private static int optional(FontTable table, int at) {
        return at + 2 <= table.length() ? table.s16(at) : 0;
    }
}
