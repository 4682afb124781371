package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** Finds the blanks above underlines and leaders. */
final class LineBlanks {
    private static final double USUAL_HEIGHT = 14;
    private static final double LOWEST = 7.5;
    private static final double SHORTEST = 14;
    private static final double SHORTEST_DASH = 8;

    private final PageContent content;
    private final List<Cell> cells;
    private final List<Blank> boxed;
    private final DecorativeLines decorative;

    /** Takes the page's cells, and the blanks that were found in them. */
    LineBlanks(PageContent content, List<Cell> cells, List<Blank> boxed) {
        this.content = content;
        this.cells = cells;
        this.boxed = boxed;
        this.decorative = new DecorativeLines(content);
    }

    List<Blank> find() {
        List<Blank> blanks = new ArrayList<>();
        for (Leader leader : content.leaders) {
            double height = Math.max(11, Math.min(1.35 * leader.size(), 18));
            Box box =
                    raised(leader.box().x(), leader.box().right(), leader.box().y() - 0.15 * leader.size(), height);
            if (!leader.dotted() || !leadsTheEye(leader)) {
                blanks.add(Blank.text(box, box));
            }
        }
        for (Rule rule : content.horizontals) {
            if (rule.isDrawn() && rule.length() >= SHORTEST_DASH) {
                freeParts(rule).forEach(box -> blanks.add(Combs.divided(content, Blank.text(box, box))));
            }
        }
        blanks.removeIf(blank -> blank.box().height() < LOWEST || content.shades.at(blank.box()) < 0.62);
        List<Blank> joined = Combs.joinDashes(blanks);
        joined.removeIf(blank -> blank.box().width() < SHORTEST);
        return joined.stream().map(Blank::onLine).toList();
    }

    /** Dots that end at a number or at another blank belong to a table of contents or a ledger. */
    private boolean leadsTheEye(Leader leader) {
        Box beyond = new Box(
                leader.box().right() - 2, leader.box().y(), 45, leader.box().height());
        return decorative.isInContents(leader)
                || boxed.stream()
                        .anyMatch(blank -> Boxes.overlap(blank.box(), beyond) > 0
                                && blank.box().x() > beyond.x() - 4);
    }

    /** Returns the stretches of a rule that are no cell's side and have nothing standing on them. */
    private List<Box> freeParts(Rule rule) {
        Box strip = new Box(rule.from(), rule.at() + 0.5, rule.length(), LOWEST - 1.5);
        List<Box> sides = new ArrayList<>();
        for (Cell cell : cells) {
            Box box = cell.box();
            boolean isSide = Math.abs(box.y() - rule.at()) < 3 || Math.abs(box.top() - rule.at()) < 2;
            if (isSide
                    && cell.drawnSides() >= 3
                    && Boxes.sharedWidth(box, strip) > 0
                    && (!cell.open()
                            || boxed.stream().anyMatch(blank -> blank.frame().equals(box)))) {
                sides.add(box);
            }
        }
        List<Box> standing = new ArrayList<>(obstacles(strip));
        List<Box> all = new ArrayList<>(standing);
        all.addAll(sides);
        all.add(new Box(rule.to(), rule.at(), 0, 0));
        all.sort(Comparator.comparingDouble(Box::x));
        List<Box> parts = new ArrayList<>();
        double left = rule.from();
        for (Box next : all) {
            double right = Math.min(next.x(), rule.to());
            if (right - left >= SHORTEST_DASH) {
                Box part = raised(left, right, rule.at(), USUAL_HEIGHT);
                if (isToWriteOn(rule, part, !standing.isEmpty())) {
                    parts.add(part);
                }
            }
            left = Math.max(left, next.right());
        }
        return parts;
    }

    private List<Box> obstacles(Box strip) {
        List<Box> obstacles = new ArrayList<>(content.figures);
        content.letters.stream().filter(letter -> !letter.faint()).forEach(letter -> obstacles.add(letter.box()));
        content.leaders.forEach(leader -> obstacles.add(leader.box()));
        boxed.forEach(blank -> obstacles.add(blank.box()));
        obstacles.removeIf(box -> Boxes.sharedHeight(box, strip) < 0.5 || Boxes.sharedWidth(box, strip) < 0.5);
        return obstacles;
    }

    /** Tells a line to write on from one that underlines a heading or separates two sections. */
    private boolean isToWriteOn(Rule rule, Box part, boolean shared) {
        List<Letter> before = content.lettersIn(new Box(part.x() - 12, part.y(), 12, 10));
        before.sort(Comparator.comparingDouble(letter -> letter.box().x()));
        String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
        boolean prompted = !last.isEmpty() && ":：$£€".contains(last);
        if (shared && part.width() < 0.7 * rule.length()) {
            return prompted && part.width() > 2 * SHORTEST;
        }
        if (rule.kind() == Rule.Kind.SOLID
                && (rule.length() > 0.7 * content.page.width() || decorative.partsMargin(rule))) {
            return prompted || (!shared && isRuledPaper(rule));
        }
        boolean isLid = content.verticals.stream()
                .anyMatch(wall -> Math.abs(wall.to() - rule.at()) < Rule.TOUCH
                        && wall.length() > LOWEST
                        && wall.isDrawn()
                        && Math.min(Math.abs(wall.at() - part.x()), Math.abs(wall.at() - part.right())) < Rule.TOUCH);
        double margin = 0.035 * content.page.height();
        return !isLid
                && rule.at() > margin
                && rule.at() < content.page.top() - margin
                && !decorative.opensFootnotes(rule);
    }

    /** Returns whether a like line lies one line of handwriting away, with nothing between the two. */
    private boolean isRuledPaper(Rule rule) {
        for (Rule other : content.horizontals) {
            Box between = Box.between(rule.from(), rule.at(), rule.to(), other.at());
            if (between.height() > 11
                    && between.height() < 32
                    && Math.abs(other.from() - rule.from()) + Math.abs(other.to() - rule.to()) < 4
                    && content.lettersIn(between).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the box on a stretch of line, as high as wanted or as what is above allows. */
    private Box raised(double left, double right, double floor, double height) {
        Box room = Box.between(left + 2, floor + LOWEST, Math.max(left + 2, right - 2), floor + height);
        double top = room.top();
        for (Box above : obstacles(room)) {
            top = above.y() > floor + LOWEST - 2 ? Math.min(top, Math.max(floor + 10, above.y() - 1)) : top;
        }
        for (Rule above : content.horizontals) {
            if (above.at() > floor + 3 && above.to() > room.x() && above.from() < room.right()) {
                top = Math.min(top, above.at());
            }
        }
        return Box.between(left, floor, right, top);
    }
}
