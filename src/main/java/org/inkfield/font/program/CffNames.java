package org.inkfield.font.program;

import java.nio.charset.StandardCharsets;
import org.apache.fontbox.cff.CFFExpertCharset;
import org.apache.fontbox.cff.CFFExpertEncoding;
import org.apache.fontbox.cff.CFFExpertSubsetCharset;
import org.apache.fontbox.cff.CFFStandardEncoding;
import org.apache.fontbox.cff.CFFStandardString;

/** What a CFF font calls its glyphs: its charset and built-in encoding. Adobe Technical Note 5176, 12 and 13. */
final class CffNames {
    private static final int STANDARD_STRINGS = 391;
    private static final int EXPERT_GLYPHS = 166;
    private static final int EXPERT_SUBSET_GLYPHS = 87;
    private static final int HAS_SUPPLEMENT = 0x80;

    private final FontTable font;
    private final CffIndex strings;
    private final int encodingAt;
    /** Each glyph's string number or CID. */
    private final int[] ids;

    CffNames(FontTable font, CffDictionary top, CffIndex strings, int count) {
        this.font = font;
        this.strings = strings;
        encodingAt = top.integer(CffDictionary.ENCODING);
        ids = new int[count];
        int charsetAt = top.integer(CffDictionary.CHARSET);
        if (charsetAt > 2) {
            readCharset(charsetAt);
        } else {
            for (int glyph = 0; glyph < count; glyph++) {
                ids[glyph] = charsetAt == 0 || top.has(CffDictionary.REGISTRY) ? glyph : expertId(charsetAt, glyph);
            }
        }
    }

    private static int expertId(int charset, int glyph) {
        if (charset == 1) {
            return glyph < EXPERT_GLYPHS ? CFFExpertCharset.getInstance().getSIDForGID(glyph) : 0;
        }
        return glyph < EXPERT_SUBSET_GLYPHS
                ? CFFExpertSubsetCharset.getInstance().getSIDForGID(glyph)
                : 0;
    }

    int id(int glyph) {
        return glyph >= 0 && glyph < ids.length ? ids[glyph] : 0;
    }

    String name(int glyph) {
        int id = id(glyph);
        if (id < STANDARD_STRINGS) {
            return CFFStandardString.getName(id);
        }
        if (id - STANDARD_STRINGS >= strings.count()) {
            return "";
        }
        FontTable name = strings.get(id - STANDARD_STRINGS);
        return new String(name.bytes(0, name.length()), StandardCharsets.ISO_8859_1);
    }

    int glyphOfStandardCode(int code) {
        return glyphNamed(CFFStandardEncoding.getInstance().getName(code));
    }

    int glyphOfCode(int code) {
        if (encodingAt <= 1) {
            return encodingAt == 1
                    ? glyphNamed(CFFExpertEncoding.getInstance().getName(code))
                    : glyphOfStandardCode(code);
        }
        int format = font.u8(encodingAt);
        int at = encodingAt + 2;
        int glyph = 1;
        for (int left = font.u8(encodingAt + 1); left > 0; left--) {
            int first = font.u8(at++);
            int more = (format & ~HAS_SUPPLEMENT) == 0 ? 0 : font.u8(at++);
            if (code >= first && code <= first + more) {
                return glyph + code - first < ids.length ? glyph + code - first : 0;
            }
            glyph += more + 1;
        }
        for (int left = (format & HAS_SUPPLEMENT) == 0 ? 0 : font.u8(at++); left > 0; left--, at += 3) {
            if (font.u8(at) == code) {
                return glyphWithId(font.u16(at + 1));
            }
        }
        return 0;
    }

    private int glyphWithId(int id) {
        for (int glyph = 0; glyph < ids.length; glyph++) {
            if (ids[glyph] == id) {
                return glyph;
            }
        }
        return 0;
    }

    private int glyphNamed(String name) {
        for (int glyph = 0; glyph < ids.length; glyph++) {
            if (name(glyph).equals(name)) {
                return glyph;
            }
        }
        return 0;
    }

    private void readCharset(int start) {
        int format = font.u8(start);
        int at = start + 1;
        for (int glyph = 1; glyph < ids.length; at += 2 + Math.min(format, 2)) {
            int first = font.u16(at);
            int more = format == 0 ? 0 : format == 1 ? font.u8(at + 2) : font.u16(at + 2);
            for (int i = 0; i <= more && glyph < ids.length; i++) {
                ids[glyph++] = first + i;
            }
        }
    }
}
