package org.inkfield.text.layout;

import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.reading.Glyph;

/** A glyph or a space on the display. It changes only while its page is being arranged. */
final class PlacedGlyph implements Glyph {
    /** A small letter's middle lies this far above the baseline, in em. */
    private static final double MIDDLE = 0.3;

    private static final double TOP_OF_IDEOGRAPH = 0.88;

    final StringStyle style;
    final CodedGlyph coded;
    double x;
    double y;

    /** The advance in points, without character and word spacing. */
    double length;

    String text;
    boolean isMapped;

    /** Whether the page itself says that the text is this, so that no accent is to be made of it. */
    boolean isActual;

    boolean isRightToLeft;

    /** Where the text starts in the page's. */
    int index;

    /** The place from the left among the glyphs of its line. */
    int rank;

    PlacedGlyph(StringStyle style, CodedGlyph coded, double x, double y) {
        this.style = style;
        this.coded = coded;
        double advance = coded.advance() * (style.isVertical ? -style.scale : style.scale);
        this.x = x + Math.min(0, advance) * style.alongX;
        this.y = y + Math.min(0, advance) * style.alongY;
        length = Math.abs(advance);
        text = coded.text();
        isMapped = coded.isMapped();
    }

    /** Returns a space that the page does not show, just after this glyph. */
    PlacedGlyph space() {
        var space = new PlacedGlyph(style, coded, x + length * style.alongX, y + length * style.alongY);
        space.length = 0;
        space.text = " ";
        return space;
    }

    /** Returns this glyph in the same place, but as part of a row if it was in a column, or the other way round. */
    PlacedGlyph turned() {
        var other = new StringStyle(style.run, !style.isVertical);
        Matrix placement = style.run.placement(coded, x, y);
        Point start = other.isVertical ? placement.apply(coded.width() / 2, TOP_OF_IDEOGRAPH) : placement.apply(0, 0);
        var turned = new PlacedGlyph(other, coded, 0, 0);
        turned.x = start.x();
        turned.y = start.y();
        turned.length = other.isVertical ? other.em : Math.abs(coded.width()) * other.scale;
        turned.text = text;
        turned.isMapped = isMapped;
        return turned;
    }

    boolean isSpace() {
        return text.length() == 1 && text.charAt(0) == ' ';
    }

    /** Returns how far another glyph starts beyond the start of this one. */
    double offsetOf(PlacedGlyph other) {
        return style.along(other.x - x, other.y - y);
    }

    /** Returns how far another glyph starts beyond the end of this one. */
    double gapTo(PlacedGlyph other) {
        return offsetOf(other) - length;
    }

    /** Returns how far another glyph's baseline lies above this one's. */
    double riseOf(PlacedGlyph other) {
        return style.across(other.x - x, other.y - y);
    }

    /** Lengthens this glyph along its baseline until it covers another. */
    void stretchOver(PlacedGlyph other) {
        double start = Math.min(0, offsetOf(other));
        length = Math.max(length, offsetOf(other) + other.length) - start;
        x += start * style.alongX;
        y += start * style.alongY;
    }

    Point middle() {
        double height = style.isVertical ? 0 : MIDDLE;
        return new Point(
                x + length / 2 * style.alongX + height * style.upX, y + length / 2 * style.alongY + height * style.upY);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Box box() {
        StringStyle s = style;
        double dx = length * s.alongX;
        double dy = length * s.alongY;
        double height = s.ascent - s.descent;
        return new Box(
                x + Math.min(0, dx) + Math.min(s.ascent * s.upX, s.descent * s.upX),
                y + Math.min(0, dy) + Math.min(s.ascent * s.upY, s.descent * s.upY),
                Math.abs(dx) + Math.abs(height * s.upX),
                Math.abs(dy) + Math.abs(height * s.upY));
    }

    @Override
    public String font() {
        return style.font.name();
    }

    @Override
    public double size() {
        return style.size;
    }

    @Override
    public double angle() {
        return style.angle();
    }

    @Override
    public Point origin() {
        return new Point(x, y);
    }

    @Override
    public int code() {
        return coded.code();
    }

    @Override
    public boolean isMapped() {
        return isMapped;
    }

    @Override
    public String toString() {
        return text;
    }
}
