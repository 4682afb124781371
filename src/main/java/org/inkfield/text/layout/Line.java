package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A line's glyphs in logical order, with a space between each two words. */
final class Line {
    final List<PlacedGlyph> glyphs;
    final boolean isRightToLeft;

    /** A glyph on the main baseline, in the size of most of the line. */
    final PlacedGlyph main;

    private Line(List<PlacedGlyph> glyphs, boolean isRightToLeft) {
        this.glyphs = glyphs;
        this.isRightToLeft = isRightToLeft;
        // A majority vote, in one pass.
        PlacedGlyph leader = glyphs.get(0);
        int lead = 0;
        for (PlacedGlyph glyph : glyphs) {
            leader = lead == 0 ? glyph : leader;
            lead += glyph.style.size == leader.style.size ? 1 : -1;
        }
        main = leader;
    }

    /** Arranges the lines of chunks that are not blank. */
    static List<Line> of(List<List<Chunk>> grouped, List<PlacedGlyph> pageGlyphs, double wordGap) {
        List<Line> lines = new ArrayList<>();
        LineDirections directions = null;
        for (List<Chunk> chunks : grouped) {
            List<PlacedGlyph> glyphs = OutOfOrderGlyphs.inPlace(chunks);
            boolean isBidirectional = hasRightToLeft(glyphs);
            if (isBidirectional) {
                glyphs = fromLeft(glyphs);
            }
            glyphs = WordGaps.spaced(glyphs, wordGap);
            int rank = 0;
            for (PlacedGlyph glyph : glyphs) {
                glyph.rank = glyph.isSpace() ? rank : rank++;
            }
            if (isBidirectional) {
                directions = directions == null ? new LineDirections(pageGlyphs) : directions;
                boolean isRightToLeft = directions.isRightToLeft(glyphs);
                lines.add(new Line(new LogicalOrder(glyphs, isRightToLeft).glyphs(), isRightToLeft));
            } else if (!glyphs.isEmpty()) {
                lines.add(new Line(glyphs, false));
            }
        }
        return lines;
    }

    private static boolean hasRightToLeft(List<PlacedGlyph> glyphs) {
        for (PlacedGlyph glyph : glyphs) {
            if (GlyphTexts.isRightToLeft(glyph.text)) {
                return true;
            }
        }
        return false;
    }

    /** Producers show right-to-left text from either end. Glyphs shown from the left keep their order if they overlap. */
    private static List<PlacedGlyph> fromLeft(List<PlacedGlyph> glyphs) {
        StringStyle axes = glyphs.get(0).style;
        List<List<PlacedGlyph>> stretches = new ArrayList<>();
        PlacedGlyph last = null;
        for (PlacedGlyph glyph : glyphs) {
            double gap = last == null ? Double.MAX_VALUE : last.gapTo(glyph);
            // Kerning makes glyphs that are shown from the right overlap too.
            boolean isBehind = last != null
                    && gap < 0
                    && last.offsetOf(glyph) + glyph.length < Math.max(0.05 * axes.em, glyph.length / 2);
            if (gap > 0.1 * axes.em || (isBehind && glyph.length > 0)) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(glyph);
            last = glyph;
        }
        stretches.sort(Comparator.comparingDouble(stretch -> axes.along(stretch.get(0).x, stretch.get(0).y)));
        List<PlacedGlyph> sorted = new ArrayList<>();
        stretches.forEach(sorted::addAll);
        return sorted;
    }

    PlacedGlyph first() {
        return glyphs.get(0);
    }

    PlacedGlyph last() {
        return glyphs.get(glyphs.size() - 1);
    }

    /** Returns where reading starts, along some axes and growing in the direction of reading. */
    double start(StringStyle axes) {
        return edge(first(), axes, isRightToLeft);
    }

    double end(StringStyle axes) {
        return edge(last(), axes, !isRightToLeft);
    }

    private double edge(PlacedGlyph glyph, StringStyle axes, boolean isRightEdge) {
        double position = axes.along(glyph.x, glyph.y) + (isRightEdge ? glyph.length : 0);
        return isRightToLeft ? -position : position;
    }

    /** Returns the first word, or its first few characters. */
    String firstWord() {
        var word = new StringBuilder();
        for (int i = 0; i < Math.min(glyphs.size(), 12) && !glyphs.get(i).isSpace(); i++) {
            word.append(glyphs.get(i).text);
        }
        return word.toString();
    }
}
