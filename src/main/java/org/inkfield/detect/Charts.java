package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.geometry.Box;

/** Finds the areas of charts, whose bars and grid lines look like boxes and lines to write on. */
final class Charts {
    private static final int FEWEST = 3;

    static List<Box> on(PageContent content, List<Cell> cells, List<Phrase> words) {
        List<Box> seeds = axes(words);
        List<Box> shaded = new ArrayList<>(content.shades.areas());
        cells.stream().map(Cell::box).forEach(shaded::add);
        shaded.removeIf(box -> content.shades.at(box) > 0.8 || content.hasText(box));
        seeds.addAll(bars(shaded, Box::y, Box::width, Box::height));
        seeds.addAll(bars(shaded, Box::x, Box::height, Box::width));
        content.figures.stream().filter(figure -> isCurve(content, figure)).forEach(seeds::add);
        return seeds.stream().map(seed -> withItsLines(content, seed)).toList();
    }

    /** A form numbers its lines downwards, and an axis counts upwards in equal steps. */
    private static List<Box> axes(List<Phrase> words) {
        List<Phrase> numbers = words.stream()
                .filter(word -> !Double.isNaN(value(word)))
                .sorted(Comparator.comparingDouble(word -> word.box().y()))
                .limit(600)
                .toList();
        List<Box> axes = new ArrayList<>();
        for (Phrase first : numbers) {
            List<Phrase> column = numbers.stream()
                    .filter(other -> Math.abs(other.box().right() - first.box().right()) < 6
                            && other.box().y() >= first.box().y())
                    .limit(FEWEST)
                    .toList();
            if (column.size() == FEWEST
                    && rises(column, Charts::value)
                    && rises(column, word -> word.box().y())
                    && (value(first) == 0 || value(column.get(1)) - value(first) != 1)) {
                Box labels = first.box().union(column.get(2).box());
                axes.add(new Box(labels.right(), labels.y(), 14, labels.height()));
            }
        }
        return axes;
    }

    private static boolean rises(List<Phrase> three, ToDoubleFunction<Phrase> measure) {
        double step = measure.applyAsDouble(three.get(1)) - measure.applyAsDouble(three.get(0));
        double next = measure.applyAsDouble(three.get(2)) - measure.applyAsDouble(three.get(1));
        return step > 0 && Math.abs(next - step) < 0.05 * step;
    }

    private static double value(Phrase word) {
        String digits = word.text().replaceAll("[,%$€£kM]", "");
        return digits.matches("-?[0-9]{1,12}(\\.[0-9]+)?") ? Double.parseDouble(digits) : Double.NaN;
    }

    /** Bars start on one line and are equally thick, but differ in length. */
    private static List<Box> bars(
            List<Box> boxes,
            ToDoubleFunction<Box> start,
            ToDoubleFunction<Box> thickness,
            ToDoubleFunction<Box> length) {
        List<Box> groups = new ArrayList<>();
        for (Box bar : boxes.subList(0, Math.min(300, boxes.size()))) {
            List<Box> alike = boxes.stream()
                    .filter(other -> Math.abs(start.applyAsDouble(other) - start.applyAsDouble(bar)) < 1.2
                            && Math.abs(thickness.applyAsDouble(other) - thickness.applyAsDouble(bar)) < 1.2
                            && Boxes.overlap(other, bar.inset(-4 * thickness.applyAsDouble(bar))) > 0)
                    .toList();
            if (alike.stream()
                            .map(each -> Math.round(length.applyAsDouble(each) / 5))
                            .distinct()
                            .count()
                    >= FEWEST) {
                groups.add(alike.stream().reduce(bar, Box::union));
            }
        }
        return groups;
    }

    /** A slanting line that crosses long rules is drawn over a grid. */
    private static boolean isCurve(PageContent content, Box figure) {
        Box core = figure.inset(3);
        return figure.width() > 20
                && content.horizontals.stream()
                                .filter(rule -> rule.at() > core.y()
                                        && rule.at() < core.top()
                                        && rule.spans(figure.x(), figure.right())
                                        && rule.length() > figure.width() + 20)
                                .count()
                        >= 2
                && !content.hasText(core);
    }

    /** Grows an area over the lines that touch it, and over the like lines of the same grid. */
    private static Box withItsLines(PageContent content, Box seed) {
        Box area = seed;
        for (Rule rule : content.horizontals) {
            Box line = Box.between(rule.from(), rule.at() - 1, rule.to(), rule.at() + 1);
            boolean next = Math.abs(line.right() - area.right()) < 2
                    && line.width() > 0.85 * area.width()
                    && -Boxes.sharedHeight(line, area) < 50;
            area = next || Boxes.overlap(line, seed.inset(-2)) > 0 ? area.union(line) : area;
        }
        return Boxes.grown(area, 3, 6);
    }
}
