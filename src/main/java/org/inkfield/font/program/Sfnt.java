package org.inkfield.font.program;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** The tables of a TrueType or OpenType font, or of one face in a collection. ISO/IEC 14496-22, 4.5 and 4.6. */
public final class Sfnt {
    private static final int TRUETYPE = 0x00010000;
    private static final int APPLE_TRUETYPE = 0x74727565;
    private static final int OPENTYPE = 0x4F54544F;
    private static final int COLLECTION = 0x74746366;
    private static final long PADDING = 3;

    private final Map<String, FontTable> tables;
    private final boolean truncated;

    private Sfnt(Map<String, FontTable> tables, boolean truncated) {
        this.tables = tables;
        this.truncated = truncated;
    }

    /** Returns whether the bytes start as such a font does. */
    public static boolean recognises(ByteBuffer data) {
        int tag = data.remaining() < 4 ? 0 : FontTable.of(data).s32(0);
        return tag == TRUETYPE || tag == APPLE_TRUETYPE || tag == OPENTYPE || tag == COLLECTION;
    }

    /** Reads the directory. A table that runs past the end of the data is cut short, as PDF readers cut it. */
    public static Sfnt read(ByteBuffer data, int face) {
        FontTable file = FontTable.of(data);
        FontTable directory = file.s32(0) == COLLECTION ? file.from(file.s32(12 + 4 * face)) : file;
        Map<String, FontTable> tables = new HashMap<>();
        int end = Math.min(12 + 16 * directory.u16(4), directory.length() - 15);
        boolean truncated = false;
        for (int at = 12; at < end; at += 16) {
            int offset = directory.s32(at + 8);
            long length = Integer.toUnsignedLong(directory.s32(at + 12));
            truncated |= offset + length > file.length() + PADDING;
            if (offset >= 0 && offset <= file.length()) {
                tables.putIfAbsent(
                        new String(directory.bytes(at, 4), StandardCharsets.ISO_8859_1),
                        file.slice(offset, (int) Math.min(length, file.length() - offset)));
            }
        }
        return new Sfnt(tables, truncated);
    }

    /** Returns whether the data ends before a table does. */
    public boolean isTruncated() {
        return truncated;
    }

    /** Returns the table with a four-letter tag, or an empty one. */
    public FontTable table(String tag) {
        return tables.getOrDefault(tag, FontTable.EMPTY);
    }

    public boolean has(String tag) {
        return !table(tag).isEmpty();
    }

    FontTable required(String tag) {
        if (!has(tag)) {
            throw new PdfException(
                    PdfException.Kind.FONT, Message.of("font.missing-table").with("table", tag.strip()));
        }
        return table(tag);
    }

    public int unitsPerEm() {
        int units = required("head").u16(18);
        if (units < 16 || units > 16384) {
            throw FontDamage.table();
        }
        return units;
    }

    /** Returns a glyph's advance in font units; glyphs beyond the table share its last entry. */
    public int advance(int glyph) {
        FontTable metrics = table("hmtx");
        int count = Math.min(required("hhea").u16(34), metrics.length() / 4);
        return count == 0 ? 0 : metrics.u16(4 * Math.min(glyph, count - 1));
    }

    /** Returns a glyph's left side bearing in font units, or the fallback where the table has none for it. */
    public int leftBearing(int glyph, int fallback) {
        FontTable metrics = table("hmtx");
        int count = required("hhea").u16(34);
        int at = glyph < count ? 4 * glyph + 2 : 2 * (count + glyph);
        return at + 2 <= metrics.length() ? metrics.s16(at) : fallback;
    }

    /** Returns an entry of the naming table, in English where there is a choice, or an empty string. */
    public String name(int id) {
        FontTable names = table("name");
        String found = "";
        int end = names.length() < 6 ? 0 : Math.min(6 + 12 * names.u16(2), names.length() - 11);
        for (int at = 6; at < end; at += 12) {
            int offset = names.u16(4) + names.u16(at + 10);
            int length = names.u16(at + 8);
            boolean wanted = names.u16(at + 6) == id && (found.isEmpty() || names.u16(at + 4) == 0x409);
            if (wanted && offset + length <= names.length()) {
                boolean macintosh = names.u16(at) == 1;
                found = new String(
                        names.bytes(offset, length),
                        macintosh ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
            }
        }
        return found;
    }
}
