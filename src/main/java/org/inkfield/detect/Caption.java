package org.inkfield.detect;

import java.util.List;
import java.util.regex.Pattern;
import org.inkfield.geometry.Box;
import org.jspecify.annotations.Nullable;

/** The text inside a cell, which may leave room for an answer below it, above it or beside it. */
final class Caption {
    /** What is printed in an amount's or a date's own box. */
    private static final Pattern UNITS = Pattern.compile("(?:[\\p{Sc}%+=−×()（）/.,•・\\-–円年月日人]|00|EUR|CHF)+");

    private static final double LOWEST_ANSWER = 8.5;
    private static final double NARROWEST_ANSWER = 14;
    private static final double TWO_LINES = 30;
    private static final double LARGEST_CAPTION = 12.5;
    private static final int LONGEST_CAPTION = 220;

    private final Box cell;
    private final List<Letter> letters;
    private final Box ink;
    private final double size;
    private final String text;

    /** Takes the letters from left to right. */
    Caption(Box cell, List<Letter> letters) {
        this.cell = cell;
        this.letters = letters;
        this.ink = letters.stream().map(Letter::box).reduce(Box::union).orElse(cell);
        this.size = letters.stream().mapToDouble(Letter::size).max().orElse(0);
        this.text = String.join("", letters.stream().map(Letter::text).toList());
    }

    /** Returns the room for an answer. In a table's cell, text beside free space is more likely data. */
    @Nullable
    Box freePart(boolean inTable) {
        double above = cell.top() - ink.top();
        double below = ink.y() - (text.contains(Letter.UNREAD) ? 0 : 0.2 * size) - cell.y();
        boolean oneLine = ink.height() < 1.2 * size;
        if (oneLine && (isUnreadSign() || UNITS.matcher(text).matches()) && cell.height() >= LOWEST_ANSWER) {
            return besideUnits();
        }
        if (size > LARGEST_CAPTION || letters.size() > LONGEST_CAPTION || cell.width() < NARROWEST_ANSWER) {
            return null;
        }
        boolean worded = text.codePoints().anyMatch(Character::isLetter) && letters.size() > 1;
        boolean roomBelow = below >= LOWEST_ANSWER && above < 1.3 * size && below > 2 * above;
        if (roomBelow && (worded || cell.width() > 60) && below > 0.55 * ink.height()) {
            return Box.between(cell.x(), cell.y(), cell.right(), cell.y() + below);
        }
        return besideWords(oneLine, worded && !inTable);
    }

    /** A scan's letters are not read, but one at the left or up to two at the right are a sign. */
    private boolean isUnreadSign() {
        double offset = (ink.center().x() - cell.center().x()) / cell.width();
        return text.startsWith(Letter.UNREAD)
                && cell.width() > 35
                && Math.abs(offset) > 0.25
                && letters.size() <= (offset > 0 ? 2 : 1);
    }

    private @Nullable Box besideWords(boolean oneLine, boolean mayAsk) {
        double beyond = cell.right() - ink.right();
        boolean phrase = mayAsk && !text.endsWith(".") && letters.stream().noneMatch(Letter::bold);
        boolean asks = phrase && ink.x() - cell.x() < size && beyond > 0.3 * cell.width() && cell.height() < TWO_LINES;
        if ((asks || (oneLine && text.matches(".*[:：]"))) && beyond > 2 * NARROWEST_ANSWER) {
            return Box.between(ink.right() + 2, cell.y(), cell.right(), cell.top());
        }
        if (oneLine && text.matches("[:：].*") && ink.x() - cell.x() > 2 * NARROWEST_ANSWER) {
            return Box.between(cell.x(), cell.y(), ink.x() - 2, cell.top());
        }
        return null;
    }

    /** Returns the cell without a sign at either end; signs in the middle are written around. */
    private @Nullable Box besideUnits() {
        double left = cell.x();
        double right = cell.right();
        for (Letter letter : letters) {
            if (letter.box().x() - left < 0.8 * size) {
                left = letter.box().right();
            }
        }
        for (int i = letters.size() - 1; i >= 0; i--) {
            if (right - letters.get(i).box().right() < 0.8 * size) {
                right = letters.get(i).box().x();
            }
        }
        boolean lone = letters.size() == 1 && left == cell.x() && right == cell.right();
        return right - left < NARROWEST_ANSWER || (lone && (cell.width() < 40 || text.matches("[-–−]")))
                ? null
                : Box.between(left, cell.y(), right, cell.top());
    }
}
