package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkfield.detect.Grid.Cell;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;

/** Gathers a page's blanks of every kind, without overlaps. */
final class Blanks {
    private static final int LETTERS_OF_PROSE = 3500;
    private static final int FEWEST_RULED_LINES = 5;

    private final List<Blank> blanks = new ArrayList<>();
    private final Index<Blank> index = new Index<>(List.of(), Blank::box);

    static List<Blank> on(PageContent content, List<Cell> cells, List<Phrase> words) {
        var all = new Blanks();
        for (Blank tick : content.ticks) {
            if (!content.hasText(tick.box().inset(2))
                    && !content.hasFigureIn(tick.box().inset(2.5))) {
                all.addIfClear(tick);
            }
        }
        new CellBlanks(content, cells).find().forEach(all::addIfClear);
        if (all.isProse(content)) {
            return new ArrayList<>();
        }
        new LineBlanks(content, cells, all.index).find().forEach(all::addIfClear);
        List<Box> closed = new ArrayList<>(Charts.on(content, cells, words));
        closed.addAll(officeAreas(content, words));
        all.blanks.removeIf(blank -> !Boxes.holds(content.page, blank.box())
                || closed.stream().anyMatch(area -> Boxes.overlap(area, blank.box()) > 0.3));
        if (all.blanks.size() >= 4) {
            Prompts.on(content, all.index).forEach(all::addIfClear);
        }
        all.joinRuledLines(content);
        return all.blanks;
    }

    /** Returns the frames that are marked "for office use only", from those words onwards. */
    private static List<Box> officeAreas(PageContent content, List<Phrase> words) {
        List<Box> areas = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Box word = words.get(i).box();
            if (!isForOffice(words.subList(Math.max(0, i - 4), i + 1))
                    || isForOffice(words.subList(Math.max(0, i - 4), i))) {
                continue;
            }
            List<Rule> over = content.horizontals.stream()
                    .filter(rule -> rule.spans(word.x(), word.right()))
                    .toList();
            for (int j = 1; j < over.size(); j++) {
                Rule floor = over.get(j - 1);
                Rule roof = over.get(j);
                if (floor.at() < word.center().y()
                        && roof.at() > word.center().y()
                        && roof.at() - floor.at() < 160
                        && floor.hasEndsOf(roof)) {
                    areas.add(Box.between(word.x(), floor.at(), roof.to(), roof.at()));
                }
            }
        }
        return areas;
    }

    private static boolean isForOffice(List<Phrase> words) {
        return Vocabulary.OFFICE.isIn(Phrase.join(words));
    }

    /** On a page of instructions with no empty box or typed line, free space in a table is just free space. */
    private boolean isProse(PageContent content) {
        return content.letters.stream().filter(letter -> !letter.faint()).count() > LETTERS_OF_PROSE
                && content.leaders.isEmpty()
                && blanks.stream().allMatch(Blank::hasCaption)
                && blanks.size() < 10;
    }

    private void addIfClear(Blank blank) {
        if (!index.any(blank.box(), other -> Boxes.overlap(other.box(), blank.box()) > 0.35)) {
            blanks.add(blank);
            index.add(blank);
        }
    }

    /** Long lines under one another, with nothing beside them, are for one long answer. */
    private void joinRuledLines(PageContent content) {
        List<Blank> lines = new ArrayList<>(blanks);
        lines.removeIf(line -> line.type() != FieldDesign.Type.TEXT
                || line.hasCaption()
                || line.box().width() < 180);
        lines.sort(Comparator.comparingDouble(line -> -line.box().top()));
        while (!lines.isEmpty()) {
            List<Blank> stack = new ArrayList<>(List.of(lines.remove(0)));
            Box whole = stack.get(0).box();
            for (Blank next : lines) {
                Box sides = Boxes.grown(next.box(), 40, -3);
                if (Boxes.sameColumn(whole, next.box())
                        && whole.y() - next.box().top() < 6
                        && !content.hasText(sides)
                        && index.in(sides).size() == 1) {
                    stack.add(next);
                    whole = whole.union(next.box());
                }
            }
            if (stack.size() >= FEWEST_RULED_LINES) {
                lines.removeAll(stack);
                blanks.removeAll(stack);
                blanks.add(Blank.text(whole, whole));
            }
        }
    }

    static List<Blank> inReadingOrder(List<Blank> blanks, boolean rightToLeft) {
        blanks.sort(Comparator.comparingDouble(blank -> -blank.line().center().y()));
        int start = 0;
        for (int i = 1; i <= blanks.size(); i++) {
            if (i == blanks.size()
                    || blanks.get(i).line().center().y()
                            < blanks.get(start).line().center().y() - 6) {
                blanks.subList(start, i)
                        .sort(Comparator.comparingDouble(
                                b -> rightToLeft ? -b.box().x() : b.box().x()));
                start = i;
            }
        }
        return blanks;
    }
}
