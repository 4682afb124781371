package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.page.content.PaintedPath;
import org.inkfield.style.Color;

/** Sorts a page's paths into rules, shaded areas, rings to tick, and figures that are in the way. */
final class PagePaths {
    private static final double THICKEST_RULE = 3.2;
    private static final double SMALLEST_RING = 5;
    private static final double LARGEST_RING = 30;
    private static final double DARK = 0.45;
    /** More pieces than any form has: the rest of such a page is a map or a chart. */
    private static final int MOST_PIECES = 20_000;

    final List<Rule> horizontals = new ArrayList<>();
    final List<Rule> verticals = new ArrayList<>();
    final List<Box> rings = new ArrayList<>();
    final List<Box> figures = new ArrayList<>();
    final Shades shades;
    final PageLetters glyphs = new PageLetters();
    private int pieces;

    PagePaths(Box page) {
        shades = new Shades(page);
    }

    void add(PaintedPath path) {
        List<Contour> contours = Contour.of(path.shape(), Matrix.IDENTITY);
        pieces += contours.size();
        if (pieces > MOST_PIECES) {
            return;
        }
        Color fill = path.fill();
        if (fill != null) {
            addFilled(contours, fill, path.clip());
        }
        Color stroke = path.stroke();
        for (Contour contour : contours) {
            if (stroke != null && isVisible(stroke, contour.bounds())) {
                addStroked(contour, path, stroke);
            }
        }
    }

    /** A white line shows only on a shaded area. */
    private boolean isVisible(Color color, Box at) {
        return Math.abs(Shades.lightness(color) - shades.at(at)) > 0.02 || Shades.lightness(color) < Shades.WHITE;
    }

    private void addStroked(Contour contour, PaintedPath path, Color color) {
        Box bounds = contour.bounds();
        Rule.Kind kind = path.isDashed() ? Rule.Kind.DASHED : Rule.Kind.SOLID;
        if (path.lineWidth() > THICKEST_RULE && Contour.isUpright(bounds)) {
            double half = path.lineWidth() / 2;
            boolean level = bounds.width() > bounds.height();
            addArea(Boxes.grown(bounds, level ? 0 : half, level ? half : 0).intersection(path.clip()), color);
        } else if (contour.isBox()) {
            addSides(bounds, kind, path.clip());
        } else if (contour.isEllipse() && isRingSized(bounds)) {
            rings.add(bounds);
        } else {
            for (Box line : contour.lines()) {
                if (Contour.isUpright(line)) {
                    addLine(line, kind, path.clip());
                } else {
                    addFigure(line.intersection(path.clip()));
                }
            }
            if (contour.isCurved() && contour.lines().stream().allMatch(line -> line.width() + line.height() < 10)) {
                addFigure(bounds.intersection(path.clip()));
            }
        }
    }

    private void addFilled(List<Contour> contours, Color color, Box clip) {
        List<Box> bounds = contours.stream().map(Contour::bounds).toList();
        boolean[] done = new boolean[contours.size()];
        for (int i = 0; i + 1 < contours.size(); i++) {
            if (!done[i] && isFrame(contours.get(i), contours.get(i + 1)) && isVisible(color, bounds.get(i))) {
                Box middle = bounds.get(i).intersection(bounds.get(i + 1)).inset(-0.3);
                if (contours.get(i).isBox()) {
                    addSides(middle, Rule.Kind.SOLID, clip);
                } else {
                    rings.add(middle);
                }
                done[i] = true;
                done[i + 1] = true;
            }
        }
        for (int i = 0; i < contours.size(); i++) {
            if (!done[i]) {
                addFilled(contours.get(i), bounds.get(i).intersection(clip), color, clip);
            }
        }
    }

    private void addFilled(Contour contour, Box bounds, Color color, Box clip) {
        double thickness = Math.min(bounds.width(), bounds.height());
        if (thickness <= THICKEST_RULE) {
            if (isVisible(color, bounds) && contour.fullness() > 0.45) {
                addLine(bounds, Rule.Kind.SOLID, clip);
            }
        } else if (contour.isBox()) {
            addArea(bounds, color);
        } else if (contour.fullness() < 0.4 && contour.lines().size() >= 5 && !contour.isCurved()) {
            // A thin angle, such as one half of a bevelled frame.
            contour.lines().stream().filter(Contour::isUpright).forEach(line -> addLine(line, Rule.Kind.SOLID, clip));
        } else if (!contour.bands().isEmpty() && Shades.lightness(color) > DARK) {
            contour.bands().forEach(band -> addArea(band.intersection(clip), color));
        } else if (contour.isEllipse() && isRingSized(bounds) && Shades.lightness(color) > Shades.WHITE) {
            if (isVisible(color, bounds)) {
                rings.add(bounds);
            }
        } else if (Shades.lightness(color) < 0.8) {
            addFigure(bounds);
        }
    }

    /** Two contours of one shape, one just inside the other, fill a line around it. */
    private static boolean isFrame(Contour first, Contour second) {
        Box outer = first.bounds().union(second.bounds());
        Box inner = first.bounds().intersection(second.bounds());
        boolean alike = (first.isBox() && second.isBox())
                || (first.isEllipse() && second.isEllipse() && isRingSized(outer) && outer.height() > 7);
        return alike
                && Math.min(inner.width(), inner.height()) >= 4
                && Math.max(outer.width() - inner.width(), outer.height() - inner.height()) <= 2 * THICKEST_RULE;
    }

    private static boolean isRingSized(Box box) {
        return box.height() >= SMALLEST_RING
                && box.width() <= LARGEST_RING
                && box.width() > 0.8 * box.height()
                && box.width() < 2.8 * box.height();
    }

    private void addArea(Box area, Color color) {
        if (area.width() <= 0 || area.height() <= 0) {
            return;
        }
        Box hidden = area.inset(1);
        figures.removeIf(figure -> Boxes.holds(area, figure));
        if (Shades.lightness(color) > Shades.WHITE) {
            glyphs.letters.removeIf(letter -> Boxes.holds(hidden, letter.box()) && !Leader.isPart(letter));
        }
        shades.paint(area, color);
        if (Shades.lightness(color) < DARK && Math.max(area.width(), area.height()) < LARGEST_RING) {
            figures.add(area);
        }
    }

    private void addFigure(Box box) {
        if (Math.min(box.width(), box.height()) > 2.5) {
            figures.add(box);
        }
    }

    void addSides(Box box, Rule.Kind kind, Box clip) {
        addLine(new Box(box.x(), box.y(), box.width(), 0), kind, clip);
        addLine(new Box(box.x(), box.top(), box.width(), 0), kind, clip);
        addLine(new Box(box.x(), box.y(), 0, box.height()), kind, clip);
        addLine(new Box(box.right(), box.y(), 0, box.height()), kind, clip);
    }

    void addLine(Box line, Rule.Kind kind, Box clip) {
        Box shown = line.inset(-0.01).intersection(clip.inset(-1));
        if (shown.width() <= 0 || shown.height() <= 0) {
            return;
        }
        boolean dot = Math.max(shown.width(), shown.height()) < 2 * Math.min(shown.width(), shown.height());
        if (dot || shown.width() > shown.height()) {
            horizontals.add(Rule.along(shown, true, kind));
        }
        if (dot || shown.width() < shown.height()) {
            verticals.add(Rule.along(shown, false, kind));
        }
    }
}
