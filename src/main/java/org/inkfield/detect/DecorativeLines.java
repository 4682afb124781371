package org.inkfield.detect;

import java.util.List;
import org.inkfield.geometry.Box;

/** Knows the lines that books and reports print for their own sake, which nobody writes on. */
final class DecorativeLines {
    /** A page with fewer letters has no block of text to measure a line against. */
    private static final int FEWEST_LETTERS = 100;

    /** The height of one line of text beside a rule. */
    private static final double LINE = 22;

    private static final double LONG_LEADER = 60;

    private final PageContent content;
    private final Box text;
    private final List<Leader> contents;

    DecorativeLines(PageContent content) {
        this.content = content;
        text = content.letters.stream().map(Letter::box).reduce(Box::union).orElse(content.page);
        contents = content.leaders.stream()
                .filter(leader -> leader.box().width() > LONG_LEADER && endsAtNumber(leader, 16))
                .toList();
    }

    /** Returns whether dots lead to a page number. Short rows do so where they end level with long ones. */
    boolean isInContents(Leader leader) {
        long level = contents.stream()
                .filter(other -> Math.abs(other.box().right() - leader.box().right()) < 1.5 * leader.size())
                .count();
        return contents.contains(leader) || (level >= 2 && endsAtNumber(leader, 30));
    }

    private boolean endsAtNumber(Leader leader, double reach) {
        Box box = leader.box();
        List<Letter> next = content.lettersIn(new Box(box.right(), box.y(), reach, box.height()));
        return !next.isEmpty() && Character.isDigit(next.get(0).text().charAt(0));
    }

    /** Returns whether a rule as wide as the text parts it from a running head or foot. */
    boolean partsMargin(Rule rule) {
        double margin = 0.2 * content.page.height();
        boolean isHead = rule.at() > Math.max(text.top() - LINE, content.page.top() - margin);
        boolean isFoot = rule.at() < Math.min(text.y() + LINE, margin);
        return (isHead || isFoot)
                && content.letters.size() >= FEWEST_LETTERS
                && rule.length() > Math.max(0.9 * text.width(), 0.5 * content.page.width());
    }

    /** Returns whether a rule starts under text that is larger than the rest, or runs on from under bold text. */
    boolean underlinesHeading(Rule rule) {
        List<Letter> over = content.lettersIn(new Box(rule.from() - 2, rule.at(), 40, 20));
        return over.size() > 2
                && over.stream()
                        .allMatch(letter -> (letter.bold() && letter.box().y() < rule.at() + 9)
                                || letter.size() > 1.2 * content.textSize);
    }

    /** Returns whether the text under either end of a rule starts with a small, raised mark. */
    boolean opensFootnotes(Rule rule) {
        List<Letter> under = content.lettersIn(Box.between(rule.from(), rule.at() - 12, rule.to(), rule.at()));

        int count = under.size();
        return count > 4
                && (isNoteMark(under.get(0), under.get(3)) || isNoteMark(under.get(count - 1), under.get(count - 4)))
                && !content.hasText(new Box(rule.from() - 30, rule.at(), 30, 6));
    }

    private static boolean isNoteMark(Letter mark, Letter word) {
        return "¹²³⁴⁵⁶⁷⁸⁹†‡".contains(mark.text())
                || (mark.size() < 0.9 * word.size()
                        && mark.box().y() > word.box().y() + 0.15 * word.size());
    }
}
