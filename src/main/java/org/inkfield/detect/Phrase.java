package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.inkfield.geometry.Box;
import org.inkfield.typeset.Direction;

/** A word, or words of one line that stand together, in logical order. */
record Phrase(String text, Box box) {
    private static final Pattern NO_TEXT =
            Pattern.compile("[_＿…]+|[.·．]{2,}|\\[\\s*]|^[\\[\\]|]$|[\\p{So}\\p{Co}\\p{Cc}\\uFFFD&&[^°№]]");
    private static final Pattern FILLER = Pattern.compile("[_＿…]+|[.·．]{3,}");

    /** Cuts lines at wide gaps, at rules and at blanks, and leaves out what is only a leader or a box to tick. */
    static List<Phrase> of(List<List<Phrase>> lines, List<Rule> verticals, Index<Blank> blanks) {
        List<Phrase> phrases = new ArrayList<>();
        for (List<Phrase> line : lines) {
            int first = phrases.size();
            for (Phrase word :
                    line.stream().flatMap(each -> each.outside(blanks).stream()).toList()) {
                String text = NO_TEXT.matcher(word.text).replaceAll(" ").strip();
                if (text.isEmpty() || text.equals(".")) {
                    continue;
                }
                Phrase last = phrases.size() > first ? phrases.get(phrases.size() - 1) : null;
                boolean backwards = last != null
                        && word.box.x() < last.box.x()
                        && line.stream().noneMatch(each -> isRightToLeft(List.of(each)));
                if (last != null && !backwards && adjoin(last.box, word.box, verticals, blanks)) {
                    phrases.set(phrases.size() - 1, last.then(new Phrase(text, word.box)));
                } else {
                    phrases.add(new Phrase(text, word.box));
                }
            }
        }
        return phrases;
    }

    static String join(List<Phrase> phrases) {
        return String.join(" ", phrases.stream().map(Phrase::text).toList());
    }

    Phrase then(Phrase next) {
        return new Phrase(text + " " + next.text, box.union(next.box));
    }

    /** Takes apart a word such as "Name:____Age:____" or "☐Yes", which has blanks within it. */
    private List<Phrase> outside(Index<Blank> blanks) {
        List<Box> within = blanks.in(box).stream()
                .map(Blank::box)
                .filter(blank -> Boxes.sharedWidth(blank, box) > 0.7 * blank.width()
                        && Boxes.sharedHeight(blank, box) > 0.5 * box.height())
                .sorted((a, b) -> Double.compare(a.x(), b.x()))
                .toList();
        String[] parts = FILLER.split(text.replaceAll("[☐□❑❏○◯\\p{Co}]", "_"), -1);
        if (within.isEmpty() || parts.length != within.size() + 1) {
            boolean ticked = within.size() == 1
                    && within.get(0).x() < box.x() + 3
                    && within.get(0).right() < box.right() - 3;
            return List.of(
                    ticked
                            ? new Phrase(text, Box.between(within.get(0).right(), box.y(), box.right(), box.top()))
                            : this);
        }
        List<Phrase> words = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            double left = i == 0 ? box.x() : within.get(i - 1).right();
            double right = i == within.size() ? box.right() : within.get(i).x();
            words.add(new Phrase(
                    parts[isRightToLeft(List.of(this)) ? parts.length - 1 - i : i],
                    Box.between(left, box.y(), right, box.top())));
        }
        return words;
    }

    private static boolean adjoin(Box before, Box next, List<Rule> verticals, Index<Blank> blanks) {
        double y = next.center().y();
        double left = Math.min(before.right(), next.right()) - 1;
        double right = Math.max(before.x(), next.x()) + 1;
        return -Boxes.sharedWidth(before, next) <= 0.9 * next.height()
                && verticals.stream()
                        .noneMatch(rule -> rule.isDrawn() && rule.spans(y, y) && rule.at() > left && rule.at() < right)
                && blanks.isClear(new Box((left + right) / 2, y, 0, 0));
    }

    /** Returns whether it says something, rather than being a line number or a sign. */
    boolean isWorded() {
        long letters = text.codePoints().filter(Character::isLetter).count();
        return letters > 1
                || (letters == 1 && text.codePoints().noneMatch(c -> Character.isDigit(c) || Character.isLowerCase(c)));
    }

    /** Returns whether more letters read from right to left than from left to right. */
    static boolean isRightToLeft(List<Phrase> phrases) {
        return join(phrases).codePoints().map(Direction::sign).sum() > 0;
    }
}
