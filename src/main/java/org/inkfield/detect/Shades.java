package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.style.Color;

/** The lightness of the page's background, as a coarse picture of its filled rectangles. */
final class Shades {
    static final double WHITE = 0.985;

    private static final int MOST_SAMPLES = 1500;
    private static final double VISIBLE_STEP = 0.02;
    private static final double SHORTEST_EDGE = 4;

    private final double scale;
    private final int columns;
    private final int rows;
    private final float[] lightness;
    private final List<Box> areas = new ArrayList<>();

    Shades(Box page) {
        scale = Math.min(1, MOST_SAMPLES / Math.max(page.width(), page.height()));
        columns = (int) (page.width() * scale) + 1;
        rows = (int) (page.height() * scale) + 1;
        lightness = new float[columns * rows];
        Arrays.fill(lightness, 1);
    }

    /** Weighs the weakest component too, so that a pale yellow or blue differs from white. */
    static double lightness(Color color) {
        double luma = 0.3 * color.red() + 0.59 * color.green() + 0.11 * color.blue();
        return (luma + Math.min(color.red(), Math.min(color.green(), color.blue()))) / 2;
    }

    void paint(Box area, Color color) {
        areas.add(area);
        // Word paints a cell as many rectangles, and the hairline gaps between them are no edges.
        Box spread = area.inset(-0.4);
        int left = index(spread.x() + 0.5 / scale, columns);
        int right = index(spread.right() + 0.5 / scale, columns);
        for (int row = index(spread.y() + 0.5 / scale, rows); row < index(spread.top() + 0.5 / scale, rows); row++) {
            Arrays.fill(lightness, row * columns + left, row * columns + right, (float) lightness(color));
        }
    }

    /** Takes a scan's ground, against the bare paper around it, which is seldom evenly lit. */
    void copy(Grey ground, Grey paper) {
        for (int i = 0; i < lightness.length; i++) {
            lightness[i] = ground.at(i % columns, i / columns) / Math.max(150f, paper.at(i % columns, i / columns));
        }
    }

    List<Box> areas() {
        return areas;
    }

    double at(double x, double y) {
        return lightness[index(y, rows) * columns + index(x, columns)];
    }

    double at(Box box) {
        // In a scan, bold words leave a stain on the ground.
        double x = box.center().x();
        double y = box.center().y();
        return areas.isEmpty() ? Math.max(at(x, y), at(x + 0.25 * box.width(), y - 0.25 * box.height())) : at(x, y);
    }

    /** Returns whether a box was painted as an area of its own, and is not just what other areas leave. */
    boolean isPainted(Box box) {
        if (areas.isEmpty()) {
            double y = box.center().y();
            return Math.min(Math.abs(at(box) - at(box.x() - 2.5, y)), Math.abs(at(box) - at(box.right() + 2.5, y)))
                    > VISIBLE_STEP;
        }
        return areas.stream().anyMatch(area -> Boxes.holds(area, box) && area.width() < box.width() + 30);
    }

    private int index(double position, int count) {
        return Math.max(0, Math.min(count - 1, (int) (position * scale)));
    }

    /** Returns the parts of the areas' sides that have another shade beyond them. */
    List<Rule> edges(boolean horizontal) {
        List<Rule> edges = new ArrayList<>();
        for (Box area : areas) {
            Rule middle = Rule.along(area, horizontal, Rule.Kind.EDGE);
            for (double at : horizontal ? List.of(area.y(), area.top()) : List.of(area.x(), area.right())) {
                addVisible(new Rule(at, middle.from(), middle.to(), middle.kind()), horizontal, edges);
            }
        }
        return edges;
    }

    private void addVisible(Rule side, boolean horizontal, List<Rule> edges) {
        double step = 1 / scale;
        double start = side.from();
        for (double along = side.from() + step / 2; along < side.to() + step; along += step) {
            double before = horizontal ? at(along, side.at() - 1.5 * step) : at(side.at() - 1.5 * step, along);
            double beyond = horizontal ? at(along, side.at() + 1.5 * step) : at(side.at() + 1.5 * step, along);
            if (along >= side.to() || Math.abs(before - beyond) < VISIBLE_STEP) {
                double end = Math.min(side.to(), along - step / 2);
                if (end - start >= SHORTEST_EDGE) {
                    edges.add(new Rule(side.at(), start, end, Rule.Kind.EDGE));
                }
                start = along + step / 2;
            }
        }
    }
}
