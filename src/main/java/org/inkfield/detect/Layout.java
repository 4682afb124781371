package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.geometry.Box;

/** How a page's phrases and blanks lie to one another. "Before" and "after" follow the page's script. */
final class Layout {
    private static final int MOST_LINES = 5;
    /** Larger print is a title, or a watermark that runs across the labels. */
    private static final double WATERMARK = 30;

    final Index<Blank> blanks;
    /** Every phrase, with the signs and line numbers. */
    final Index<Phrase> print;

    final boolean rightToLeft;
    private final Index<Phrase> phrases;
    private final List<Rule> horizontals;
    private final Map<String, Integer> counts = new HashMap<>();

    Layout(List<List<Phrase>> lines, List<Blank> blanks, List<Rule> horizontals, List<Rule> verticals) {
        this.blanks = new Index<>(blanks, Blank::box);
        this.horizontals = horizontals;
        List<Phrase> all = Phrase.of(lines, verticals, this.blanks);
        all.removeIf(phrase -> Math.min(phrase.box().width(), phrase.box().height()) > WATERMARK);
        print = new Index<>(all, Phrase::box);
        phrases = new Index<>(
                all.stream()
                        .filter(phrase -> phrase.isWorded() && !Vocabulary.CURRENCY.is(phrase.text()))
                        .toList(),
                Phrase::box);
        all.forEach(phrase -> counts.merge(phrase.text(), 1, Integer::sum));
        rightToLeft = Phrase.isRightToLeft(all);
    }

    static double gap(Box a, Box b) {
        return Math.max(0, Math.max(-Boxes.sharedWidth(a, b), -Boxes.sharedHeight(a, b)));
    }

    boolean isRepeated(Phrase phrase) {
        return counts.getOrDefault(phrase.text(), 0) > 2;
    }

    List<Phrase> within(Box box) {
        List<Phrase> found = phrases.in(box);
        found.removeIf(phrase -> !box.contains(phrase.box().center()));
        found.sort(Comparator.<Phrase>comparingLong(
                        phrase -> -Math.round(phrase.box().center().y() / 5))
                .thenComparingDouble(phrase -> start(phrase.box())));
        return found;
    }

    /** Returns where a box begins, measured in the direction of reading. */
    double start(Box box) {
        return rightToLeft ? -box.right() : box.x();
    }

    /** Returns the nearest phrase on a line, after it or before it. */
    Optional<Phrase> beside(Box line, boolean after) {
        return phrases.beside(line).stream()
                .filter(phrase -> Boxes.sharedHeight(phrase.box(), line)
                        > 0.3 * Math.min(phrase.box().height(), line.height()))
                .filter(phrase -> after != rightToLeft
                        ? phrase.box().x() > line.center().x()
                        : phrase.box().right() < line.center().x())
                .min(Comparator.comparingDouble(phrase -> gap(phrase.box(), line)
                        + 4 * Math.abs(phrase.box().center().y() - line.center().y())));
    }

    /** Returns the nearest phrase above a box or below it, within a reach; of several, the first. */
    Optional<Phrase> stacked(Box box, boolean above, double reach) {
        return phrases.in(new Box(box.x(), above ? box.top() - 3 : box.y() - reach, box.width(), reach + 3)).stream()
                .filter(phrase -> Boxes.sharedWidth(phrase.box(), box) > 2)
                .filter(phrase -> above
                        ? phrase.box().center().y() > box.top() - 3
                        : phrase.box().center().y() < box.y())
                .filter(phrase -> !phrase.box().equals(box))
                .min(Comparator.comparingDouble(phrase ->
                        -Boxes.sharedHeight(phrase.box(), box) + Math.abs(start(phrase.box()) - start(box)) / 50));
    }

