package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A line's glyphs in logical order, with a space between each two words. */
final class Line {
    final List<PlacedGlyph> marks;
    final boolean isRightToLeft;

    /** A glyph on the main baseline, in the size of most of the line. */
    final PlacedGlyph main;

    private Line(List<PlacedGlyph> marks, boolean isRightToLeft) {
        this.marks = marks;
        this.isRightToLeft = isRightToLeft;
        // A majority vote, in one pass.
        PlacedGlyph leader = marks.get(0);
        int lead = 0;
        for (PlacedGlyph mark : marks) {
            leader = lead == 0 ? mark : leader;
            lead += mark.setting.size == leader.setting.size ? 1 : -1;
        }
        main = leader;
    }

    /** Arranges the rows that are not blank. */
    static List<Line> of(List<List<Chunk>> rows, List<PlacedGlyph> pageMarks, double wordGap) {
        List<Line> lines = new ArrayList<>();
        LineDirections directions = null;
        for (List<Chunk> row : rows) {
            List<PlacedGlyph> marks = OutOfOrderGlyphs.inPlace(row);
            boolean isBidirectional = hasRightToLeft(marks);
            if (isBidirectional) {
                marks = fromLeft(marks);
            }
            marks = Gaps.spaced(marks, wordGap);
            int rank = 0;
            for (PlacedGlyph mark : marks) {
                mark.rank = mark.isSpace() ? rank : rank++;
            }
            if (isBidirectional) {
                directions = directions == null ? new LineDirections(pageMarks) : directions;
                boolean isRightToLeft = directions.isRightToLeft(marks);
                lines.add(new Line(new LogicalOrder(marks, isRightToLeft).marks(), isRightToLeft));
            } else if (!marks.isEmpty()) {
                lines.add(new Line(marks, false));
            }
        }
        return lines;
    }

    private static boolean hasRightToLeft(List<PlacedGlyph> marks) {
        for (PlacedGlyph mark : marks) {
            if (Characters.isRightToLeft(mark.text)) {
                return true;
            }
        }
        return false;
    }

    /** Producers show right-to-left text from either end. Glyphs shown from the left keep their order if they overlap. */
    private static List<PlacedGlyph> fromLeft(List<PlacedGlyph> marks) {
        StringStyle axes = marks.get(0).setting;
        List<List<PlacedGlyph>> stretches = new ArrayList<>();
        PlacedGlyph last = null;
        for (PlacedGlyph mark : marks) {
            double gap = last == null ? Double.MAX_VALUE : last.gapTo(mark);
            // Kerning makes glyphs that are shown from the right overlap too.
            boolean isBehind = last != null
                    && gap < 0
                    && last.offsetOf(mark) + mark.length < Math.max(0.05 * axes.em, mark.length / 2);
            if (gap > 0.1 * axes.em || (isBehind && mark.length > 0)) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(mark);
            last = mark;
        }
        stretches.sort(Comparator.comparingDouble(stretch -> axes.along(stretch.get(0).x, stretch.get(0).y)));
        List<PlacedGlyph> sorted = new ArrayList<>();
        stretches.forEach(sorted::addAll);
        return sorted;
    }

    PlacedGlyph first() {
        return marks.get(0);
    }

    PlacedGlyph last() {
        return marks.get(marks.size() - 1);
    }

    /** Returns where reading starts, along some axes and growing in the direction of reading. */
    double start(StringStyle axes) {
        return edge(first(), axes, isRightToLeft);
    }

    double end(StringStyle axes) {
        return edge(last(), axes, !isRightToLeft);
    }

    private double edge(PlacedGlyph mark, StringStyle axes, boolean isRightEdge) {
        double position = axes.along(mark.x, mark.y) + (isRightEdge ? mark.length : 0);
        return isRightToLeft ? -position : position;
    }

    /** Returns the first word, or its first few characters. */
    String firstWord() {
        var word = new StringBuilder();
        for (int i = 0; i < Math.min(marks.size(), 12) && !marks.get(i).isSpace(); i++) {
            word.append(marks.get(i).text);
        }
        return word.toString();
    }
}
