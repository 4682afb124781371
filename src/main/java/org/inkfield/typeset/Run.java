package org.inkfield.typeset;

import org.inkfield.font.FileFont;
import org.inkfield.font.Font;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** The part of a line that is in one span, font and direction. Its glyphs are numbered from left to right. */
public final class Run {
    private final ShapedText text;
    private final ShapedRun shapedRun;
    private final int start;
    private final int end;
    private final int firstGlyph;
    private final double size;
    private final double emWidth;
    private final double x;
    private final double width;
    private final double[] pens;

    Run(Line line, ShapedRun shapedRun, double x) {
        this.shapedRun = shapedRun;
        this.x = x;
        text = line.text;
        size = text.spans.get(shapedRun.span()).size() * line.scale;
        emWidth = size * text.widening;
        boolean added = isAddedHyphen();
        start = added ? line.end() : Math.max(shapedRun.start(), line.start());
        end = added ? line.end() : Math.min(shapedRun.end(), line.range.inkEnd());
        GlyphSequence glyphs = shapedRun.glyphs();
        firstGlyph = added || start == shapedRun.start() ? 0 : glyphs.firstFrom(start);
        int endGlyph = added || end == shapedRun.end() ? glyphs.count() : glyphs.firstFrom(end);
        pens = new double[shapedRun.font() == PlaceholderFont.GAP ? 0 : endGlyph - firstGlyph];
        double pen = shapedRun.font() == PlaceholderFont.GAP ? emWidth : 0;
        for (int i = 0; i < pens.length; i++) {
            int glyph = logical(i);
            int next = shapedRun.sourceAt(glyph + 1);
            double stretch = added || next == glyphs.source(glyph) ? 0 : line.stretchAt(next);
            pens[i] = x + pen + (isRightToLeft() ? stretch : 0);
            pen += glyphs.advance(glyph) * emWidth + stretch;
        }
        width = pen;
    }

    /** Returns the index of the span that the run came from. */
    public int span() {
        return shapedRun.span();
    }

    /** Returns whether this is the hyphen that ends a divided word, which takes up none of the line's text. */
    public boolean isAddedHyphen() {
        return shapedRun.source() != text.source;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public Font font() {
        return shapedRun.font();
    }

    public double size() {
        return size;
    }

    /** Returns the width of an em, which is the size unless the text is condensed or widened. */
    public double emWidth() {
        return emWidth;
    }

    /** Returns the left edge, from the line's origin. */
    public double x() {
        return x;
    }

    public double width() {
        return width;
    }

    public boolean isRightToLeft() {
        return shapedRun.isRightToLeft();
    }

    public int glyphCount() {
        return pens.length;
    }

    public int glyph(int index) {
        return shapedRun.glyphs().glyph(logical(index));
    }

    /** Returns where the pen is when a glyph's turn comes, from the line's origin. */
    public double penX(int index) {
        return pens[index];
    }

    /** Returns how far a glyph moves the pen, with kerning and without justification. */
    public double advance(int index) {
        return shapedRun.glyphs().advance(logical(index)) * emWidth;
    }

    /** Returns where a glyph is drawn, from the line's origin. */
    public double glyphX(int index) {
        double slant = font() instanceof FileFont file ? file.slant() : 0;
        return pens[index]
                + shapedRun.glyphs().offsetX(logical(index)) * emWidth
                + slant * text.widening * glyphY(index);
    }

    public double glyphY(int index) {
        return shapedRun.glyphs().offsetY(logical(index)) * size;
    }

    /** Returns the glyph after those that shaping made from the same characters as this one. */
    public int clusterEnd(int index) {
        int next = index + 1;
        while (next < glyphCount() && source(next) == source(index)) {
            next++;
        }
        return next;
    }

    /** Returns those characters, with their joiners and selectors and without invisible ones that stand alone. */
    public String clusterText(int index) {
        SourceText from = shapedRun.source();
        int until = shapedRun.sourceAt(shapedRun.glyphs().clusterEnd(logical(index)));
        var characters = new StringBuilder(until - source(index));
        for (int at = source(index); at < until; ) {
            int codePoint = Character.codePointAt(from.shown, at, until);
            if (!CharacterKinds.isInvisible(codePoint)
                    || !(from.startsCluster(at) || codePoint == CharacterKinds.ZERO_WIDTH_SPACE)) {
                characters.appendCodePoint(codePoint);
            }
            at += Character.charCount(codePoint);
        }
        return characters.toString();
    }

    /** Returns whether a glyph is the mirror image of its character, as a bracket is in right-to-left text. */
    public boolean isMirrored(int index) {
        int typed = shapedRun.source().codePointAt(source(index));
        return isRightToLeft() && BidiLevels.mirrored(typed) != typed;
    }

    /** Refuses the text if a character anywhere in it has no font. */
    public void requireGlyphs() {
        text.requireGlyphs();
    }

    /** Hands every glyph's outline to a pen, with the line's origin at a point and y upwards. */
    public void trace(double originX, double originY, Outline.Pen pen) {
        for (int i = 0; i < glyphCount(); i++) {
            Outline outline = font().outline(glyph(i));
            (outline != null ? outline : substitute(i))
                    .trace(new Matrix(emWidth, 0, 0, size, originX + glyphX(i), originY + glyphY(i)), pen);
        }
    }

    /** A font without a program is shown as readers show it: in a look-alike, fitted to its widths. */
    private Outline substitute(int index) {
        int character = UnshapedGlyphs.character(shapedRun.source(), source(index), shapedRun.end());
        Font standIn = FontLibrary.bundled().substitute(font().traits(), character);
        int glyph = standIn == null ? -1 : standIn.glyph(character);
        Outline outline = standIn == null || glyph < 0 ? null : standIn.outline(glyph);
        if (standIn == null || outline == null || standIn.advance(glyph) <= 0) {
            return Outline.EMPTY;
        }
        return outline.transformed(Matrix.scaling(font().advance(glyph(index)) / standIn.advance(glyph), 1));
    }

    /** Widens the left, bottom, right and top edges around this run's ink. A batch does so for millions of glyphs. */
    void addInk(double[] edges) {
        Font font = font();
        GlyphSequence glyphs = shapedRun.glyphs();
        double slant = font instanceof FileFont file ? file.slant() : 0;
        for (int i = 0; i < pens.length; i++) {
            int glyph = logical(i);
            Box ink = font.ink(glyphs.glyph(glyph));
            if (ink.width() > 0 || ink.height() > 0) {
                double rise = glyphs.offsetY(glyph) * size;
                double left = pens[i] + (glyphs.offsetX(glyph) + ink.x()) * emWidth + slant * text.widening * rise;
                double bottom = rise + ink.y() * size;
                double right = left + ink.width() * emWidth;
                double top = bottom + ink.height() * size;
                edges[0] = left < edges[0] ? left : edges[0];
                edges[1] = bottom < edges[1] ? bottom : edges[1];
                edges[2] = right > edges[2] ? right : edges[2];
                edges[3] = top > edges[3] ? top : edges[3];
            }
        }
    }

    private int source(int index) {
        return shapedRun.glyphs().source(logical(index));
    }

    private int logical(int index) {
        return firstGlyph + (isRightToLeft() ? pens.length - 1 - index : index);
    }
}
