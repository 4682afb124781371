package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Chooses a paragraph's breaks together, so that its lines are as evenly full and as seldom hyphenated as they can be,
 * after Knuth and Plass. A line reaches back over a bounded number of breaks, so the time is linear. Widths are at size 1.
 */
final class ParagraphFit {
    /** How much of its width a space may comfortably gain, and at most lose, in justified text. */
    private static final double STRETCH = 0.5;

    private static final double SHRINK = 0.2;

    /** The room that may comfortably stay empty, as a share of the line: without any space, and in ragged text. */
    private static final double LEAST_STRETCH = 0.005;

    private static final double RAGGEDNESS = 0.1;

    private static final double PER_LINE = 10;
    private static final double FOR_HYPHEN = 5_000;
    private static final double FOR_SECOND_HYPHEN = 10_000;

    /** An address that is wider than a line is cut after its punctuation if that is at all possible. */
    private static final double FOR_CUT_AFTER_SIGN = 1e6;

    private static final double FOR_CUT = 1e13;

    /** A line that is more than this many times too loose is only linearly worse, or one would outweigh all others. */
    private static final double HOPELESS = 6;

    private static final int MOST_BREAKS_IN_LINE = 1_000;

    /** A place where a line may end, and the best way to get there. */
    private static final class Break {
        final int index;
        final double hyphenWidth;
        final double penalty;
        double demerits = Double.POSITIVE_INFINITY;
        int previous;

        Break(int index, double hyphenWidth, double penalty) {
            this.index = index;
            this.hyphenWidth = hyphenWidth;
            this.penalty = penalty;
        }
    }

    private final ShapedText text;
    private final LineBreaker breaker;
    private final BitSet divisions;
    private final boolean isJustified;
    private final double limit;

    /** Before each index, the width of the spaces, and the number of the other places that stretch. */
    private final double[] spaces;

    private final int[] joints;

    ParagraphFit(ShapedText text, double limit, BitSet divisions, boolean isJustified) {
        this.text = text;
        this.breaker = text.breaker();
        this.divisions = divisions;
        this.isJustified = isJustified;
        this.limit = limit;
        int length = text.source.length();
        spaces = new double[length + 1];
        joints = new int[length + 1];
        for (int i = 1; i <= length; i++) {
            boolean stretches = i < length && breaker.stretchesAt(i);
            boolean isSpace = CharacterKinds.isSpace(text.source.shown[i - 1]) || text.source.shown[i - 1] == ' ';
            spaces[i] = spaces[i - 1] + (stretches && isSpace ? text.width(i - 1, i) : 0);
            joints[i] = joints[i - 1] + (stretches && !isSpace ? 1 : 0);
        }
    }

    /** Returns the lines between two line breaks of the text. */
    List<LineRange> lines(int start, int last) {
        List<Break> breaks = breaks(start, last);
        breaks.get(0).demerits = 0;
        for (int to = 1; to < breaks.size(); to++) {
            reach(breaks, to, last);
        }
        List<LineRange> lines = new ArrayList<>();
        for (int to = breaks.size() - 1; to > 0; to = breaks.get(to).previous) {
            Break end = breaks.get(to);
            int from = breaks.get(end.previous).index;
            int inkEnd = breaker.inkEnd(from, end.index);
            lines.add(new LineRange(
                    from, inkEnd, end.index, end.index == last, end.hyphenWidth > 0, shrink(from, inkEnd) > 0));
        }
        Collections.reverse(lines);
        return lines;
    }

    private List<Break> breaks(int start, int last) {
        List<Break> breaks = new ArrayList<>(List.of(new Break(start, 0, 0)));
        for (int word = start, next; word < last; word = next) {
            next = breaker.nextStart(word, last);
            for (int at = word + 1; at < next; at++) {
                if (divisions.get(at) && breaker.canCut(at) && hyphenWidth(at) > 0) {
                    add(breaks, new Break(at, hyphenWidth(at), FOR_HYPHEN));
                }
            }
            boolean isSoft = next < last && text.source.shown[next - 1] == CharacterKinds.SOFT_HYPHEN;
            add(breaks, isSoft ? new Break(next, hyphenWidth(next), FOR_HYPHEN) : new Break(next, 0, 0));
        }
        return breaks;
    }

    private double hyphenWidth(int at) {
        return breaker.widthOf(breaker.dividingHyphen(at));
    }

    /** What is wider than a line by itself may be cut between any clusters. */
    private void add(List<Break> breaks, Break next) {
        int from = breaks.get(breaks.size() - 1).index;
        int inkEnd = breaker.inkEnd(from, next.index);
        if (text.width(from, inkEnd) + next.hyphenWidth > limit) {
            for (int at = from + 1; at < inkEnd; at++) {
                if (breaker.canCut(at)) {
                    boolean followsSign = "/@.?&_".indexOf(text.source.shown[at - 1]) >= 0;
                    breaks.add(new Break(at, 0, followsSign ? FOR_CUT_AFTER_SIGN : FOR_CUT));
                }
            }
        }
        breaks.add(next);
    }

    /** The break just before is always a way, even where one cluster is too wide. */
    private void reach(List<Break> breaks, int to, int last) {
        Break end = breaks.get(to);
        int inkEnd = breaker.inkEnd(breaks.get(to - 1).index, end.index);
        boolean isLast = end.index == last;
        for (int from = to - 1; from >= Math.max(0, to - MOST_BREAKS_IN_LINE); from--) {
            Break start = breaks.get(from);
            double slack = limit - text.width(start.index, inkEnd) - end.hyphenWidth;
            double shrink = isLast ? 0 : shrink(start.index, inkEnd);
            boolean fits = slack >= -shrink;
            if (!fits && from < to - 1) {
                break;
            }
            double ratio = !fits || isLast ? 0 : slack < 0 ? -slack / shrink : slack / stretch(start.index, inkEnd);
            double bounded = Math.min(ratio, HOPELESS);
            double badness = PER_LINE + 100 * bounded * bounded * ratio;
            boolean followsHyphen = start.hyphenWidth > 0 && (end.hyphenWidth > 0 || isLast);
            double demerits =
                    start.demerits + badness * badness + end.penalty + (followsHyphen ? FOR_SECOND_HYPHEN : 0);
            if (demerits < end.demerits) {
                end.demerits = demerits;
                end.previous = from;
            }
        }
    }

    private double stretch(int start, int inkEnd) {
        if (!isJustified) {
            return RAGGEDNESS * limit;
        }
        int last = Math.max(start, inkEnd - 1);
        return STRETCH * (spaces[last] - spaces[start]) + LEAST_STRETCH * limit * (1 + joints[last] - joints[start]);
    }

    /** Letters with no space between them must not be pushed into each other. */
    private double shrink(int start, int inkEnd) {
        int last = Math.max(start, inkEnd - 1);
        return isJustified && joints[last] == joints[start] ? SHRINK * (spaces[last] - spaces[start]) : 0;
    }
}
