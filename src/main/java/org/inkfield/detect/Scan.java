package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.detect.Ink.Blot;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;

/** Reads from a level picture the same marks that a page's drawing gives. Its letters have a place but no text. */
final class Scan {
    private static final double THIN = 1.7;
    private static final double TALLEST_LETTER = 24;
    private static final int FAINTEST_STEP = 7;

    private final Grey ground;
    private final Ink ink;
    private final PagePaths paths;
    private final List<Blot> blots;
    private final Index<Blot> all;

    Scan(Grey picture) {
        ground = picture.third().closed(2);
        ink = new Ink(picture, ground.spread(1, false));
        paths = new PagePaths(new Box(0, 0, ground.width, ground.height));
        paths.shades.copy(ground, ground.closed(80));
        paths.horizontals.addAll(ink.takeLines(true));
        paths.verticals.addAll(ink.takeLines(false));
        blots = ink.takeBlots();
        all = new Index<>(blots, Blot::box);
    }

    PageContent read() {
        List<Rule> floors = List.copyOf(paths.horizontals);
        takeShortLines(true, paths.verticals, paths.horizontals);
        takeShortLines(false, floors, paths.verticals);
        blots.forEach(this::sort);
        paths.horizontals.addAll(edges(true));
        paths.verticals.addAll(edges(false));
        return new PageContent(new Box(0, 0, ground.width, ground.height), paths, List.of());
    }

    /** Returns whether far more letters have their neighbours above and below them than beside them. */
    boolean liesOnItsSide() {
        List<Blot> letters = blots.stream().filter(blot -> blot.area() > 4).toList();
        long beside = letters.stream().filter(blot -> !standsApart(blot, 1.5)).count();
        long stacked = letters.stream()
                .filter(blot ->
                        !isAlone(blot, Boxes.grown(blot.box(), -0.2 * blot.box().width(), 1.5)))
                .count();
        return stacked > 20 + 3 * beside;
    }

    /** A thin blot, or a row of them, is a line where it meets another line or is too long for a letter. */
    private void takeShortLines(boolean level, List<Rule> crossing, List<Rule> lines) {
        List<Rule> pieces = blots.stream()
                .filter(blot -> isThin(blot, level) && (level || standsApart(blot, 1.7)))
                .map(blot -> piece(blot.box(), level))
                .toList();
        List<Rule> found = new ArrayList<>();
        for (Rule line : pieces.isEmpty() ? pieces : Rule.joined(pieces)) {
            boolean meets = line.length() > 2
                    && crossing.stream()
                            .anyMatch(other -> other.spans(line.at(), line.at())
                                    && Math.min(Math.abs(other.at() - line.from()), Math.abs(other.at() - line.to()))
                                            < (line.kind() == Rule.Kind.DASHED ? 3 : 1.6));
            boolean dashes = level
                    && line.length() > 8
                    && pieces.stream()
                                    .filter(piece -> covers(line, piece))
                                    .mapToDouble(Rule::length)
                                    .sum()
                            > 0.56 * line.length();
            if (meets || dashes) {
                found.add(new Rule(line.at(), line.from() - 0.7, line.to() + 0.7, line.kind()));
            }
        }
        blots.removeIf(blot ->
                isThin(blot, level) && found.stream().anyMatch(line -> covers(line, piece(blot.box(), level))));
        lines.addAll(found);
    }

    private static boolean isThin(Blot blot, boolean level) {
        Box box = blot.box();
        double thickness = level ? box.height() : box.width();
        double length = level ? box.width() : box.height();
        return thickness <= (length > 7 ? 1.5 * THIN : THIN) && length > 0.6 * thickness;
    }

    private static Rule piece(Box box, boolean level) {
        return Rule.along(box, level, Rule.Kind.SOLID);
    }

    private static boolean covers(Rule line, Rule piece) {
        return Math.abs(line.at() - piece.at()) < 1 && line.spans(piece.from(), piece.to());
    }

