package org.inkfield.detect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Finds the printed label that a reader would take each blank's to be. */
final class Labels {
    /** A label this close, in points, is a blank's own. */
    private static final double NEAR = 14;

    private static final double FAR = 10_000;
    private static final int MOST_LINES = 3;

    private final List<Phrase> phrases;
    private final List<Blank> blanks;
    private final boolean rightToLeft;

    Labels(List<Phrase> phrases, List<Blank> blanks, boolean rightToLeft) {
        this.phrases = phrases.stream().filter(Phrase::isWorded).toList();
        this.blanks = blanks;
        this.rightToLeft = rightToLeft;
    }

    /** Returns the label, or an empty string. */
    String of(Blank blank) {
        String caption = phrases.stream()
                .filter(phrase -> blank.hasCaption())
                .filter(phrase -> blank.frame().contains(phrase.box().center()))
                .sorted(Comparator.comparingLong(
                        phrase -> -Math.round(phrase.box().top() / 3)))
                .map(Phrase::text)
                .collect(Collectors.joining(" "));
        if (caption.codePointCount(0, caption.length()) > 1) {
            return caption;
        }
        Box box = blank.box();
        Phrase before = beside(box, rightToLeft ? 1 : -1);
        Phrase after = beside(box, rightToLeft ? -1 : 1);
        Phrase above = stacked(box, 1);
        Phrase below = stacked(box, -1);
        double afterCost = cost(blank, after);
        boolean captionFollows = blank.type() == FieldDesign.Type.CHECK_BOX && afterCost < NEAR;
        Candidate best = Stream.of(
                        new Candidate(before, cost(blank, before)),
                        new Candidate(after, afterCost + (captionFollows ? -NEAR / 2 : FAR / 2)),
                        new Candidate(above, stackedCost(blank, above, true)),
                        new Candidate(below, stackedCost(blank, below, false)))
                .min(Comparator.comparingDouble(Candidate::cost))
                .orElseThrow();
        Blank previous = best.cost > NEAR ? previousPart(blank) : null;
        if (previous != null) {
            return of(previous);
        }
        return best.phrase == null || best.cost >= FAR ? "" : withItsBeginning(best.phrase);
    }

    private record Candidate(@Nullable Phrase phrase, double cost) {}

    /** Returns the blank that this one continues, as a month continues a day. */
    private @Nullable Blank previousPart(Blank blank) {
        return blanks.stream()
                .filter(other -> Boxes.sameRow(other.box(), blank.box())
                        && other.box().x() < blank.box().x())
                .filter(other -> other.type() == blank.type() && other.box().width() < 6 * NEAR)
                .filter(other -> Math.abs(blank.box().x() - other.box().right() - NEAR / 2) < NEAR / 2 - 2)
                .findFirst()
                .orElse(null);
    }

    /** A label that starts in lower case goes on from the line above. */
    private String withItsBeginning(Phrase phrase) {
        String text = phrase.text();
        Phrase line = phrase;
        for (int more = 0; more < MOST_LINES && Character.isLowerCase(text.codePointAt(0)); more++) {
            Phrase above = stacked(line.box(), 1);
            if (above == null
                    || -Boxes.sharedHeight(above.box(), line.box())
                            > 0.4 * line.box().height()
                    || Math.abs(above.box().x() - line.box().x()) > 1.5 * NEAR) {
                break;
            }
            text = above.text() + " " + text;
            line = above;
        }
        return text;
    }

    /** A label on the same line counts even from afar, as in a ledger, but less so behind another blank. */
    private double cost(Blank blank, @Nullable Phrase phrase) {
        if (phrase == null) {
            return FAR;
        }
        double gap = Math.max(0, -Boxes.sharedWidth(blank.box(), phrase.box()));
        boolean prompt = phrase.text().endsWith(":") && gap < 4 * NEAR;
        return (prompt ? 0 : Math.min(gap, NEAR + gap / 50)) + (isBehindAnother(blank, phrase) ? 2 * NEAR : 0);
    }

    private double stackedCost(Blank blank, @Nullable Phrase phrase, boolean above) {
        if (phrase == null) {
            return FAR;
        }
        double gap = Math.max(0, -Boxes.sharedHeight(blank.box(), phrase.box()));
        boolean startsTogether = rightToLeft
                ? Math.abs(phrase.box().right() - blank.box().right()) < 8
                : Math.abs(phrase.box().x() - blank.box().x()) < 8;
        boolean within = Boxes.sharedWidth(phrase.box(), blank.box())
                > 0.9 * phrase.box().width();
        double stray = startsTogether || within ? 0 : 3 * NEAR;
        if (isBehindAnother(blank, phrase)) {
            return above ? 2.5 * NEAR + stray : FAR;
        }
        // A line's caption is printed beneath it, and a box's above it.
        if (!above && blank.isOnLine() && gap < NEAR / 3 && startsTogether) {
            return gap;
        }
        return above || gap < NEAR ? gap + stray + (above ? 5 : 8) : FAR;
    }

    private boolean isBehindAnother(Blank blank, Phrase phrase) {
        Box box = blank.box();
        Box label = phrase.box();
        Point from = box.center();
        Box between = Boxes.sharedWidth(box, label) > 0
                ? Box.between(from.x(), from.y(), from.x() + 1, label.center().y())
                : Box.between(from.x(), from.y(), label.center().x(), from.y() + 1);
        return blanks.stream()
                .anyMatch(other -> !other.equals(blank)
                        && Boxes.overlap(other.box(), between) > 0
                        && Boxes.overlap(other.box(), label) < 0.5);
    }

    /** Returns the nearest phrase on the blank's line, to its right for 1 and to its left for -1. */
    private @Nullable Phrase beside(Box box, int side) {
        Box line = box.height() > 30 ? new Box(box.x(), box.top() - 20, box.width(), 20) : box;
        return phrases.stream()
                .filter(phrase -> Boxes.sharedHeight(phrase.box(), line)
                        > 0.45 * Math.min(phrase.box().height(), line.height()))
                .filter(phrase -> side > 0
                        ? phrase.box().right() > box.right() + 2
                        : phrase.box().x() < box.x() - 2)
                .min(Comparator.comparingDouble(phrase -> Math.max(0, -Boxes.sharedWidth(phrase.box(), box))
                        + Math.abs(phrase.box().center().y() - line.center().y())))
                .orElse(null);
    }

    /** Returns the nearest phrase above the blank for 1, and below it for -1. */
    private @Nullable Phrase stacked(Box box, int side) {
        return phrases.stream()
                .filter(phrase -> Boxes.sharedWidth(phrase.box(), box) > 2)
                .filter(phrase -> side > 0
                        ? phrase.box().center().y() > box.top()
                        : phrase.box().center().y() < box.y())
                .min(Comparator.comparingDouble(phrase -> -Boxes.sharedHeight(phrase.box(), box)))
                .orElse(null);
    }
}
