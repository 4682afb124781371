package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills lines one after another, each with as many words as fit. Widths are at size 1. */
final class LineBreaker {
    /** A line that was measured to fit must fit, whatever the rounding in between. */
    private static final double TOLERANCE = 1 + 1e-9;

    private static final SourceText HYPHEN = new SourceText("-", Direction.LEFT_TO_RIGHT);

    private final ShapedText text;
    private final SourceText source;
    private volatile @Nullable BitSet starts;

    LineBreaker(ShapedText text) {
        this.text = text;
        source = text.source;
    }

    List<LineRange> lines(double width) {
        double limit = width * TOLERANCE;
        List<LineRange> lines = new ArrayList<>();
        int start = 0;
        while (true) {
            int last = source.paragraphEnd(start);
            do {
                int end = text.width(start, last) <= limit || start == last ? last : lineEnd(start, last, limit);
                lines.add(new LineRange(start, inkEnd(start, end), end, end == last));
                start = end;
            } while (start < last);
            if (last == source.length()) {
                return lines;
            }
            start = source.clusterEnd(last);
        }
    }

    /** Returns lines whose breaks are chosen over each whole paragraph. Words may also be divided at some indexes. */
    List<LineRange> fitted(double width, BitSet divisions, boolean isJustified) {
        double limit = width * TOLERANCE;
        var fit = new ParagraphFit(text, limit, divisions, isJustified);
        List<LineRange> lines = new ArrayList<>();
        for (LineRange paragraph : lines(Double.POSITIVE_INFINITY)) {
            boolean isOneLine = text.width(paragraph.start(), paragraph.inkEnd()) <= limit;
            lines.addAll(isOneLine ? List.of(paragraph) : fit.lines(paragraph.start(), paragraph.end()));
        }
        return lines;
    }

    double widestWord() {
        double widest = 0;
        for (LineRange paragraph : lines(Double.POSITIVE_INFINITY)) {
            for (int start = paragraph.start(), end; start < paragraph.end(); start = end) {
                end = nextStart(start, paragraph.end());
                widest = Math.max(widest, width(start, end, paragraph.end()));
            }
        }
        return widest;
    }

    BitSet inWordsWiderThan(double width) {
        var inside = new BitSet();
        for (LineRange paragraph : lines(Double.POSITIVE_INFINITY)) {
            for (int start = paragraph.start(), end; start < paragraph.end(); start = end) {
                end = nextStart(start, paragraph.end());
                inside.set(start, end, width(start, end, paragraph.end()) > width * TOLERANCE);
            }
        }
        return inside;
    }

    /** Returns whether justification may add room at an index: after a space, or between words that have none. */
    boolean stretchesAt(int index) {
        char previous = source.shown[index - 1];
        return (previous == ' ' || previous == CharacterKinds.NO_BREAK_SPACE)
                ? canCut(index)
                : CharacterKinds.isUnspaced(previous)
                        && source.shown[index] != ' '
                        && starts().get(index)
                        && canCut(index);
    }

    /** Returns the hyphen that ends a line broken after a soft one, or null. */
    @Nullable
    ShapedRun hyphen(int end) {
        return source.shown[end - 1] == CharacterKinds.SOFT_HYPHEN ? dividingHyphen(end) : null;
    }

    /** Returns the hyphen for a word that is divided at an index, or null if its font has none. */
    @Nullable
    ShapedRun dividingHyphen(int end) {
        ShapedRun last = text.shapedRuns.get(text.shapedRunAt(end - 1));
        GlyphSequence glyphs =
                last.font() instanceof PlaceholderFont ? null : UnshapedGlyphs.whole(HYPHEN, last.font());
        return glyphs == null ? null : new ShapedRun(HYPHEN, 0, 1, last.span(), last.font(), last.level(), glyphs);
    }

    private int lineEnd(int start, int last, double limit) {
        int end = start;
        while (end < last) {
            int next = nextStart(end, last);
            if (width(start, next, last) > limit) {
                break;
            }
            end = next;
        }
        return end > start ? end : insideWord(start, last, limit);
    }

    /** The line takes one cluster even if that is too wide, and any spaces that follow. */
    private int insideWord(int start, int last, double limit) {
        int end = start;
        for (int at = start + 1; at <= last; at++) {
            if (at == last || canCut(at)) {
                if (end > start && text.width(start, at) > limit && !CharacterKinds.hangs(source.shown[at - 1])) {
                    break;
                }
                end = at;
            }
        }
        return end;
    }

    private double width(int start, int end, int last) {
        return text.width(start, inkEnd(start, end)) + widthOf(end < last ? hyphen(end) : null);
    }

    double widthOf(@Nullable ShapedRun hyphen) {
        return hyphen == null
                ? 0
                : hyphen.glyphs().advance(0) * text.spans.get(hyphen.span()).size();
    }

    int inkEnd(int start, int end) {
        int inkEnd = end;
        while (inkEnd > start && CharacterKinds.hangs(source.shown[inkEnd - 1]) && source.startsCluster(inkEnd - 1)) {
            inkEnd--;
        }
        return inkEnd;
    }

    int nextStart(int after, int last) {
        BitSet known = starts();
        int next = known.nextSetBit(after + 1);
        while (next >= 0 && next < last && !canCut(next)) {
            next = known.nextSetBit(next + 1);
        }
        return next < 0 ? last : Math.min(next, last);
    }

    /** A line cannot end inside a grapheme cluster or a ligature. */
    boolean canCut(int index) {
        ShapedRun shapedRun = text.shapedRuns.get(text.shapedRunAt(index));
        return source.startsCluster(index)
                && (index == shapedRun.start()
                        || shapedRun.sourceAt(shapedRun.glyphs().firstFrom(index)) == index);
    }

    private BitSet starts() {
        if (starts == null) {
            starts = isAlphabetic() ? afterSpacesAndHyphens() : Segmentation.lineStarts(source.text);
        }
        return starts;
    }

    /** Latin, Greek, Cyrillic and Armenian with their punctuation do without ICU. */
    private boolean isAlphabetic() {
        for (char c : source.shown) {
            if (c >= 0x590 && (c < 0x1E00 || c >= 0x2E80) && c != CharacterKinds.OBJECT) {
                return false;
            }
        }
        return true;
    }

    private BitSet afterSpacesAndHyphens() {
        var found = new BitSet();
        char[] shown = source.shown;
        for (int i = 1; i < shown.length; i++) {
            char previous = shown[i - 1];
            boolean dash = previous == '-' || previous == '‐' || previous == '–' || previous == '—';
            boolean besideGap = previous == CharacterKinds.OBJECT
                    ? Character.isLetterOrDigit(shown[i])
                    : shown[i] == CharacterKinds.OBJECT && Character.isLetterOrDigit(previous);
            if (!CharacterKinds.hangs(shown[i])
                    && (CharacterKinds.hangs(previous)
                            || previous == CharacterKinds.SOFT_HYPHEN
                            || besideGap
                            || (dash
                                    && i > 1
                                    && !CharacterKinds.hangs(shown[i - 2])
                                    && Character.isLetter(shown[i])))) {
                found.set(i);
            }
        }
        return found;
    }
}