    private void sort(Blot blot) {
        Box box = blot.box();
        double side = Math.min(box.width(), box.height());
        // A speck of noise leaves a box empty.
        boolean hollow = side > 4.9
                && Math.max(box.width(), box.height()) < 2.8 * side
                && ink.countIn(box.inset(0.27 * side)) < Math.max(1, 2.5 * side - 15);
        if (hollow && isOutlined(box, false) && (side > 7.4 || standsApart(blot, 0.25 * side))) {
            paths.addSides(box.inset(0.4), Rule.Kind.SOLID, box);
        } else if (hollow
                && side > 6
                && box.width() > 0.9 * box.height()
                && isOutlined(box, true)
                && standsApart(blot, side > 8.5 ? 1 : 0.25 * side)) {
            paths.rings.add(box.inset(0.4));
        } else if (box.height() > TALLEST_LETTER) {
            paths.figures.add(box);
        } else if (Math.max(box.width(), box.height()) < 2.2) {
            addDot(box);
        } else if (box.height() > 2.5 && blot.area() > 1.5) {
            // Letters run together in a scan.
            int count = (int) Math.max(1, box.width() / (0.7 * box.height()));
            for (int i = 0; i < count; i++) {
                var part = new Box(box.x() + i * box.width() / count, box.y(), box.width() / count, box.height());
                paths.glyphs.letters.add(
                        new Letter(Letter.UNREAD, part, 1.15 * box.height(), false, blot.lightness() > 0.62));
            }
        }
    }

    /** A dot is part of a colon or of a leader, or else a speck that is in nobody's way. */
    private void addDot(Box box) {
        boolean colon = all.any(
                new Box(box.center().x(), box.top() + 1.5, 0, 3),
                dot -> dot.box().height() < 2.2 && dot.box().width() < 2.2);
        boolean afterWord = all.any(new Box(box.x() - 4, box.y(), 3.5, 4), other -> other.area() > 3);
        paths.glyphs.letters.add(
                colon && afterWord
                        ? new Letter(":", new Box(box.x(), box.y(), box.width(), 5), 7, false, false)
                        : new Letter(".", box, 9, false, true));
    }

    /** Returns whether ink runs all around a box, or around the ellipse within it. */
    private boolean isOutlined(Box box, boolean round) {
        Point middle = box.center();
        return IntStream.range(0, 32).allMatch(i -> {
            double x = Math.cos((i + 0.5) * Math.PI / 16);
            double y = Math.sin((i + 0.5) * Math.PI / 16);
            double reach = round ? 1 : Math.max(Math.abs(x), Math.abs(y));
            var at = new Box(middle.x() + x / reach * box.width() / 2, middle.y() + y / reach * box.height() / 2, 0, 0);
            return ink.countIn(at.inset(box.height() > 9 ? -0.8 : -0.5)) > 0;
        });
    }

    /** An O or a D has the rest of its word beside it. */
    private boolean standsApart(Blot blot, double gap) {
        return isAlone(blot, Boxes.grown(blot.box(), gap, -0.2 * blot.box().height()));
    }

    private boolean isAlone(Blot blot, Box area) {
        return !all.any(area, other -> other.area() > 2 && !other.equals(blot));
    }

    /** Returns the straight stretches along which the ground changes its shade. */
    private List<Rule> edges(boolean level) {
        int length = level ? ground.width : ground.height;
        int across = level ? ground.width : 1;
        List<Rule> pieces = new ArrayList<>();
        for (int at = 2; at < ground.pixels.length / length - 2; at++) {
            for (int along = 0, start = 0, end = 0; along < length; along++) {
                int i = at * across + along * (level ? 1 : ground.width);
                int step = step(i, across);
                if (step >= FAINTEST_STEP
                        && 1.5 * step >= Math.max(step(i - across, across), step(i + across, across))) {
                    start = end > start ? start : along;
                    end = along + 1;
                } else if (along - end >= Math.min(3, (end - start) / 4)) {
                    if (end - start >= 7) {
                        pieces.add(new Rule(at + 0.5, start, end, Rule.Kind.EDGE));
                    }
                    start = end;
                }
            }
        }
        // Close print darkens the ground too.
        pieces.removeIf(edge -> {
            Box line = level
                    ? new Box(edge.from(), edge.at() - 2, edge.length(), 4)
                    : new Box(edge.at() - 2, edge.from(), 4, edge.length());
            return all.in(line).stream()
                            .filter(blot -> blot.area() > 2)
                            .mapToDouble(blot ->
                                    level ? blot.box().width() : blot.box().height())
                            .sum()
                    > 0.5 * edge.length();
        });
        return pieces;
    }

    private int step(int i, int across) {
        return Math.abs((ground.pixels[i + across] & 0xFF) - (ground.pixels[i - across] & 0xFF));
    }
}
