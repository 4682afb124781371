package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;

/** Gathers the boxes to tick that exclude one another. In doubt it does not, as a radio group takes answers away. */
final class Choices {
    private static final int MOST_OPTIONS = 12;

    /** The boxes that answer one question. It is sure where the answers themselves say so, as Yes and No do. */
    record Group(String question, List<Blank> options, boolean sure) {}

    private final Layout layout;
    private final Labels labels;
    private final Map<Blank, Group> groups = new HashMap<>();

    private Choices(Layout layout, Labels labels) {
        this.layout = layout;
        this.labels = labels;
    }

    /** Takes the blanks in reading order, and returns the group of each that has one. */
    static Map<Blank, Group> among(List<Blank> blanks, Layout layout, Labels labels) {
        var choices = new Choices(layout, labels);
        List<Blank> ticks = blanks.stream()
                .filter(tick -> tick.isTick() && !labels.of(tick).text().isEmpty())
                .toList();
        ticks.forEach(tick -> choices.pair(tick, Vocabulary.YES, Vocabulary.NO));
        ticks.forEach(tick -> choices.pair(tick, Vocabulary.MALE, Vocabulary.FEMALE));
        ticks.forEach(choices::list);
        return choices.groups;
    }

    private void pair(Blank first, Vocabulary one, Vocabulary other) {
        Vocabulary wanted = says(first, one) ? other : says(first, other) ? one : null;
        if (wanted == null || groups.containsKey(first)) {
            return;
        }
        for (boolean across : List.of(true, false)) {
            Optional<Blank> second = next(first, across).filter(tick -> says(tick, wanted));
            if (second.isPresent()) {
                List<Blank> options = new ArrayList<>(List.of(first));
                options.addAll(run(second.orElseThrow(), across, tick -> says(tick, Vocabulary.NEITHER)));
                add(options, true);
                return;
            }
        }
    }

    private void list(Blank first) {
        if (groups.containsKey(first)) {
            return;
        }
        List<Blank> row = run(first, true, tick -> tick.type() == first.type());
        List<Blank> column = run(first, false, tick -> tick.type() == first.type());
        List<Blank> options = new ArrayList<>(row.size() > 1 ? row : column);
        boolean told =
                options.size() > 1 && layout.next(first, true).isEmpty() && Vocabulary.ONE_ONLY.isIn(question(first));
        if (told && row.size() > 1) {
            column.stream().skip(1).forEach(below -> options.addAll(run(below, true, tick -> true)));
        }
        boolean oneRow =
                row.size() > 1 && (column.size() == 1 || !labels.of(first).row().isEmpty());
        if (told || (first.type() == FieldDesign.Type.RADIO && options.size() > 1 && (oneRow || row.size() == 1))) {
            add(options, false);
        }
    }

    private boolean says(Blank tick, Vocabulary word) {
        return word.opens(labels.of(tick).text());
    }

    private List<Blank> run(Blank first, boolean across, Predicate<Blank> belongs) {
        List<Blank> run = new ArrayList<>(List.of(first));
        while (run.size() < MOST_OPTIONS
                && next(run.get(run.size() - 1), across)
                        .filter(belongs)
                        .map(run::add)
                        .isPresent()) {}
        return run;
    }

    /** Returns the next free box on the line or under this one, unless another question comes first. */
    private Optional<Blank> next(Blank tick, boolean across) {
        Box box = tick.box();
        Box way = across ? Boxes.grown(box, 220, -3) : new Box(box.center().x(), box.y() - 120, 0, 119);
        return layout.blanks.in(way).stream()
                .filter(other -> other.isTick() && (!across || layout.start(other.box()) > layout.start(box)))
                .min(Comparator.comparingDouble(other -> Layout.gap(other.box(), box)))
                .filter(other -> !groups.containsKey(other))
                .filter(other -> across
                        ? layout.within(box.union(other.box())).size() <= 1
                        : layout.print.isClear(box.union(other.box()).inset(3)));
    }

    private void add(List<Blank> options, boolean sure) {
        var group = new Group(question(options.get(0)), options, sure);
        options.forEach(option -> groups.put(option, group));
    }

    /** The question stands before the first option, or else above it. */
    private String question(Blank first) {
        Labels.Label label = labels.of(first);
        if (!label.row().isEmpty()) {
            return label.row();
        }
        Box start = layout.beside(first.line(), false)
                .filter(phrase -> phrase.text().equals(label.text()))
                .map(phrase -> phrase.box().union(first.line()))
                .orElse(first.line());
        Optional<Phrase> before = layout.beside(start, false)
                .filter(phrase -> !Vocabulary.NO.opens(phrase.text()) && !Vocabulary.YES.opens(phrase.text()));
        return before.or(() -> layout.stacked(Boxes.grown(start, 40, 0), true, 36))
                .map(phrase -> layout.paragraph(phrase, false))
                .orElse("");
    }
}
