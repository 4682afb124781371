package org.inkfield.text.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inkfield.geometry.Box;
import org.inkfield.reading.TextPart;

/** A word, a line or a paragraph: some of a page's glyphs and the stretch of its text that they make. */
abstract class GlyphRange implements TextPart {
    /** In logical order, without spaces. */
    final List<PlacedGlyph> glyphs;

    private final String pageText;

    GlyphRange(List<PlacedGlyph> glyphs, String pageText) {
        this.glyphs = glyphs;
        this.pageText = pageText;
    }

    static Box around(List<PlacedGlyph> glyphs) {
        Box box = glyphs.get(0).box();
        for (int i = 1; i < glyphs.size(); i++) {
            box = box.union(glyphs.get(i).box());
        }
        return box;
    }

    @Override
    public final String text() {
        PlacedGlyph last = glyphs.get(glyphs.size() - 1);
        return pageText.substring(glyphs.get(0).index, last.index + last.text.length());
    }

    @Override
    public final Box box() {
        return around(glyphs);
    }

    @Override
    public final String font() {
        return commonest(PlacedGlyph::font);
    }

    @Override
    public final double size() {
        return commonest(PlacedGlyph::size);
    }

    @Override
    public final double angle() {
        return glyphs.get(0).angle();
    }

    private <T> T commonest(Function<PlacedGlyph, T> property) {
        Map<T, Integer> counts = new HashMap<>();
        T commonest = property.apply(glyphs.get(0));
        int most = 0;
        for (PlacedGlyph glyph : glyphs) {
            T value = property.apply(glyph);
            int count = counts.merge(value, 1, Integer::sum);
            if (count > most) {
                most = count;
                commonest = value;
            }
        }
        return commonest;
    }

    @Override
    public final String toString() {
        return text();
    }
}
