package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.geometry.Box;

/**
 * A line typed as underscores or dots.
 *
 * @param box the line's extent, from its baseline to the height of a capital
 * @param dotted whether it is made of dots, which may only lead the eye
 */
record Leader(Box box, double size, boolean dotted) {
    private static final String UNDERSCORES = "_＿";
    private static final String DOTS = ".…‥·．․";

    static boolean isPart(Letter letter) {
        return UNDERSCORES.contains(letter.text()) || DOTS.contains(letter.text());
    }

    /** Finds the leaders and removes their glyphs from the letters. */
    static List<Leader> takeFrom(List<Letter> letters) {
        List<Letter> marks = new ArrayList<>(letters);
        marks.removeIf(letter -> !isPart(letter));
        marks.sort(
                Comparator.<Letter>comparingLong(mark -> Math.round(mark.box().y()))
                        .thenComparingDouble(mark -> mark.box().x()));
        List<Leader> leaders = new ArrayList<>();
        Set<Letter> taken = new HashSet<>();
        int start = 0;
        for (int i = 1; i <= marks.size(); i++) {
            if (i == marks.size() || !continues(marks.get(i - 1), marks.get(i))) {
                List<Letter> run = marks.subList(start, i);
                Letter last = run.get(run.size() - 1);
                Box box = run.get(0).box().union(last.box());
                boolean dotted = DOTS.contains(last.text());
                if (box.width() > (dotted ? 1.5 : 0.9) * last.size() && !(dotted && isEllipsis(run, letters))) {
                    leaders.add(new Leader(box, last.size(), dotted));
                    taken.addAll(run);
                }
                start = i;
            }
        }
        letters.removeIf(taken::contains);
        return leaders;
    }

    /** Three dots are as wide as a short blank in typewriter type, and Chinese and Japanese double them. */
    private static boolean isEllipsis(List<Letter> run, List<Letter> letters) {
        Letter first = run.get(0);
        if (!first.text().equals("…")) {
            return run.size() <= 3;
        }
        return run.size() == 1
                || (run.size() == 2
                        && letters.stream()
                                .anyMatch(letter ->
                                        Character.isIdeographic(letter.text().codePointAt(0))));
    }

    private static boolean continues(Letter before, Letter next) {
        double gap = next.box().x() - before.box().right();
        return Math.abs(next.box().y() - before.box().y()) < 1 && gap < 0.42 * next.size() && gap > -next.size();
    }
}
