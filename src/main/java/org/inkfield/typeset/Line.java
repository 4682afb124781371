package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.inkfield.font.Metrics;
import org.inkfield.geometry.Box;
import org.inkfield.object.Outline;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;

/** Positioned glyphs in points, from the left end of the baseline with y upwards. It is immutable. */
public final class Line {
    /** The least space, in em, between the ink of two lines in a tall script. */
    private static final double INK_GAP = 0.05;

    final ShapedText text;
    final LineRange range;
    final double scale;

    /** What justification adds at each place that stretches. */
    private final double stretch;

    private final List<Run> runs;
    private final double width;

    Line(ShapedText text, LineRange range, double scale, double stretch) {
        this.text = text;
        this.range = range;
        this.scale = scale;
        this.stretch = stretch;
        List<ShapedRun> shapedRuns = shapedRuns();
        List<Run> placed = new ArrayList<>(shapedRuns.size());
        double x = 0;
        for (ShapedRun shapedRun : shapedRuns) {
            var run = new Run(this, shapedRun, x);
            placed.add(run);
            x += run.width();
        }
        runs = Collections.unmodifiableList(placed);
        width = x;
    }

    private List<ShapedRun> shapedRuns() {
        if (range.inkEnd() == range.start()) {
            return List.of();
        }
        int first = text.shapedRunAt(range.start());
        int last = text.shapedRunAt(range.inkEnd() - 1);
        ShapedRun hyphen = range.endsParagraph()
                ? null
                : range.isDivided()
                        ? text.breaker().dividingHyphen(range.end())
                        : text.breaker().hyphen(range.end());
        if (first == last && hyphen == null) {
            return List.of(text.shapedRuns.get(first));
        }
        List<ShapedRun> shapedRuns = new ArrayList<>(text.shapedRuns.subList(first, last + 1));
        if (hyphen != null) {
            shapedRuns.add(hyphen);
        }
        byte[] levels = new byte[shapedRuns.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) shapedRuns.get(i).level();
        }
        return inVisualOrder(shapedRuns, levels);
    }

    static <T> List<T> inVisualOrder(List<T> items, byte[] levels) {
        for (byte level : levels) {
            if (level != 0) {
                List<T> ordered = new ArrayList<>(items.size());
                for (int index : BidiLevels.visualOrder(Arrays.copyOf(levels, items.size()))) {
                    ordered.add(items.get(index));
                }
                return ordered;
            }
        }
        return items;
    }

    /** Returns the line's first index in the whole text. */
    public int start() {
        return range.start();
    }

    /** Returns the index after the line, with the spaces that hang at its end and without its line break. */
    public int end() {
        return range.end();
    }

    /** Returns the width without the spaces that hang at the end. */
    public double width() {
        return width;
    }

    /** Returns the greatest ascent among the line's fonts and its spans' primary ones, or of ink that goes beyond. */
    public double ascent() {
        return reach(true);
    }

    /** Returns the lowest descent among the same fonts, which is negative. */
    public double descent() {
        return 0 - reach(false);
    }

    private double reach(boolean upwards) {
        if (runs.isEmpty()) {
            int shapedRun = text.shapedRunAt(start());
            return reach(
                    text.spans.get(
                            shapedRun < 0 ? 0 : text.shapedRuns.get(shapedRun).span()),
                    upwards);
        }
        double reach = !mayBeTall() ? 0 : Math.max(0, upwards ? ink().top() : -ink().y());
        for (Run run : runs) {
            reach = Math.max(reach, reach(text.spans.get(run.span()), upwards));
            reach = Math.max(reach, reach(run.font().metrics(), upwards) * run.size());
        }
        return reach;
    }

    private double reach(Span span, boolean upwards) {
        return span.isGap() ? 0 : reach(span.chain().primary().metrics(), upwards) * span.size() * scale;
    }

    private static double reach(Metrics metrics, boolean upwards) {
        return upwards ? metrics.ascent() : -metrics.descent();
    }

    /** Returns the box around the ink, which has no area where there is none. */
    public Box ink() {
        double[] edges = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Run run : runs) {
            run.addInk(edges);
        }
        return edges[0] > edges[2]
                ? new Box(0, 0, 0, 0)
                : new Box(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]);
    }

    /** Returns whether any glyph comes from a font other than its chain's primary one. */
    public boolean usesFallback() {
        for (Run run : runs) {
            if (run.glyphCount() > 0
                    && !run.font().equals(text.spans.get(run.span()).chain().primary())) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether its ink must be measured, since it has more than plain letters in the primary font. */
    public boolean mayBeTall() {
        for (int i = start(); i < range.inkEnd(); i++) {
            if (CharacterKinds.mayBeTall(text.source.shown[i])) {
                return true;
            }
        }
        return usesFallback();
    }

    /** Returns the distance from the baseline above: the usual one, or as much as keeps the ink of the two apart. */
    public double distanceBelow(Line above, double usual, double size) {
        return mayBeTall() || above.mayBeTall()
                ? Math.max(
                        usual,
                        Math.max(0, ink().top()) - Math.min(0, above.ink().y()) + INK_GAP * size)
                : usual;
    }

    /** Returns the warnings of the whole text that the line is from. */
    public List<Warning> warnings() {
        return text.warnings();
    }

    /** Returns the paragraph's base direction. */
    public boolean rightToLeft() {
        return text.source.isRightToLeftParagraph(start());
    }

    public boolean endsParagraph() {
        return range.endsParagraph();
    }

    /** Returns the line spread to a width, or as it is if it ends a paragraph or has nowhere to stretch. */
    public Line justified(double toWidth) {
        int places = 0;
        for (int i = start() + 1; !endsParagraph() && i < range.inkEnd(); i++) {
            places += text.breaker().stretchesAt(i) ? 1 : 0;
        }
        return places == 0 || (toWidth <= width && !range.mayShrink())
                ? this
                : new Line(text, range, scale, stretch + (toWidth - width) / places);
    }

    /** Returns the room that justification adds after the cluster that ends at an index. */
    double stretchAt(int index) {
        return stretch != 0
                        && index > start()
                        && index < range.inkEnd()
                        && text.breaker().stretchesAt(index)
                ? stretch
                : 0;
    }

    /** Returns how far from the left edge of a box the line starts. */
    public double offset(Align align, double boxWidth) {
        if (align == Align.CENTER) {
            return (boxWidth - width) / 2;
        }
        return align == Align.RIGHT || (align != Align.LEFT && rightToLeft()) ? boxWidth - width : 0;
    }

    /** Returns the stretches in one span, font and direction, from left to right, without hanging spaces. */
    public List<Run> runs() {
        return runs;
    }

    /** Returns the grapheme clusters from left to right, hanging spaces included. */
    public List<Cluster> clusters() {
        return LineClusters.of(this);
    }

    /** Hands every glyph's outline to a pen, with the line's origin at a point and y upwards. */
    public void trace(double x, double y, Outline.Pen pen) {
        for (Run run : runs) {
            run.trace(x, y, pen);
        }
    }
}