    /** Returns the blanks that stand between a line and a phrase beside it. */
    List<Blank> between(Box line, Phrase phrase) {
        double y = line.center().y();
        List<Blank> found = blanks.in(
                Box.between(line.center().x(), y, phrase.box().center().x(), y));
        found.removeIf(other -> other.box().contains(line.center()) || Boxes.overlap(other.box(), phrase.box()) > 0.5);
        return found;
    }

    /** Returns the next blank of the same column, above or below, with no words between the two. */
    Optional<Blank> next(Blank blank, boolean above) {
        Box box = blank.box();
        return blanks.in(new Box(box.center().x(), above ? box.top() : box.y() - 30, 0, 30)).stream()
                .filter(other -> above
                        ? other.box().y() > box.center().y()
                        : other.box().top() < box.center().y())
                .filter(other -> other.isTick() == blank.isTick()
                        && Boxes.sharedWidth(other.box(), box)
                                > 0.7 * Math.max(box.width(), other.box().width()))
                .min(Comparator.comparingDouble(other -> gap(other.box(), box)))
                .filter(other -> within(Boxes.grown(box.union(other.box()), -2, 0)).stream()
                        .allMatch(phrase -> box.contains(phrase.box().center())
                                || other.box().contains(phrase.box().center())));
    }

    /** Returns the whole of a label that runs over several lines. */
    String paragraph(Phrase phrase, boolean heading) {
        List<Phrase> lines = new ArrayList<>(List.of(phrase));
        for (boolean above : List.of(true, false)) {
            for (Phrase line = phrase; lines.size() < MOST_LINES; ) {
                Phrase other =
                        stacked(line.box(), above, 0.55 * line.box().height()).orElse(null);
                if (other == null || !(above ? goesOn(other, line, heading) : goesOn(line, other, false))) {
                    break;
                }
                lines.add(above ? 0 : lines.size(), other);
                line = other;
            }
        }
        return Phrase.join(lines).replaceAll("(?<=\\p{Ll})- (?=\\p{Ll}{4})", "");
    }

    private boolean goesOn(Phrase upper, Phrase lower, boolean heading) {
        Box high = upper.box();
        Box low = lower.box();
        boolean centred = Math.abs(high.center().x() - low.center().x()) < 3;
        boolean ruled = horizontals.stream()
                .anyMatch(rule -> rule.at() > low.center().y()
                        && rule.at() < high.center().y()
                        && rule.spans(low.x(), low.right()));
        if (ruled
                || !(centred || Math.abs(start(high) - start(low)) < 30)
                || upper.text().endsWith(":")
                || Math.abs(high.height() - low.height()) > 0.3 * low.height()) {
            return false;
        }
        return readsOn(upper, lower, heading && (centred || high.width() < 90));
    }

    private boolean readsOn(Phrase upper, Phrase lower, boolean heading) {
        Box high = upper.box();
        Box low = lower.box();
        int first = lower.text().codePointAt(0);
        // Two lines that each have a blank of their own are two labels.
        List<Blank> own = near(high);
        List<Blank> others = near(low);
        boolean apart = !own.isEmpty() && !others.isEmpty() && !own.containsAll(others) && !others.containsAll(own);
        boolean listed = lower.text().matches("(\\(?(\\p{L}|\\d{1,2}[a-z]?)[.)]|[b-z•]) .*");
        boolean flush = Math.abs(start(high) - start(low)) < 3 && !upper.text().matches(".*[.?!]|\\p{Lu}\\P{Ll}{30,}");
        boolean wrapped = flush
                && (high.width() > 200
                        ? blanks.beside(Boxes.grown(high, 0, -0.35 * high.height()))
                                .isEmpty()
                        : high.width() < 80 && low.width() < 80);
        boolean oneLabel = wrapped || heading || (!own.isEmpty() && own.equals(others));
        return !apart && !listed && (Character.isLowerCase(first) || first == '(' || oneLabel);
    }

    private List<Blank> near(Box phrase) {
        return blanks.in(Boxes.grown(phrase, 30, -0.35 * phrase.height()));
    }
}
