package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.geometry.Box;

/**
 * A horizontal or a vertical line on the page.
 *
 * @param at a horizontal rule's height, or a vertical one's distance from the left
 * @param from where it starts along its direction
 * @param to where it ends
 */
record Rule(double at, double from, double to, Kind kind) {
    /** Lines this close, in points, meet. */
    static final double TOUCH = 1.8;

    private static final double SAME_LINE = 0.9;
    private static final double LONGEST_DASH = 4.5;
    private static final double WIDEST_DASH_GAP = 3.5;

    /** Why the line is there, from the surest to the faintest. */
    enum Kind {
        SOLID,
        DASHED,
        /** Where one shade ends and another begins. */
        EDGE,
        /** The open side of a table's row. */
        IMPLIED
    }

    double length() {
        return to - from;
    }

    /** Returns the level or the upright line through the middle of a box. */
    static Rule along(Box box, boolean level, Kind kind) {
        return level
                ? new Rule(box.center().y(), box.x(), box.right(), kind)
                : new Rule(box.center().x(), box.y(), box.top(), kind);
    }

    Box upright() {
        return new Box(at, from, 0, length());
    }

    /** Returns the strip along a horizontal rule in which others meet it. */
    Box reach() {
        return new Box(from, at, length(), 0).inset(-3);
    }

    boolean isDrawn() {
        return kind == Kind.SOLID || kind == Kind.DASHED;
    }

    boolean hasEndsOf(Rule other) {
        return Math.abs(from - other.from) + Math.abs(to - other.to) < 4;
    }

    boolean spans(double low, double high) {
        return from <= low + TOUCH && to >= high - TOUCH;
    }

    /** Joins the pieces of each line, dashes included, and sorts the lines by position. */
    static List<Rule> joined(List<Rule> pieces) {
        List<Rule> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparingDouble(Rule::at));
        List<Rule> lines = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            if (i == sorted.size()
                    || sorted.get(i).at - sorted.get(i - 1).at > SAME_LINE
                    || sorted.get(i).at - sorted.get(start).at > 2 * SAME_LINE) {
                join(sorted.subList(start, i), lines);
                start = i;
            }
        }
        lines.sort(Comparator.comparingDouble(Rule::at).thenComparingDouble(Rule::from));
        return lines;
    }

    private static void join(List<Rule> inLine, List<Rule> lines) {
        inLine.sort(Comparator.comparingDouble(Rule::from));
        Rule line = inLine.get(0);
        Rule longest = line;
        Rule last = line;
        for (Rule next : inLine.subList(1, inLine.size())) {
            double gap = next.from - line.to;
            boolean dashes = gap <= WIDEST_DASH_GAP && Math.max(last.length(), next.length()) <= LONGEST_DASH;
            if (gap > SAME_LINE && !dashes) {
                lines.add(line);
                line = next;
                longest = next;
            } else {
                longest = next.length() > longest.length() ? next : longest;
                Kind kind = gap > SAME_LINE ? Kind.DASHED : line.kind.compareTo(next.kind) < 0 ? line.kind : next.kind;
                line = new Rule(longest.at, line.from, Math.max(line.to, next.to), kind);
            }
            last = next;
        }
        lines.add(line);
    }
}
