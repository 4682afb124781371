package org.inkfield.font.program;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.WGL4Names;
import org.inkfield.object.Outline;

/** The glyphs of a TrueType font; those of a variable font are its default instance. ISO/IEC 14496-22, 5.3. */
public final class TrueTypeGlyphs implements Glyphs {
    /** The bytes before a glyph's contours or components: its number of contours and its box. */
    public static final int HEADER = 10;

    private final Sfnt sfnt;
    private final FontTable locations;
    private final FontTable descriptions;
    private final boolean longLocations;
    private final int count;
    private final double unitsPerEm;

    public TrueTypeGlyphs(Sfnt sfnt) {
        this.sfnt = sfnt;
        locations = sfnt.required("loca");
        descriptions = sfnt.table("glyf");
        longLocations = sfnt.required("head").u16(50) != 0;
        count = sfnt.required("maxp").u16(4);
        unitsPerEm = sfnt.unitsPerEm();
    }

    public Sfnt sfnt() {
        return sfnt;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double advance(int glyph) {
        return sfnt.advance(glyph) / unitsPerEm;
    }

    @Override
    public Outline outline(int glyph) {
        return isEmpty(glyph) ? Outline.EMPTY : Contours.read(this, glyph).outline(shift(glyph), unitsPerEm);
    }

    /** Returns how far a glyph is drawn from where its points lie, so that its left edge meets its side bearing. */
    public int shift(int glyph) {
        int left = isEmpty(glyph) ? 0 : description(glyph).s16(2);
        return sfnt.leftBearing(glyph, left) - left;
    }

    /** Returns whether a glyph has no contours, without reading them. */
    public boolean isEmpty(int glyph) {
        return description(glyph).isEmpty();
    }

    /** Returns a glyph's entry in the glyf table, which is empty where it has no contours. */
    public FontTable description(int glyph) {
        if (glyph < 0 || glyph >= count || (glyph + 2) * (longLocations ? 4 : 2) > locations.length()) {
            return FontTable.EMPTY;
        }
        int start = location(glyph);
        if (start < 0 || start > descriptions.length() - HEADER) {
            return FontTable.EMPTY;
        }
        int end = Math.min(location(glyph + 1), descriptions.length());
        return end < start + HEADER || descriptions.s16(start) == 0
                ? FontTable.EMPTY
                : descriptions.slice(start, end - start);
    }

    /** Returns the glyphs' names from the post table, which may name none or only the first of them. */
    public List<String> postNames() {
        FontTable post = sfnt.table("post");
        int version = post.length() < 32 ? 0 : post.s32(0);
        if (version != 0x20000) {
            return version == 0x10000 ? List.of(WGL4Names.getAllNames()) : List.of();
        }
        List<String> known = new ArrayList<>(List.of(WGL4Names.getAllNames()));
        int named = post.u16(32);
        for (int at = 34 + 2 * named; at < post.length() && at + post.u8(at) < post.length(); at += 1 + post.u8(at)) {
            known.add(new String(post.bytes(at + 1, post.u8(at)), StandardCharsets.ISO_8859_1));
        }
        List<String> names = new ArrayList<>();
        for (int glyph = 0; glyph < named; glyph++) {
            int index = post.u16(34 + 2 * glyph);
            names.add(index < known.size() ? known.get(index) : "");
        }
        return names;
    }

    private int location(int glyph) {
        return longLocations ? locations.s32(4 * glyph) : 2 * locations.u16(2 * glyph);
    }
}
