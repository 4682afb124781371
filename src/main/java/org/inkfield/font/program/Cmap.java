package org.inkfield.font.program;

import org.jspecify.annotations.Nullable;

/** One subtable of a font's map from character codes to glyphs. ISO/IEC 14496-22, 5.2.2. */
public final class Cmap {
    /** The platforms and encodings that mean Unicode, in the order in which HarfBuzz prefers them. */
    private static final int[][] UNICODE = {{3, 10}, {0, 6}, {0, 4}, {3, 1}, {0, 3}, {0, 2}, {0, 1}, {0, 0}};

    private final FontTable table;
    private final int format;

    private Cmap(FontTable table) {
        this.table = table;
        format = table.u16(0);
    }

    /** Receives a code and its glyph. */
    public interface Visitor {
        void visit(int code, int glyph);
    }

    /** Returns the font's subtable for a platform and an encoding, if it has one in a known format. */
    public static @Nullable Cmap read(Sfnt sfnt, int platform, int encoding) {
        FontTable cmap = sfnt.table("cmap");
        int end = cmap.length() < 4 ? 0 : Math.min(4 + 8 * cmap.u16(2), cmap.length() - 7);
        for (int at = 4; at < end; at += 8) {
            int offset = cmap.s32(at + 4);
            if (cmap.u16(at) == platform && cmap.u16(at + 2) == encoding && offset > 0 && offset < cmap.length() - 9) {
                int format = cmap.u16(offset);
                if (format == 0 || format == 4 || format == 6 || format == 12 || format == 13) {
                    return new Cmap(cmap.from(offset));
                }
            }
        }
        return null;
    }

    /** Returns the font's best subtable whose codes are Unicode. */
    public static @Nullable Cmap unicode(Sfnt sfnt) {
        for (int[] kind : UNICODE) {
            Cmap cmap = read(sfnt, kind[0], kind[1]);
            if (cmap != null) {
                return cmap;
            }
        }
        return null;
    }

    /** Returns a code's glyph, or 0. */
    public int glyph(int code) {
        if (code < 0) {
            return 0;
        }
        return switch (format) {
            case 0 -> code < 256 && 6 + code < table.length() ? table.u8(6 + code) : 0;
            case 4 -> inSegments(code);
            case 6 ->
                code >= table.u16(6) && code - table.u16(6) < table.u16(8) ? at(10 + 2 * (code - table.u16(6))) : 0;
            default -> inGroups(code);
        };
    }

    /** Visits each code that has a glyph, in rising order. */
    public void forEach(Visitor visitor) {
        if (format == 4) {
            int count = table.u16(6) / 2;
            int next = 0;
            for (int i = 0; i < count; i++) {
                next = visit(Math.max(next, table.u16(16 + 2 * (count + i))), table.u16(14 + 2 * i), visitor);
            }
        } else if (format >= 12) {
            int next = 0;
            for (int i = 0; i < groupCount(); i++) {
                next = visit(Math.max(next, table.s32(16 + 12 * i)), table.s32(20 + 12 * i), visitor);
            }
        } else if (format == 6) {
            visit(table.u16(6), table.u16(6) + table.u16(8) - 1, visitor);
        } else {
            visit(0, 255, visitor);
        }
    }

    /** Returns the code after the range, so that ranges which overlap cost nothing twice. */
    private int visit(int first, int last, Visitor visitor) {
        int code = first;
        for (; code <= Math.min(last, Character.MAX_CODE_POINT); code++) {
            int glyph = glyph(code);
            if (glyph != 0) {
                visitor.visit(code, glyph);
            }
        }
        return code;
    }

    private int inSegments(int code) {
        int count = table.u16(6) / 2;
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (table.u16(14 + 2 * middle) < code) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == count) {
            return 0;
        }
        int first = table.u16(16 + 2 * (count + low));
        if (code < first) {
            return 0;
        }
        int delta = table.u16(16 + 2 * (2 * count + low));
        int rangeAt = 16 + 2 * (3 * count + low);
        int range = table.u16(rangeAt);
        if (range == 0) {
            return (code + delta) & 0xFFFF;
        }
        int glyph = at(rangeAt + range + 2 * (code - first));
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
    }

    private int inGroups(int code) {
        int low = 0;
        int high = groupCount() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int first = table.s32(16 + 12 * middle);
            if (code < first) {
                high = middle - 1;
            } else if (code > table.s32(20 + 12 * middle)) {
                low = middle + 1;
            } else {
                int glyph = table.s32(24 + 12 * middle) + (format == 12 ? code - first : 0);
                return glyph > 0 && glyph <= 0xFFFF ? glyph : 0;
            }
        }
        return 0;
    }

    private int groupCount() {
        return Math.max(0, Math.min(table.s32(12), (table.length() - 16) / 12));
    }

    private int at(int offset) {
        return offset + 2 <= table.length() ? table.u16(offset) : 0;
    }
}
