package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** Finds the blanks above underlines and leaders. */
final class LineBlanks {
    private static final double USUAL_HEIGHT = 17;
    private static final double LOWEST = 7.5;
    private static final double SHORTEST = 14;
    private static final double SHORTEST_DASH = 8;

    private final PageContent content;
    private final Index<Cell> cells;
    private final Index<Blank> boxed;
    private final DecorativeLines decorative;

    /** Takes the page's cells, and the blanks that were found in them. */
    LineBlanks(PageContent content, List<Cell> cells, Index<Blank> boxed) {
        this.content = content;
        this.cells = new Index<>(cells, Cell::box);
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
        List<Blank> lines = joinParts(blanks);
        List<Blank> joined = Combs.takeFrom(lines, Blank::box);
        joined.addAll(lines);
        joined.removeIf(blank -> blank.box().width() < SHORTEST);
        return joined.stream().map(Blank::onLine).toList();
    }

    /** Dots that end at a number or at another blank belong to a table of contents or a ledger. */
    private boolean leadsTheEye(Leader leader) {
        Box beyond = new Box(
                leader.box().right() - 2, leader.box().y(), 45, leader.box().height());
        return decorative.isInContents(leader)
                || boxed.any(
                        beyond,
                        blank -> Boxes.overlap(blank.box(), beyond) > 0
                                && blank.box().x() > beyond.x() - 4);
    }

    /** Returns the stretches of a rule that are no cell's side and have nothing standing on them. */
    private List<Box> freeParts(Rule rule) {
        Box strip = new Box(rule.from(), rule.at() + 0.5, rule.length(), LOWEST - 1.5);
        List<Box> sides = new ArrayList<>();
        for (Cell cell : cells.in(strip.inset(-4))) {
            Box box = cell.box();
            boolean isSide = Math.abs(box.y() - rule.at()) < (box.width() < rule.length() + 8 ? 3 : 1)
                    || Math.abs(box.top() - rule.at()) < 2;
            if (isSide
                    && cell.drawnSides() >= 3
                    && Boxes.sharedWidth(box, strip) > 0
                    && (!cell.open() || boxed.any(box, blank -> blank.frame().equals(box)))) {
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
                    parts.addAll(splitAtCaption(part));
                }
            }
            left = Math.max(left, next.right());
        }
        return parts;
    }

    private List<Box> obstacles(Box strip) {
        List<Box> obstacles = new ArrayList<>(content.figures);
        content.index.in(strip).stream()
                .filter(letter -> !letter.faint())
                .forEach(letter -> obstacles.add(letter.box()));
        content.leaders.forEach(leader -> obstacles.add(leader.box()));
        boxed.in(strip).forEach(blank -> obstacles.add(blank.box()));
        obstacles.removeIf(box -> Boxes.sharedHeight(box, strip) < 0.5 || Boxes.sharedWidth(box, strip) < 0.5);
        return obstacles;
    }

    /** Tells a line to write on from one that underlines a heading or separates two sections. */
    private boolean isToWriteOn(Rule rule, Box part, boolean shared) {
        List<Letter> before = content.lettersIn(new Box(part.x() - 12, part.y(), 12, 10));

        String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
        boolean prompted = !last.isEmpty() && ":：$£€".contains(last);
        if (shared && part.width() < 0.7 * rule.length()) {
            return prompted && part.width() > 2 * SHORTEST;
        }
        if (!prompted && decorative.underlinesHeading(rule)) {
            return false;
        }
        if (rule.kind() == Rule.Kind.SOLID
                && (rule.length() > 0.7 * content.page.width() || decorative.partsMargin(rule))) {
            boolean led = content.hasText(new Box(rule.from() - 50, rule.at(), 50, 20));
            return prompted
                    || (!shared
                            && (led
                                    || isRuledPaper(rule)
                                    || (content.captionsUnder(part).size() > 2 && !decorative.partsMargin(rule))));
        }
        return hasRoom(rule, part);
    }

    private boolean hasRoom(Rule rule, Box part) {
        // Text close above leaves no room, unless words before the line lead to it.
        if (content.lettersIn(new Box(part.x(), part.y(), part.width(), 12)).size() > part.width() / 8
                && !content.hasText(new Box(part.x() - 20, part.y(), 20, 7))
                && rule.kind() == Rule.Kind.SOLID
                && content.captionsUnder(part).isEmpty()) {
            return false;
        }
        boolean isLid = content.walls.any(
                rule.reach(),
                wall -> Math.abs(wall.to() - rule.at()) < Rule.TOUCH
                        && wall.length() > LOWEST
                        && wall.isDrawn()
                        && Math.min(Math.abs(wall.at() - part.x()), Math.abs(wall.at() - part.right())) < Rule.TOUCH);
        double margin = (rule.length() > 0.5 * content.page.width() ? 0.055 : 0.035) * content.page.height();
        return !isLid
                && rule.at() > margin
                && rule.at() < content.page.top() - margin
                && !decorative.opensFootnotes(rule);
    }

    /** A line with a caption under each end takes two answers. */
    private List<Box> splitAtCaption(Box part) {
        List<Box> captions = content.captionsUnder(part);
        Box last = captions.size() < 2 ? part : captions.get(captions.size() - 1);
        double cut = Math.min(last.x() - 14, part.right() - 60);
        return captions.size() < 2
                        || part.right() - last.right() > 5
                        || cut < captions.get(captions.size() - 2).right()
                ? List.of(part)
                : List.of(
                        Box.between(part.x(), part.y(), cut, part.top()),
                        Box.between(cut, part.y(), part.right(), part.top()));
    }

    /** Joins the parts of a date such as __/__/____, which have one stroke between them. */
    private List<Blank> joinParts(List<Blank> blanks) {
        List<Blank> joined = new ArrayList<>();
        for (Blank next : Blanks.inReadingOrder(blanks, false)) {
            Box last = joined.isEmpty()
                    ? next.box()
                    : joined.get(joined.size() - 1).box();
            Box gap = new Box(last.right() - 1, last.y() - 1, next.box().x() - last.right() + 2, last.height());
            List<Letter> between = gap.width() > 0 && gap.width() < 8 ? content.lettersIn(gap) : List.of();
            if (between.size() == 1
                    && between.get(0).text().equals("/")
                    && Math.abs(last.y() - next.box().y()) < 2
                    && next.box().width() < 50) {
                joined.set(joined.size() - 1, Blank.text(last.union(next.box()), last.union(next.box())));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** Returns whether a like line lies one line of handwriting away, with nothing between the two. */
    private boolean isRuledPaper(Rule rule) {
        return content.horizontals.stream()
                .filter(other -> other.hasEndsOf(rule))
                .map(other -> Box.between(rule.from(), rule.at(), rule.to(), other.at()))
                .anyMatch(between -> between.height() > 11 && between.height() < 32 && !content.hasText(between));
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
