package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.reading.TextLine;
import org.inkfield.reading.Word;
import org.inkfield.typeset.Direction;

/** Words of one line that stand together, in logical order. */
record Phrase(String text, Box box) {
    /** Cuts lines at wide gaps, at rules and at blanks, and leaves out what is only a leader or a box to tick. */
    static List<Phrase> of(List<TextLine> lines, List<Rule> verticals, List<Blank> blanks) {
        List<Phrase> phrases = new ArrayList<>();
        for (TextLine line : lines) {
            int first = phrases.size();
            for (Word word : line.words()) {
                String text = word.text()
                        .replaceAll("[_＿…]+|[.·．]{2,}|[\\p{So}\\p{Co}\\p{Cc}\\uFFFD]", " ")
                        .strip();
                if (text.isEmpty() || text.equals(".")) {
                    continue;
                }
                Phrase last = phrases.size() > first ? phrases.get(phrases.size() - 1) : null;
                if (last != null && adjoin(last.box, word.box(), verticals, blanks)) {
                    phrases.set(phrases.size() - 1, new Phrase(last.text + " " + text, last.box.union(word.box())));
                } else {
                    phrases.add(new Phrase(text, word.box()));
                }
            }
        }
        return phrases;
    }

    private static boolean adjoin(Box before, Box next, List<Rule> verticals, List<Blank> blanks) {
        if (-Boxes.sharedWidth(before, next) > 0.9 * next.height()) {
            return false;
        }
        double y = next.center().y();
        double left = Math.min(before.right(), next.right()) - 1;
        double right = Math.max(before.x(), next.x()) + 1;
        Box gap = Box.between(left, y, right, y);
        return verticals.stream().noneMatch(rule -> rule.spans(y, y) && rule.at() > left && rule.at() < right)
                && blanks.stream().noneMatch(blank -> blank.box().contains(gap.center()))
                && blanks.stream().noneMatch(blank -> blank.cells() == 0 && isTickAtStart(blank.box(), next));
    }

    private static boolean isTickAtStart(Box blank, Box word) {
        return blank.width() < word.width() && Boxes.overlap(blank, word) > 0.7 && blank.x() - word.x() < 3;
    }

    /** Returns whether it says something, rather than being a line number or a sign. */
    boolean isWorded() {
        long letters = text.codePoints().filter(Character::isLetter).count();
        return letters > 1 || (letters == 1 && text.codePoints().noneMatch(Character::isDigit) && !isLowerCase());
    }

    private boolean isLowerCase() {
        return text.codePoints().anyMatch(Character::isLowerCase);
    }

    /** Returns the letters that read from right to left less those that read from left to right. */
    int rightToLeftExcess() {
        return text.codePoints().map(Direction::sign).sum();
    }
}
