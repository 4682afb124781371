package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.inkfield.font.FileFont;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Glyphs for a text, not yet broken into lines. It is immutable. A size multiplies each span's own. */
public final class ShapedText {
    final SourceText source;
    final List<Span> spans;
    final List<ShapedRun> shapedRuns;

    /** The factor of all widths. */
    final double widening;

    /** The width of the text before each index, at size 1. */
    private final double[] before;

    private final int firstMissing;
    private final List<Warning> ofVariants;
    private volatile @Nullable LineBreaker breaker;

    ShapedText(SourceText source, List<Span> spans, List<ShapedRun> shapedRuns, List<Warning> ofVariants) {
        this(source, spans, shapedRuns, ofVariants, 1);
    }

    private ShapedText(
            SourceText source,
            List<Span> spans,
            List<ShapedRun> shapedRuns,
            List<Warning> ofVariants,
            double widening) {
        this.widening = widening;
        this.ofVariants = ofVariants;
        this.source = source;
        this.spans = spans;
        this.shapedRuns = shapedRuns;
        before = new double[source.length() + 1];
        int missing = -1;
        for (ShapedRun shapedRun : shapedRuns) {
            measure(shapedRun);
            missing = missing < 0 ? firstMissing(shapedRun) : missing;
        }
        firstMissing = missing;
        for (int i = 1; i < before.length; i++) {
            before[i] += before[i - 1];
        }
    }

    private void measure(ShapedRun shapedRun) {
        GlyphSequence glyphs = shapedRun.glyphs();
        double size = spans.get(shapedRun.span()).size() * widening;
        for (int first = 0, next; first < glyphs.count(); first = next) {
            double width = 0;
            next = glyphs.clusterEnd(first);
            for (int i = first; i < next; i++) {
                width += glyphs.advance(i) * size;
            }
            int start = glyphs.source(first);
            int end = shapedRun.sourceAt(next);
            int shares = 0;
            for (int i = start; i < end; i++) {
                shares += takesShare(i, start) ? 1 : 0;
            }
            for (int i = start; i < end; i++) {
                before[i + 1] += takesShare(i, start) ? width / shares : 0;
            }
        }
    }

    /** The clusters of a ligature share its width, so that the caret can stand inside it. */
    private boolean takesShare(int index, int first) {
        return index == first
                || (source.startsCluster(index) && !CharacterKinds.isInvisible(source.codePointAt(index)));
    }

    /** HarfBuzz answers glyph 0, or one that is not there, where a font's map or rules are damaged. */
    private static int firstMissing(ShapedRun shapedRun) {
        GlyphSequence glyphs = shapedRun.glyphs();
        if (shapedRun.font() instanceof FileFont file) {
            for (int i = 0; i < glyphs.count(); i++) {
                if (glyphs.glyph(i) <= 0 || glyphs.glyph(i) >= file.glyphCount()) {
                    return glyphs.source(i);
                }
            }
        }
        return shapedRun.font() == PlaceholderFont.MISSING && glyphs.count() > 0 ? glyphs.source(0) : -1;
    }

    public String text() {
        return source.text;
    }

    /** Returns the width on one line at size 1. */
    public double width() {
        return before[source.length()];
    }

    /** Returns the width, at size 1, below which {@link #lines} must break inside a word. */
    public double widestWord() {
        return breaker().widestWord();
    }

    /** Returns the indexes in the words that are too wide for a line, at size 1. */
    public BitSet inWordsWiderThan(double width) {
        return breaker().inWordsWiderThan(width);
    }

    /** Returns warnings for characters that are not drawn, or not in the form asked for, without a place. */
    public List<Warning> warnings() {
        int control = source.firstControl();
        List<Warning> warnings = new ArrayList<>(ofVariants);
        if (control >= 0) {
            warnings.add(CharacterProblems.control(source.text.charAt(control)));
        }
        return warnings;
    }

    /** Returns this, or refuses the first character that no font has. The caller adds the place. */
    public ShapedText requireGlyphs() {
        if (firstMissing >= 0) {
            throw CharacterProblems.missing(source.codePointAt(firstMissing));
        }
        return this;
    }

    /**
     * Returns the text with room, in em, after each cluster, except in scripts whose letters may join, and with more
     * after each space. Then all of it is made wider by a factor.
     */
    public ShapedText spaced(double spacing, double wordSpacing, double factor) {
        List<ShapedRun> spaced = new ArrayList<>(shapedRuns.size());
        for (ShapedRun shapedRun : shapedRuns) {
            boolean mayJoin = false;
            for (int i = shapedRun.start(); i < shapedRun.end(); i++) {
                mayJoin |= CharacterKinds.needsShaping(source.codePointAt(i));
            }
            spaced.add(shapedRun.spaced(mayJoin ? 0 : spacing, wordSpacing));
        }
        return new ShapedText(source, spans, spaced, ofVariants, factor);
    }

    /** Returns all the text on one line, with spaces for its line breaks. No space hangs. */
    public Line line(double size) {
        return new Line(this, LineRange.of(0, source.length()), size, 0);
    }

    /** Returns at least one line: broken at line breaks, between words, and inside a word that is too wide. */
    public List<Line> lines(double size, double width) {
        List<Line> lines = new ArrayList<>();
        for (LineRange range : breaker().lines(width / size)) {
            lines.add(new Line(this, range, size, 0));
        }
        return lines;
    }

    /**
     * Returns lines whose breaks are chosen over each whole paragraph. Justified ones may be a little too wide until
     * {@link Line#justified} narrows their spaces.
     *
     * @param divisions the indexes at which a word may go on in the next line, after a hyphen
     */
    public List<Line> fittedLines(double width, BitSet divisions, boolean isJustified) {
        List<Line> lines = new ArrayList<>();
        for (LineRange range : breaker().fitted(width, divisions, isJustified)) {
            lines.add(new Line(this, range, 1, 0));
        }
        return lines;
    }

    /** Returns how many lines {@link #lines} would give, more cheaply. */
    public int lineCount(double size, double width) {
        return breaker().lines(width / size).size();
    }

    /** Returns a line for each grapheme cluster, from left to right. An invisible one gets none. */
    public List<Line> cells(double size) {
        List<Line> cells = new ArrayList<>(source.length());
        byte[] levels = new byte[source.length()];
        for (int start = 0, end; start < source.length(); start = end) {
            end = source.clusterEnd(start);
            if (!CharacterKinds.isInvisible(source.codePointAt(start)) || source.visible(start, end).length > 0) {
                levels[cells.size()] = (byte) source.level(start);
                cells.add(new Line(this, LineRange.of(start, end), size, 0));
            }
        }
        return Line.inVisualOrder(cells, levels);
    }

    double width(int start, int end) {
        return before[end] - before[start];
    }

    /** Returns the number of the shaped run that holds an index, or of the last one before it, or -1 if there is none. */
    int shapedRunAt(int index) {
        int low = 0;
        int high = shapedRuns.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (shapedRuns.get(middle).start() <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return high;
    }

    LineBreaker breaker() {
        if (breaker == null) {
            breaker = new LineBreaker(this);
        }
        return breaker;
    }
}
